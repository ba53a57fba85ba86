import { GeometryError } from "@planimeter/core";
import { refuseMetric } from "@planimeter/core/internal";
import { directionAt } from "../route/direction.js";
import { type LengthIndexedLine, routeOf } from "./length-indexed-line.js";

/**
 * The way that a line runs at a length, in its metric: degrees clockwise from north, or from the Y axis in the plane, at
 * least 0 and under 360. At a vertex, it is that of the segment that leaves it.
 *
 * @example
 * ```ts
 * bearingAt(new LengthIndexedLine(lineString([[0, 0], [0, 4], [4, 4]])), 5); // => 90
 * ```
 */
export function bearingAt(line: LengthIndexedLine, length: number): number;
export function bearingAt(line: LengthIndexedLine, length: number, options?: unknown): number {
  const { track, chainage } = routeOf(line);
  const { metric } = track;
  refuseMetric(options, "bearingAt", metric);
  if (typeof metric.bearing !== "function")
    throw new GeometryError("INVALID_ARGUMENT", "the line's metric has no bearing method");
  const along = chainage.clamp(length);
  // A first part with no length has no direction either, and is stepped over.
  const location = chainage.locationAt(along, along > 0);
  const point = track.pointAt(location.vertex, location.fraction);
  const direction = directionAt(track, location);
  if (!direction) throw new GeometryError("ZERO_LENGTH", `the line has no direction at ${point}`);
  return metric.bearing(...direction);
}
