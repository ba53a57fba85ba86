// Point queries that read a small geometry from end to end, which is quicker than building its index.
import { INDEX } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import type { Polygon } from "../model/polygon.js";
import { ON_SEGMENT, rayCrossing, segmentDistanceSquared } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { BARELY_APART } from "./nearest.js";
import { BOUNDARY, EXTERIOR, INTERIOR, type LocationCode } from "./point-location.js";

/** Up to about this many vertices, a scan costs no more than a search of the index would. */
const LARGEST_SCANNED = 96;

/** Whether a geometry is a polygon with so few vertices that it is better scanned than indexed. */
export function isSmallPolygon(geometry: Geometry): geometry is Polygon {
  return geometry.type === "Polygon" && geometry[INDEX] === undefined && geometry.numPoints <= LARGEST_SCANNED;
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
      if ((ay > y && by > y) || (ay < y && by < y)) continue;
      const crossing = rayCrossing(x, y, ordinates[i], ay, ordinates[j], by);
      if (crossing === ON_SEGMENT) return BOUNDARY;
      parity ^= crossing & 1;
    }
  }
  return parity === 1 ? INTERIOR : EXTERIOR;
}

/** The distance from the point to a polygon with these rings: 0 exactly when it is inside or on one. */
export function scanDistance(rings: readonly CoordinateSequence[], x: number, y: number): number {
  if (scanLocation(rings, x, y) !== EXTERIOR) return 0;
  let least = Infinity;
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    const stride = strideOf(ring.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const squared = segmentDistanceSquared(x, y, ordinates[i], ordinates[i + 1], ordinates[j], ordinates[j + 1]);
      if (squared < least) least = squared;
    }
  }
  return Math.sqrt(least || BARELY_APART);
}
