import { checkBoolean, checkList, checkOptions } from "../errors/checks.js";
import { compareLists } from "../numeric/order.js";
import { ringOrientation } from "../numeric/ring-orientation.js";
import { Coordinate, type CoordinateLike } from "./coordinate.js";

function copies(positions: Iterable<CoordinateLike>): Coordinate[] {
  return Array.from(checkList(positions, "coordinates"), Coordinate.from);
}

function compare(a: readonly Coordinate[], b: readonly Coordinate[]): number {
  return compareLists(a, b, (p, q) => p.compareTo(q));
}

function isClosed(list: readonly Coordinate[]): boolean {
  return list.length > 0 && list[0].equals2D(list[list.length - 1]);
}

/** A new list without the points that repeat the one before them in X and Y. */
export function removeRepeatedPoints(positions: Iterable<CoordinateLike>): Coordinate[] {
  return copies(positions).filter((point, i, list) => i === 0 || !point.equals2D(list[i - 1]));
}

/** Whether there are at least four points and the last equals the first in X and Y. */
export function isClosedRing(positions: Iterable<CoordinateLike>): boolean {
  const list = copies(positions);
  return list.length >= 4 && isClosed(list);
}

/** A new list that ends with its first point. */
export function closeRing(positions: Iterable<CoordinateLike>): Coordinate[] {
  const list = copies(positions);
  if (list.length > 0 && !isClosed(list)) list.push(list[0].copy());
  return list;
}

/** Whether a ring, closed or not, has positive signed area. Exact. */
export function isCounterClockwise(positions: Iterable<CoordinateLike>): boolean {
  const xy = closeRing(positions).flatMap(({ x, y }) => [x, y]);
  return ringOrientation(xy, 2) > 0;
}

/** Orders two lists by their first differing point, and then by length. With `anyDirection`, a list equals its reverse. */
export function compareCoordinates(
  a: Iterable<CoordinateLike>,
  b: Iterable<CoordinateLike>,
  options?: { anyDirection?: boolean },
): number {
  const { anyDirection = false } = checkOptions(options);
  checkBoolean(anyDirection, "anyDirection");
  const canonical = (list: Coordinate[]): Coordinate[] =>
    anyDirection && compare(list.toReversed(), list) < 0 ? list.reverse() : list;
  return compare(canonical(copies(a)), canonical(copies(b)));
}
