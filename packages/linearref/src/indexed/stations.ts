import { type Coordinate, GeometryError } from "@planimeter/core";
import { checkBoolean, checkOptions, checkPositive, refuseMetric } from "@planimeter/core/internal";
import { type LengthIndexedLine, routeOf } from "./length-indexed-line.js";

/** A point at a known length along a line. */
export interface Station {
  /** From the start of the line. */
  length: number;
  /** With Z and M interpolated. */
  point: Coordinate;
}

/** Options of {@link stations}. */
export interface StationOptions {
  /** Moves the points this far to the left. */
  offset?: number;
  /** Adds the end of the line, where it is not a multiple. */
  includeEnd?: boolean;
}

const MOST_STATIONS = 10_000_000;
/** A multiple that misses the end by less than this share of the length does so only by rounding, and is the end. */
const END_TOLERANCE = 1e-12;

/**
 * A point at each multiple of `interval`, from the start of a line.
 *
 * @example
 * ```ts
 * stations(new LengthIndexedLine(lineString([[0, 0], [10, 0]])), 4).map(({ length }) => length); // => [0, 4, 8]
 * ```
 */
export function stations(line: LengthIndexedLine, interval: number, options?: StationOptions): Station[] {
  refuseMetric(options, "stations", routeOf(line).track.metric);
  const { offset = 0, includeEnd = false } = checkOptions(options);
  const { total } = routeOf(line).chainage;
  const steps = total / checkPositive(interval, "interval");
  const reachesEnd = Math.abs(steps - Math.round(steps)) <= END_TOLERANCE * steps;
  const count = Math.ceil(reachesEnd ? Math.round(steps) : steps);
  if (count > MOST_STATIONS)
    throw new GeometryError("LIMIT_EXCEEDED", `an interval of ${interval} makes more than ${MOST_STATIONS} stations`);
  const lengths = Array.from({ length: count }, (_, i) => i * interval);
  if (checkBoolean(includeEnd, "includeEnd") || reachesEnd) lengths.push(total);
  return lengths.map((length) => ({ length, point: line.extractPoint(length, offset) }));
}
