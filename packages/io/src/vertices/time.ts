// Times as files give them, and as seconds since 1970.

const DATE_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:(Z|UTC)|([+-]\d\d)(?::?(\d\d))?)?$/;
const ZONE = /(?:Z|[+-]\d\d:\d\d)$/;

/** A count from 1970 is told by its size: these are 1973 in seconds, 1973 in milliseconds, and 5138 in milliseconds. */
const LEAST_SECONDS = 1e8;
const LEAST_MILLISECONDS = 1e11;
const MOST_MILLISECONDS = 1e14;

/** A double holds the seconds since 1970 to this many decimals. */
export const FINEST_DECIMALS = 6;

/** A date and time as GPX writes it, from that or from the looser forms that databases export. */
export function isoTime(value: unknown): string | undefined {
  const text = value instanceof Date ? value.toJSON() : value;
  const match = typeof text === "string" && DATE_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, date, clock, seconds = ":00", utc, zoneHours, zoneMinutes = "00"] = match;
  return `${date}T${clock}${seconds}${utc ? "Z" : zoneHours ? `${zoneHours}:${zoneMinutes}` : ""}`;
}

/** The end of an ISO time that gives its zone, or "" if it has none. */
export function zoneOf(iso: string): string {
  return ZONE.exec(iso)?.[0] ?? "";
}

function secondsAhead(zone: string): number {
  return zone.length <= 1 ? 0 : -Date.parse(`1970-01-01T00:00:00${zone}`) / 1000;
}

/** The seconds since 1970 of a date and time, which is in UTC if it names no zone. NaN for anything else. */
export function secondsOfDate(value: unknown): number {
  const iso = isoTime(value);
  if (iso === undefined) return Number.NaN;
  const zone = zoneOf(iso);
  const whole = new Date(`${iso.slice(0, 19)}Z`);
  // Date takes 30 February for a day in March.
  if (whole.getUTCDate() !== Number(iso.slice(8, 10))) return Number.NaN;
  return whole.getTime() / 1000 - secondsAhead(zone) + Number(`0${iso.slice(19, iso.length - zone.length)}`);
}

/** The same for a value that is known to be a time, and so may also be a count of seconds or milliseconds. */
export function secondsOfTime(value: unknown): number {
  const count = typeof value === "number" || typeof value === "string" ? Number(value) : Number.NaN;
  if (!(count >= LEAST_SECONDS && count < MOST_MILLISECONDS)) return secondsOfDate(value);
  return count < LEAST_MILLISECONDS ? count : count / 1000;
}

/** An ISO time, in whole seconds or milliseconds where those are enough. Null if the year does not have four digits. */
export function timeText(seconds: number, zone = "Z", decimals: number = FINEST_DECIMALS): string | null {
  const whole = Math.floor(seconds);
  const fraction = (seconds - whole).toFixed(decimals);
  const clock: string | null = new Date(1000 * (whole + Number(fraction[0]) + secondsAhead(zone))).toJSON();
  if (clock === null || !/^\d/.test(clock)) return null;
  return `${clock.slice(0, 19)}${fraction.slice(1).replace(/\.?(?:000)+$/, "")}${zone}`;
}
