import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import { checkGeometry, PARTS } from "@planimeter/core/internal";
import type { Lineal } from "../metric.js";

export function checkLineal(line: Geometry): Lineal {
  const { type } = checkGeometry(line, "line");
  if (type === "LineString" || type === "LinearRing" || type === "MultiLineString") return line as Lineal;
  throw new GeometryError("WRONG_TYPE", `expected a LineString, LinearRing or MultiLineString, found a ${type}`);
}

export function componentOf(line: Lineal, index: number): CoordinateSequence {
  return line.type === "MultiLineString" ? line[PARTS][index].sequence : line.sequence;
}

export function emptyLineError(): GeometryError {
  return new GeometryError("EMPTY_GEOMETRY", "the line is empty, so there is no point on it");
}

/** The last index from `low` to `high` whose value is at most `target`, or `low` if there is none. */
export function lastAtMost(
  values: ArrayLike<number>,
  target: number,
  low = 0,
  high: number = values.length - 1,
): number {
  let from = low;
  let to = high;
  while (from < to) {
    const middle = (from + to + 1) >> 1;
    if (values[middle] <= target) from = middle;
    else to = middle - 1;
  }
  return from;
}

/** The first index whose value is at least `target`, or the last if there is none. */
export function firstAtLeast(values: ArrayLike<number>, target: number): number {
  let from = 0;
  let to = values.length - 1;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (values[middle] < target) from = middle + 1;
    else to = middle;
  }
  return from;
}
