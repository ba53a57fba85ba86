import { checkNumber } from "../errors/checks.js";
import { SUMMARY } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { checkComputable, isGeometry } from "../model/geometries.js";
import { commonSRID } from "../model/srid.js";
import { boxDistanceSquared } from "../numeric/boxes.js";
import { hypot } from "../numeric/segments.js";
import { Coordinate } from "../primitives/coordinate.js";
import { LineSegment } from "../primitives/line-segment.js";
import { type GeometryIndex, indexOf, vertexOf } from "../search/geometry-index.js";
import { BARELY_APART, LEAST_GAP, NearestPair, nearestSquared, SEARCH_MARGIN } from "../search/nearest.js";
import { forEachRunIn } from "../search/overlaps.js";
import { holdsPoint } from "../search/point-location.js";
import { isSmall, type Small, scanDistance } from "../search/scan.js";
import { distanceIfApart, MOST_PAIRS_SCANNED } from "../search/scan-apart.js";
import { scanPairDistance } from "../search/scan-pairs.js";
import { type MetricOptions, surfaceOption } from "./metric.js";
import type { Surface } from "./surface.js";

/** Checks the two operands of a measure, and gives the SRID that they share. */
export function checkOperands(a: Geometry, b: Geometry): number {
  return commonSRID(checkComputable(a, "the first geometry").srid, checkComputable(b, "the second geometry").srid);
}

/** Checks the operands and options of a measure, and gives the surface that it is to work on, unless that is the plane. */
function surfaceFor(a: Geometry, b: Geometry, options: MetricOptions | undefined, caller: string): Surface | undefined {
  checkOperands(a, b);
  const surface = surfaceOption(options, caller);
  surface?.check(a);
  surface?.check(b);
  return surface;
}

/**
 * The least distance between two geometries in the XY plane, or in metres with `{ metric: geodesic }`. It is 0 exactly
 * when they share a point, as when one lies inside a polygon of the other, and Infinity if either is empty.
 *
 * @example
 * ```ts
 * distance(lineString([[0, 0], [10, 0]]), point([4, 3])); // => 3
 * ```
 */
export function distance(a: Geometry, b: Geometry, options?: MetricOptions): number {
  if (options === undefined && isGeometry(a) && isGeometry(b) && a.srid === b.srid) {
    const apart = distanceIfApart(a, b);
    if (apart > 0) return apart;
  }
  const surface = surfaceFor(a, b, options, "distance");
  if (a.isEmpty || b.isEmpty) return Infinity;
  return surface ? surface.distance(a, b) : distanceOfNonEmpty(a, b);
}

export function distanceOfNonEmpty(a: Geometry, b: Geometry): number {
  if (b.type === "Point") return pointDistance(a, b.x, b.y);
  if (a.type === "Point") return pointDistance(b, a.x, a.y);
  if (isSmallPair(a, b)) return scanPairDistance(a as Small, b as Small);
  const first = indexOf(a);
  const second = indexOf(b);
  if (vertexInside(first, second) >= 0 || vertexInside(second, first) >= 0) return 0;
  return Math.sqrt(new NearestPair(first.tree, second.tree).bound);
}

/**
 * Whether `distance(a, b, options)` is at most `limit`. It stops at the first place that is near enough.
 * An empty geometry is within no distance of anything.
 *
 * @example
 * ```ts
 * isWithinDistance(point([0, 0]), point([3, 4]), 5); // => true
 * ```
 */
export function isWithinDistance(a: Geometry, b: Geometry, limit: number, options?: MetricOptions): boolean {
  const surface = surfaceFor(a, b, options, "isWithinDistance");
  if (checkNumber(limit, "distance") < 0 || a.isEmpty || b.isEmpty) return false;
  return surface ? surface.isWithin(a, b, limit) : isNonEmptyWithin(a, b, limit);
}

export function isNonEmptyWithin(a: Geometry, b: Geometry, limit: number): boolean {
  // The margins leave a close call to the same square root that `distance` takes.
  const tooFar = limit * limit * (1 + SEARCH_MARGIN) + BARELY_APART;
  const box = b[SUMMARY];
  if (boxDistanceSquared(a[SUMMARY], 0, box[0], box[1], box[2], box[3]) > tooFar) return false;
  if (a.type === "Point" || b.type === "Point" || isSmallPair(a, b)) return distanceOfNonEmpty(a, b) <= limit;
  const first = indexOf(a);
  const second = indexOf(b);
  if (vertexInside(first, second) >= 0 || vertexInside(second, first) >= 0) return true;
  const nearEnough = Math.min(limit * limit * (1 - SEARCH_MARGIN), Number.MAX_VALUE);
  const pair = new NearestPair(first.tree, second.tree, tooFar, nearEnough);
  return pair.segmentA >= 0 && Math.sqrt(pair.bound) <= limit;
}

/**
 * The nearest pair of points, the first on `a` and the second on `b`, with Z and M interpolated;
 * undefined if either geometry is empty. Where the two share points, both are one of those.
 *
 * @example
 * ```ts
 * nearestPoints(lineString([[0, 0], [10, 0]]), point([4, 3]))?.map(String); // => ["(4, 0)", "(4, 3)"]
 * ```
 */
export function nearestPoints(a: Geometry, b: Geometry, options?: MetricOptions): [Coordinate, Coordinate] | undefined {
  const surface = surfaceFor(a, b, options, "nearestPoints");
  if (a.isEmpty || b.isEmpty) return undefined;
  if (surface) return surface.nearestPoints(a, b);
  const first = indexOf(a);
  const second = indexOf(b);
  const pair = new NearestPair(first.tree, second.tree);
  if (pair.bound > 0) {
    const flat = ({ x, y }: Coordinate): Coordinate => new Coordinate(x, y);
    const ofA = vertexInside(first, second);
    if (ofA >= 0) return [vertexOf(first, ofA), flat(vertexOf(first, ofA))];
    const ofB = vertexInside(second, first);
    if (ofB >= 0) return [flat(vertexOf(second, ofB)), vertexOf(second, ofB)];
  }
  return segmentAt(first, pair.segmentA).closestPoints(segmentAt(second, pair.segmentB));
}

export function segmentAt(index: GeometryIndex, segment: number): LineSegment {
  return new LineSegment(vertexOf(index, segment), vertexOf(index, segment + 1));
}

/** The first vertex of some path of `paths` that `areas` holds. -1 if there is none, or if `areas` has no polygon. */
export function vertexInside(paths: GeometryIndex, areas: GeometryIndex): number {
  if (!areas.hasArea) return -1;
  const { xy, starts } = paths.tree;
  let found = -1;
  forEachRunIn(paths.tree, areas.tree.box, (from, _to, path) => {
    if (found < 0 && from === starts[path] && holdsPoint(areas, xy[2 * from], xy[2 * from + 1])) found = from;
  });
  return found;
}

function isSmallPair(a: Geometry, b: Geometry): boolean {
  return isSmall(a) && isSmall(b) && a.numPoints * b.numPoints <= MOST_PAIRS_SCANNED;
}

function pointDistance(geometry: Geometry, x: number, y: number): number {
  if (geometry.type === "Point") return hypot(geometry.x - x, geometry.y - y);
  if (isSmall(geometry)) return scanDistance(geometry, x, y);
  const index = indexOf(geometry);
  if (index.hasArea && holdsPoint(index, x, y)) return 0;
  const nearest = Math.sqrt(nearestSquared(index.tree, x, y) || BARELY_APART);
  // A point can be on a line only if it is as near as rounding could make it seem.
  const { box } = index.tree;
  const mayBeOn = !index.hasArea && nearest <= SEARCH_MARGIN * (box[2] - box[0] + (box[3] - box[1])) + LEAST_GAP;
  return mayBeOn && holdsPoint(index, x, y) ? 0 : nearest;
}
