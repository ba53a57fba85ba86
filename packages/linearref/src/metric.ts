import type { Coordinate, Geometry, LinearRing, LineString, MultiLineString, Orientation } from "@planimeter/core";
import {
  badArgument,
  checkOptions,
  hypot,
  indexOf,
  interpolate,
  nearestFraction,
  offsetPoint,
  orient,
  visitNear,
} from "@planimeter/core/internal";

const REQUIRED_METHODS = ["length", "interpolate", "offset", "project"] as const;
const OPTIONAL_METHODS = ["side", "index", "check"] as const;

/** The types that linear referencing works on. */
export type Lineal = LineString | LinearRing | MultiLineString;

/**
 * Calls `visit` for at least every segment, from `first` on, that is as near to the point as the distance which
 * `visit` last returned. A segment is numbered by its first vertex, counting on through the line's parts.
 */
export type SegmentSearch = (point: Coordinate, first: number, visit: (segment: number) => number) => void;

/**
 * What a segment between two vertices is, and how long. A fraction is a share of the segment's length.
 * The methods must not keep or change the coordinates that they are given.
 */
export interface Metric {
  /** The length of the segment from `a` to `b`. */
  length(a: Coordinate, b: Coordinate): number;
  /** The point at a fraction of the segment. Only its X and Y are used. */
  interpolate(a: Coordinate, b: Coordinate, fraction: number): Coordinate;
  /** The point `distance` to the left of the one at a fraction. `a` and `b` differ in X or Y. */
  offset(a: Coordinate, b: Coordinate, fraction: number, distance: number): Coordinate;
  /** The fraction, from 0 to 1, of the segment's point that is nearest to `point`. */
  project(a: Coordinate, b: Coordinate, point: Coordinate): number;
  /** 1 if `point` is to the left of the segment, -1 if to the right, and 0 if in line. By default, as in the plane. */
  side?(a: Coordinate, b: Coordinate, point: Coordinate): Orientation;
  /** Two distances that differ by no more than this are a tie. By default, the rounding of the ordinates. */
  readonly resolution?: number;
  /** Builds an index over a line. Without one, a projection tries every segment. */
  index?(line: Lineal): SegmentSearch;
  /** Throws on a geometry or a position that this metric cannot measure. */
  check?(input: Geometry | Coordinate): void;
}

/** The option of everything that measures along a line. */
export interface MetricOptions {
  /** {@link planar} by default. */
  metric?: Metric;
}

export function planarSide(a: Coordinate, b: Coordinate, point: Coordinate): Orientation {
  return orient(a.x, a.y, b.x, b.y, point.x, point.y);
}

/** Distance in the plane never exceeds distance in space, so the index in the plane serves. */
function planarIndex(line: Lineal): SegmentSearch {
  const { tree } = indexOf(line);
  return (point, first, visit) => {
    const visitor = {
      bound: Infinity,
      visit(from: number, to: number): void {
        for (let segment = Math.max(from, first); segment < to; segment++) visitor.bound = visit(segment) ** 2;
      },
    };
    visitNear(tree, point.x, point.y, visitor, first);
  };
}

/** Straight segments, measured in X and Y. */
export const planar: Metric = /* @__PURE__ */ Object.freeze<Metric>({
  length: (a, b) => hypot(b.x - a.x, b.y - a.y),
  interpolate,
  offset: offsetPoint,
  project: (a, b, point) => nearestFraction(point.x, point.y, a.x, a.y, b.x, b.y),
});

/**
 * Straight segments, measured in X, Y and Z. A segment with a missing Z counts as level, and a point with no Z is
 * projected in the plane. Offsets are horizontal.
 */
export const planar3D: Metric = /* @__PURE__ */ Object.freeze<Metric>({
  length: (a, b) => a.distance3D(b),
  interpolate,
  offset: offsetPoint,
  project(a, b, point) {
    if (Number.isNaN(a.z + b.z + point.z)) return planar.project(a, b, point);
    const [dx, dy, dz] = [b.x - a.x, b.y - a.y, b.z - a.z];
    const factor = ((point.x - a.x) * dx + (point.y - a.y) * dy + (point.z - a.z) * dz) / (dx * dx + dy * dy + dz * dz);
    return factor > 0 ? Math.min(factor, 1) : 0;
  },
  index: planarIndex,
});

export function metricOf(options: MetricOptions | undefined): Metric {
  const { metric = planar } = checkOptions(options);
  if (metric === planar || isMetric(metric)) return metric;
  throw badArgument("metric", "a Metric such as planar", metric);
}

function isMetric(metric: Metric | null): boolean {
  return (
    metric !== null &&
    REQUIRED_METHODS.every((name) => typeof metric[name] === "function") &&
    OPTIONAL_METHODS.every((name) => metric[name] === undefined || typeof metric[name] === "function") &&
    Number.isFinite(metric.resolution ?? 0)
  );
}
