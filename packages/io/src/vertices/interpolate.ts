// The value that a list has between two of its vertices.
import { lerp } from "@planimeter/core/internal";
import { FINEST_DECIMALS, isoTime, secondsOfDate, timeText, zoneOf } from "./time.js";

type Blend = (from: unknown, to: unknown, fraction: number) => unknown;

/** A number as text. One with a leading zero, such as 007, is a code. */
const NUMERAL = /^\s*[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
/** Lists that label vertices, even where the labels are digits. */
const LABELS = /^(?:name|cmt|desc|description|src|sym|type|fix|dgpsid|id|.*_id)$/i;
/** Lists that GPX and its extensions allow only whole numbers in. */
const COUNTS = /^(?:hr|cad|sat)$/;
/** Lists of degrees, in which 359 is next to 0. */
const BEARINGS = /^(?:course|bearing|heading|magvar)$/i;
/** Enough for any reading, and few enough to hide the rounding of a fraction. */
const SIGNIFICANT_DIGITS = 14;
const MILLISECOND_DECIMALS = 3;

export function isMissing(value: unknown): boolean {
  return value === null || value === undefined || value === "";
}

export function isNumeric(value: unknown): boolean {
  return typeof value === "number" || (typeof value === "string" && NUMERAL.test(value));
}

function numberBetween(name: string, from: number, to: number, fraction: number): number {
  if (COUNTS.test(name)) return Math.round(lerp(from, to, fraction));
  if (!BEARINGS.test(name) || Math.abs(to - from) <= 180) return lerp(from, to, fraction);
  return (lerp(from, to - 360 * Math.sign(to - from), fraction) + 360) % 360;
}

/** Text stays text, so that a list has one type. */
function numberBlend(name: string): Blend {
  return (from, to, fraction) => {
    const value = Number(numberBetween(name, Number(from), Number(to), fraction).toPrecision(SIGNIFICANT_DIGITS));
    return typeof from === "string" ? String(value) : value;
  };
}

/** In the zone of the earlier vertex, and to the millisecond unless the track's own times are finer. */
function timeBetween(from: unknown, to: unknown, fraction: number): unknown {
  const seconds = lerp(secondsOfDate(from), secondsOfDate(to), fraction);
  if (Number.isNaN(seconds)) return null;
  if (from instanceof Date) return new Date(Math.round(1000 * seconds));
  const decimals = /\.\d{4}/.test(`${from}${to}`) ? FINEST_DECIMALS : MILLISECOND_DECIMALS;
  return timeText(seconds, zoneOf(isoTime(from) ?? ""), decimals);
}

function blendOf(name: string, values: readonly unknown[]): Blend {
  if (LABELS.test(name)) return () => null;
  return values.every((value) => isMissing(value) || isNumeric(value)) ? numberBlend(name) : timeBetween;
}

/** Looks a list up by ordinal: 2 is its third vertex, and 2.5 is halfway to the next. Only times and numbers have a value there. */
export function valueLookup(name: string, values: readonly unknown[]): (ordinal: number) => unknown {
  let blend: Blend | undefined;
  return (ordinal) => {
    const vertex = Math.floor(ordinal);
    if (vertex === ordinal) return values[vertex] ?? null;
    if (isMissing(values[vertex]) || isMissing(values[vertex + 1])) return null;
    blend ??= blendOf(name, values);
    return blend(values[vertex], values[vertex + 1], ordinal - vertex);
  };
}
