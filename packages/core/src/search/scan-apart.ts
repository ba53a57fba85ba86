// The distance between two short paths that a straight line separates, as most pairs are. It needs no boxes, so it is
// found with nothing allocated and nothing kept.
//
// Both are projected on to the axis through their centres. No two places are nearer than their projections are, so only
// the vertices that face the other path have to be measured.
import { PARTS } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { isComputable } from "../model/geometries.js";
import { hypot } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { LEAST_GAP } from "./nearest.js";
import { LARGEST_SCANNED, scanNearestSquared } from "./scan.js";

/** With more pairs of vertices than this, two indexes find the nearest sooner than a scan. */
export const MOST_PAIRS_SCANNED = 1024;

/** As a share of the size of the ordinates, far more than the rounding of a projection or a distance. */
const ROUNDING = 1e-13;

// How far each vertex is along the axis, towards the other path. They are scratch for one comparison, and so never live
// across a user's callback.
const advancesA = /* @__PURE__ */ new Float64Array(LARGEST_SCANNED);
const advancesB = /* @__PURE__ */ new Float64Array(LARGEST_SCANNED);

/**
 * The same distance, to the bit, as an index gives. It is NaN unless each geometry is one short line or ring with
 * ordinates that can be computed with, and the two are plainly apart.
 */
export function distanceIfApart(a: Geometry, b: Geometry): number {
  const first = lonePathOf(a);
  const second = first && lonePathOf(b);
  if (!first || !second || first.size * second.size > MOST_PAIRS_SCANNED) return Number.NaN;
  const from = centreOf(first);
  const to = centreOf(second);
  const size = from.size + to.size;
  const length = hypot(to.x - from.x, to.y - from.y) + LEAST_GAP;
  const east = (to.x - from.x) / length;
  const north = (to.y - from.y) / length;
  const leaderA = project(first, east, north, advancesA);
  const leaderB = project(second, -east, -north, advancesB);
  const slack = ROUNDING * size + LEAST_GAP;
  if (!(isComputable(size) && advancesA[leaderA] + advancesB[leaderB] + slack < 0)) return Number.NaN;
  // Segments that do not meet are nearest at an end of one of them.
  return Math.min(
    nearestFacing(first, advancesA, leaderA, [second], advancesB[leaderB] + slack),
    nearestFacing(second, advancesB, leaderB, [first], advancesA[leaderA] + slack),
  );
}

function lonePathOf(geometry: Geometry): CoordinateSequence | undefined {
  const { type } = geometry;
  const isLine = type === "LineString" || type === "LinearRing";
  const path = isLine ? geometry.sequence : type === "Polygon" && geometry[PARTS].length === 1 && geometry[PARTS][0];
  return path && path.size > 0 && path.size <= LARGEST_SCANNED ? path : undefined;
}

/** The mean of the vertices, and a size that no X or Y exceeds, which is NaN if any is. */
function centreOf(path: CoordinateSequence): { x: number; y: number; size: number } {
  const ordinates = ordinatesOf(path);
  let x = 0;
  let y = 0;
  let size = 0;
  for (let i = 0, stride = strideOf(path.layout); i < ordinates.length; i += stride) {
    x += ordinates[i];
    y += ordinates[i + 1];
    size += Math.abs(ordinates[i]) + Math.abs(ordinates[i + 1]);
  }
  return { x: x / path.size, y: y / path.size, size };
}

/** Writes how far each vertex is in a direction, and gives the vertex that is furthest. */
function project(path: CoordinateSequence, east: number, north: number, advances: Float64Array): number {
  const ordinates = ordinatesOf(path);
  let leader = 0;
  for (let i = 0, stride = strideOf(path.layout), vertex = 0; i < ordinates.length; i += stride, vertex++) {
    advances[vertex] = ordinates[i] * east + ordinates[i + 1] * north;
    // Which vertex leads cannot be predicted, so it is chosen with no branch.
    leader += (vertex - leader) * +(advances[vertex] > advances[leader]);
  }
  return leader;
}

/** The least distance from a vertex of `path` to `others`, which come no further towards it than `lead`. */
function nearestFacing(
  path: CoordinateSequence,
  advances: Float64Array,
  leader: number,
  others: readonly CoordinateSequence[],
  lead: number,
): number {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  let least = Infinity;
  // The leader is the likeliest, and so rules out most of the rest.
  for (let left = path.size, vertex = leader; left > 0; left--, vertex = (vertex || path.size) - 1) {
    const i = vertex * stride;
    if (advances[vertex] + lead + least >= 0)
      least = Math.min(least, Math.sqrt(scanNearestSquared(others, ordinates[i], ordinates[i + 1])));
  }
  return least;
}
