// Point queries that read a small geometry from end to end, which is quicker than building its index.
import { PARTS, SUMMARY } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import type { LinearRing, LineString } from "../model/curve.js";
import type { Polygon } from "../model/polygon.js";
import { PATH_VERTICES } from "../model/summary.js";
import { boxHolds } from "../numeric/boxes.js";
import { ON_SEGMENT, onSegment, rayCrossing, segmentDistanceSquared } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { BARELY_APART } from "./nearest.js";
import { BOUNDARY, EXTERIOR, INTERIOR, type LocationCode } from "./point-location.js";

/** Up to about this many vertices, a scan costs no more than a search of the index would. */
export const LARGEST_SCANNED = 128;

/** What can be scanned. */
export type Small = LineString | LinearRing | Polygon;

/** Whether a geometry is one line or polygon, with so few vertices that it is better scanned than indexed. */
export function isSmall(geometry: Geometry): geometry is Small {
  const { type } = geometry;
  const isSingle = type === "Polygon" || type === "LineString" || type === "LinearRing";
  return isSingle && geometry[SUMMARY][PATH_VERTICES] <= LARGEST_SCANNED;
}

/** The point's location among a polygon's rings, by the even-odd rule. */
export function scanLocation(rings: readonly CoordinateSequence[], x: number, y: number): LocationCode {
  let parity = 0;
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    const stride = strideOf(ring.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const ay = ordinates[i + 1];
      const by = ordinates[j + 1];
      // Both ends are above, or both below. A product that underflows leaves it to the exact test.
      if ((ay - y) * (by - y) > 0) continue;
      const ax = ordinates[i];
      const bx = ordinates[j];
      // Where both ends are to one side, the segment crosses just if it is to the east and passes the ray's height.
      const isAside = (ax - x) * (bx - x) > 0;
      const crossing = isAside ? +(ax > x) & (+(ay > y) ^ +(by > y)) : rayCrossing(x, y, ax, ay, bx, by);
      if (crossing === ON_SEGMENT) return BOUNDARY;
      parity ^= crossing & 1;
    }
  }
  return parity === 1 ? INTERIOR : EXTERIOR;
}

/** As `locateInGeometry`. */
export function scanLocate(geometry: Small, x: number, y: number): LocationCode {
  if (geometry.type === "Polygon") return scanLocation(geometry[PARTS], x, y);
  const ordinates = ordinatesOf(geometry.sequence);
  const stride = strideOf(geometry.layout);
  const last = ordinates.length - stride;
  if ((ordinates[0] === x && ordinates[1] === y) !== (ordinates[last] === x && ordinates[last + 1] === y))
    return BOUNDARY;
  for (let i = 0, j = stride; i < last; i = j, j += stride)
    if (onSegment(x, y, ordinates[i], ordinates[i + 1], ordinates[j], ordinates[j + 1])) return INTERIOR;
  return EXTERIOR;
}

/** Whether the point is on or in the geometry. */
export function scanHolds(geometry: Small, x: number, y: number): boolean {
  return boxHolds(geometry[SUMMARY], 0, x, y) && scanLocate(geometry, x, y) !== EXTERIOR;
}

/** The distance from the point to the geometry: 0 exactly when it is on or in it. */
export function scanDistance(geometry: Small, x: number, y: number): number {
  return scanHolds(geometry, x, y) ? 0 : Math.sqrt(scanNearestSquared(geometry[PARTS], x, y) || BARELY_APART);
}

/** The squared distance from the point to the nearest segment of some paths. */
export function scanNearestSquared(paths: readonly CoordinateSequence[], x: number, y: number): number {
  let least = Infinity;
  for (const path of paths) {
    const ordinates = ordinatesOf(path);
    const stride = strideOf(path.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const squared = segmentDistanceSquared(x, y, ordinates[i], ordinates[i + 1], ordinates[j], ordinates[j + 1]);
      if (squared < least) least = squared;
    }
  }
  return least;
}
