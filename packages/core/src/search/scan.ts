// Point queries that read a small geometry from end to end, which is quicker than building its index.
import { INDEX, PARTS } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import type { Polygon } from "../model/polygon.js";
import { ON_SEGMENT, rayCrossing, segmentDistanceSquared } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { BOUNDARY, EXTERIOR, INTERIOR, type Place } from "./point-location.js";

const LARGEST_SCANNED = 96;

/** Whether a geometry is a polygon with so few vertices that it is better scanned than indexed. */
export function isSmallPolygon(geometry: Geometry): geometry is Polygon {
  if (geometry.type !== "Polygon" || geometry[INDEX] !== undefined) return false;
  const rings = geometry[PARTS];
  return rings.length === 1 ? rings[0].size <= LARGEST_SCANNED : geometry.numPoints <= LARGEST_SCANNED;
}

/** The point's place among a polygon's rings, by the even-odd rule. */
export function scanPlace(rings: readonly CoordinateSequence[], x: number, y: number): Place {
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

/** The squared distance from the point to the nearest segment of the paths. */
export function scanDistanceSquared(paths: readonly CoordinateSequence[], x: number, y: number): number {
  let least = Infinity;
  for (const path of paths) {
    const ordinates = ordinatesOf(path);
    const stride = strideOf(path.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const distance = segmentDistanceSquared(x, y, ordinates[i], ordinates[i + 1], ordinates[j], ordinates[j + 1]);
      if (distance < least) least = distance;
    }
  }
  return least;
}
