// Ids and measures as tables hold them.
import { badArgument } from "@planimeter/core/internal";

/** What names a route. Ids compare as text, so 7 and "7" are one route, and "007" is another. */
export type RouteId = string | number | bigint;

/** A measure as a number or as its text. Null, undefined, NaN and blank text mean that it is missing. */
export type MeasureLike = number | bigint | string | null | undefined;

const DECIMAL = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;

/**
 * Measures that differ by less than this share of their size are the same. It allows for the rounding of a length that
 * is the sum of millions of segments, and is two milliseconds where measures are seconds since 1970.
 */
const MEASURE_ROUNDING = 1e-12;

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** The text by which an id is compared, or undefined if it is blank. */
export function keyOf(id: unknown, name: string): string | undefined {
  if (isBlank(id)) return undefined;
  if (typeof id === "string" || typeof id === "number" || typeof id === "bigint") return String(id);
  throw badArgument(name, "text or a number", id);
}

/** As `keyOf`, where there must be an id. */
export function requiredKey(id: unknown, name: string): string {
  const key = keyOf(id, name);
  if (key === undefined) throw badArgument(name, "the id of a route", id);
  return key;
}

/** Ids that are numbers come first, by value, and then the others by their text. */
export function compareKeys(a: string, b: string): number {
  const rank = (key: string): number => (DECIMAL.test(key) ? Number(key) : Infinity);
  return rank(a) - rank(b) || (a < b ? -1 : a > b ? 1 : 0);
}

/** NaN for a missing measure. */
export function toMeasure(value: unknown, name: string): number {
  if (typeof value === "number") return value;
  if (isBlank(value)) return Number.NaN;
  if (typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value))) return Number(value);
  throw badArgument(name, "a number, or text such as 12.5", value);
}

/** How far rounding may have moved a measure between these two. */
export function roundingBetween(low: number, high: number): number {
  return MEASURE_ROUNDING * Math.max(Math.abs(low), Math.abs(high));
}

export function isSameMeasure(a: number, b: number): boolean {
  return Math.abs(a - b) <= roundingBetween(a, b);
}

/** Adds an item to the list that a map has for a key. */
export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
