// Times as columns count them and as ISO 8601 text. `digits` is the decimals of a second in one tick: 0, 3, 6 or 9.
import type { Clock } from "../../schema/field.js";
import { malformed } from "./faults.js";
import type { Meaning } from "./values.js";

type Ticks = number | bigint;

export const DAY_MILLISECONDS = 86_400_000;
const MOST_DAYS = 2 ** 31 - 1;
const MOST_TICKS = 2n ** 63n - 1n;
const DATETIME = /^(\d{4}-\d\d-\d\d)T(\d\d):(\d\d)(?::(\d\d)(?:\.(\d*?)0*)?)?(Z|([+-]\d\d):(\d\d))?$/;

function isoText(milliseconds: number): string {
  const date = new Date(milliseconds);
  if (Number.isNaN(date.getTime())) throw malformed("a date is out of range");
  return date.toISOString();
}

/** Whole seconds, rounded down, and the rest in as many groups of three digits as it needs. */
function secondsOf(ticks: Ticks, digits: number): [seconds: number, fraction: string] {
  const [all, perSecond] = [BigInt(ticks), BigInt(10 ** digits)];
  const rest = ((all % perSecond) + perSecond) % perSecond;
  const fraction = rest === 0n ? "" : `.${String(rest).padStart(digits, "0")}`.replace(/(?:000)+$/, "");
  return [Number((all - rest) / perSecond), fraction];
}

/** Databases store an open end as the largest count that there is. */
function endlessText(ticks: Ticks, most: Ticks): string | undefined {
  return ticks >= most ? "infinity" : -ticks >= most ? "-infinity" : undefined;
}

export function dateText(days: number): string {
  return endlessText(days, MOST_DAYS) ?? isoText(days * DAY_MILLISECONDS).slice(0, -"T00:00:00.000Z".length);
}

export function timestampText(ticks: Ticks, digits: number, isUTC: boolean): string {
  const [seconds, fraction] = secondsOf(ticks, digits);
  return (
    endlessText(ticks, MOST_TICKS) ?? isoText(1000 * seconds).slice(0, -".000Z".length) + fraction + (isUTC ? "Z" : "")
  );
}

export function timestampMeaning(clock: Clock): Meaning {
  return { type: "datetime", clock, convert: (ticks: Ticks) => timestampText(ticks, clock.digits, clock.isUTC) };
}

export function timeText(ticks: Ticks, digits: number): string {
  const [seconds, fraction] = secondsOf(ticks, digits);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":") + fraction;
}

export function durationText(months: number, days: number, ticks: Ticks, digits: number): string {
  const [seconds, fraction] = secondsOf(ticks < 0 ? -ticks : ticks, digits);
  return `P${months ? `${months}M` : ""}${days ? `${days}D` : ""}T${ticks < 0 ? "-" : ""}${seconds}${fraction}S`;
}

/** Days since 1970. Undefined for a day that its month does not have. */
export function daysOf(date: string): number | undefined {
  const milliseconds = Date.parse(date);
  return new Date(milliseconds).getUTCDate() === Number(date.slice(8)) ? milliseconds / DAY_MILLISECONDS : undefined;
}

export interface Moment {
  /** Since 1970: in UTC if there is an offset, and otherwise by the local clock. */
  seconds: number;
  /** The decimals of the second, without zeros at the end. */
  fraction: string;
  /** In minutes east of UTC. */
  offset: number | undefined;
}

export function momentOf(text: string): Moment | undefined {
  const [, date, hour, minute, second = 0, fraction = "", zone, hours = "0", minutes = 0] = DATETIME.exec(text) ?? [];
  const days = date === undefined ? undefined : daysOf(date);
  if (days === undefined) return undefined;
  const offset = 60 * Number(hours) + (hours[0] === "-" ? -1 : 1) * Number(minutes);
  const seconds = 60 * (60 * (24 * days + Number(hour)) + Number(minute) - offset) + Number(second);
  return { seconds, fraction, offset: zone === undefined ? undefined : offset };
}

export function ticksOf({ seconds, fraction }: Moment, digits: number): bigint {
  return BigInt(seconds) * BigInt(10 ** digits) + BigInt(fraction.padEnd(digits, "0"));
}
