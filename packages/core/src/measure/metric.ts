// How lengths are measured. The types are public through linearref, and live here so that every package can see them.
import { badArgument, checkMappableOptions, checkOptions } from "../errors/checks.js";
import { METRIC_NAME, metricIn, nameOfMetric, unhonouredMetric } from "../errors/metric-option.js";
import type { Geometry, MultiLineString } from "../model/collection.js";
import type { LinearRing, LineString } from "../model/curve.js";
import type { Orientation } from "../numeric/orientation.js";
import type { Coordinate } from "../primitives/coordinate.js";
import type { Surface } from "./surface.js";

const REQUIRED_METHODS = ["length", "interpolate", "offset", "project"] as const;
const OPTIONAL_METHODS = ["side", "index", "check"] as const;
const SURFACE = /* @__PURE__ */ Symbol("surface");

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
  /** The way that the segment runs at a fraction, in degrees clockwise from north. `bearingAt` needs it. */
  bearing?(a: Coordinate, b: Coordinate, fraction: number): number;
  /** Two distances that differ by no more than this are a tie. By default, the rounding of the ordinates. */
  readonly resolution?: number;
  /** Builds an index over a line. Without one, a projection tries every segment. */
  index?(line: Lineal): SegmentSearch;
  /** Throws on a geometry or a position that this metric cannot measure. */
  check?(input: Geometry | Coordinate): void;
}

/** The option that says how lengths are measured. A function that cannot use the metric throws. */
export interface MetricOptions {
  /** `planar` by default. */
  metric?: Metric;
}

/** One of the library's own metrics. Its name and surface are not enumerable, so an altered copy gets neither. */
export function builtInMetric(name: string, metric: Metric, surface?: Surface): Metric {
  return Object.freeze(
    Object.defineProperties(metric, { [METRIC_NAME]: { value: name }, [SURFACE]: { value: surface } }),
  );
}

/** The metric that the options ask for, if any, for a function that can work with every metric. */
export function metricOption(options: MetricOptions | undefined): Metric | undefined {
  const metric = metricIn(checkOptions(options)) as Metric | undefined;
  if (metric === undefined || nameOfMetric(metric) !== undefined || isMetric(metric)) return metric;
  throw badArgument("metric", "a Metric such as planar", metric);
}

/**
 * The surface that the options ask for, or undefined for the plane, for a function of whole geometries. A metric that
 * knows only segments, such as planar3D or a user's, is refused.
 */
export function surfaceOption(options: MetricOptions | undefined, caller: string): Surface | undefined {
  if (options === undefined) return undefined;
  const metric = metricOption(checkMappableOptions(options));
  if (metric === undefined || nameOfMetric(metric) === "planar") return undefined;
  const surface: Surface | undefined = Object.getOwnPropertyDescriptor(metric, SURFACE)?.value;
  if (!surface) throw unhonouredMetric(metric, caller, "it takes only planar and geodesic");
  return surface;
}

function isMetric(metric: Metric | null): boolean {
  return (
    metric !== null &&
    REQUIRED_METHODS.every((name) => typeof metric[name] === "function") &&
    OPTIONAL_METHODS.every((name) => metric[name] === undefined || typeof metric[name] === "function") &&
    Number.isFinite(metric.resolution ?? 0)
  );
}
