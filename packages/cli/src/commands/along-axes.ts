// The ways in which `along` knows the places on a line.
import { type Geometry, GeometryError } from "@planimeter/core";
import type { LengthIndexedLine, Station } from "@planimeter/linearref";
import { Scale } from "@planimeter/linearref/internal";

/** The points stream out, so memory sets no limit. More than this would take hours, and comes from a slip of units. */
const MOST_POINTS = 1e9;
/** A multiple that passes the end by only this share of it, through rounding, is the end. */
const END_TOLERANCE = 1e-12;

/** A line, with its places known by length, time or measure. */
export interface Axis {
  /** A range, with the line's own ends in place of any that are not given. */
  range(from: number | undefined, until: number | undefined): [number, number];
  stationsAt(value: number, offset?: number): Station[];
  between(from: number, until: number): Geometry | undefined;
}

export function byLength(line: LengthIndexedLine): Axis {
  return {
    range: (from = 0, until = Infinity) => [line.clampIndex(from), line.clampIndex(until)],
    stationsAt: (length, offset) => [{ length: line.clampIndex(length), point: line.extractPoint(length, offset) }],
    between: (from, until) => line.extractLine(from, until),
  };
}

export function byValues(line: LengthIndexedLine, values: Float64Array): Axis {
  const scale = new Scale(line, values);
  return {
    range: (from, until) => [
      from ?? Math.min(scale.least, until ?? Infinity),
      until ?? Math.max(scale.most, from ?? -Infinity),
    ],
    stationsAt: (value, offset) => scale.stationsAt(value, offset),
    between: (from, until) => scale.between(from, until),
  };
}

export function* multiples(every: number, start: number, end: number): Iterable<number> {
  if ((end - start) / every > MOST_POINTS) {
    const most = MOST_POINTS.toLocaleString("en");
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `--every ${every} makes more than ${most} points in a length of ${end - start}`,
    );
  }
  for (let i = 0; start + i * every <= end + Math.abs(end) * END_TOLERANCE; i++) {
    yield Math.min(start + i * every, end);
    if (start + i * every >= end) return;
  }
}
