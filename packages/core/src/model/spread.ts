// A rough size, for work that reads a geometry once. Unlike a box, it is found with no branch and nothing is kept, which
// makes it several times cheaper on a small shape.
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { PARTS } from "./base-geometry.js";
import type { Geometry } from "./collection.js";
import { checkComputable, checkGeometry, isComputable } from "./geometries.js";

/**
 * The sum of how far each vertex is from a point in X and in Y. None is further than that, and it is NaN if any X or Y
 * is. So where it is small enough to compute with, it vouches for them all.
 */
export function spreadOf(geometry: Geometry, x = 0, y = 0): number {
  const { type } = geometry;
  if (type === "Point") return geometry.isEmpty ? 0 : Math.abs(geometry.x - x) + Math.abs(geometry.y - y);
  if (type === "LineString" || type === "LinearRing") return spreadOfPath(geometry.sequence, x, y);
  let spread = 0;
  if (type === "Polygon") for (const ring of geometry[PARTS]) spread += spreadOfPath(ring, x, y);
  else for (const member of geometry[PARTS]) spread += spreadOf(member, x, y);
  return spread;
}

/** As `checkComputable`, but it leaves no summary behind. */
export function checkBySpread(geometry: Geometry): Geometry {
  return isComputable(spreadOf(checkGeometry(geometry))) ? geometry : checkComputable(geometry);
}

/** From last to first, since V8's collector lays small arrays out in falling order. */
function spreadOfPath(path: CoordinateSequence, x: number, y: number): number {
  const ordinates = ordinatesOf(path);
  let spread = 0;
  for (let stride = strideOf(path.layout), i = ordinates.length - stride; i >= 0; i -= stride)
    spread += Math.abs(ordinates[i] - x) + Math.abs(ordinates[i + 1] - y);
  return spread;
}
