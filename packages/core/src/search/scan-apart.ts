// The distance between two short paths that a straight line separates, as most pairs are. It needs no boxes, so it is
// found with nothing allocated and nothing kept.
//
// Both are projected on to the axis through their centres. No two places are nearer than their projections are, so only
// the vertices and segments that face each other have to be measured.
import { PARTS } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { isComputable } from "../model/geometries.js";
import { segmentDistanceSquared } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { LEAST_GAP } from "./nearest.js";
import { LARGEST_SCANNED } from "./scan.js";

/** With more pairs of vertices than this, two indexes find the nearest sooner than a scan. */
export const MOST_PAIRS_SCANNED = 1024;

/** As a share of the size of the ordinates, far more than the rounding of a projection or a distance. */
const ROUNDING = 1e-13;

/** One of the two paths, as seen from the other. */
class Front {
  centreX = Number.NaN;
  centreY = Number.NaN;
  /** No less than the size of any ordinate, and NaN if any is. */
  size = Number.NaN;
  /** How far each vertex is along the axis, towards the other path. */
  readonly advances = new Float64Array(LARGEST_SCANNED);
  /** The greatest of those, and the vertex that has it. */
  lead = Number.NaN;
  leadX = Number.NaN;
  leadY = Number.NaN;

  findCentre(path: CoordinateSequence): void {
    const ordinates = ordinatesOf(path);
    const stride = strideOf(path.layout);
    let x = 0;
    let y = 0;
    let size = 0;
    for (let i = 0; i < ordinates.length; i += stride) {
      x += ordinates[i];
      y += ordinates[i + 1];
      size += Math.abs(ordinates[i]) + Math.abs(ordinates[i + 1]);
    }
    this.centreX = (x * stride) / ordinates.length;
    this.centreY = (y * stride) / ordinates.length;
    this.size = size;
  }

  face(path: CoordinateSequence, other: Front): void {
    const ordinates = ordinatesOf(path);
    const stride = strideOf(path.layout);
    const { advances } = this;
    const dx = other.centreX - this.centreX;
    const dy = other.centreY - this.centreY;
    const length = Math.sqrt(dx * dx + dy * dy) + LEAST_GAP;
    const east = dx / length;
    const north = dy / length;
    let leader = 0;
    for (let i = 0, vertex = 0; i < ordinates.length; i += stride, vertex++) {
      advances[vertex] = ordinates[i] * east + ordinates[i + 1] * north;
      // Which vertex leads cannot be predicted, so it is chosen with no branch.
      leader += (vertex - leader) * +(advances[vertex] > advances[leader]);
    }
    this.lead = advances[leader];
    this.leadX = ordinates[leader * stride];
    this.leadY = ordinates[leader * stride + 1];
  }
}

// Scratch for one comparison, and so never live across a user's callback.
const frontA = /* @__PURE__ */ new Front();
const frontB = /* @__PURE__ */ new Front();

/**
 * The same distance, to the bit, as an index gives. It is NaN unless each geometry is one short line or ring with
 * ordinates that can be computed with, and the two are plainly apart.
 */
export function distanceIfApart(a: Geometry, b: Geometry): number {
  const first = lonePathOf(a);
  const second = first && lonePathOf(b);
  if (!first || !second || first.size * second.size > MOST_PAIRS_SCANNED) return Number.NaN;
  frontA.findCentre(first);
  frontB.findCentre(second);
  const size = frontA.size + frontB.size;
  if (!isComputable(size)) return Number.NaN;
  frontA.face(first, frontB);
  frontB.face(second, frontA);
  const slack = ROUNDING * size + LEAST_GAP;
  if (!(frontA.lead + frontB.lead < -slack)) return Number.NaN;
  const reach = Math.sqrt((frontA.leadX - frontB.leadX) ** 2 + (frontA.leadY - frontB.leadY) ** 2) + slack;
  // Segments that do not meet are nearest at an end of one of them.
  return Math.sqrt(
    Math.min(
      nearestFacingSquared(first, frontA, second, frontB, reach),
      nearestFacingSquared(second, frontB, first, frontA, reach),
    ),
  );
}

function lonePathOf(geometry: Geometry): CoordinateSequence | undefined {
  const { type } = geometry;
  const isLine = type === "LineString" || type === "LinearRing";
  const path = isLine ? geometry.sequence : type === "Polygon" && geometry[PARTS].length === 1 && geometry[PARTS][0];
  return path && path.size > 0 && path.size <= LARGEST_SCANNED ? path : undefined;
}

/** The least squared distance from a vertex of `from` to a segment of `to`, of those within `reach` along the axis. */
function nearestFacingSquared(
  from: CoordinateSequence,
  fromFront: Front,
  to: CoordinateSequence,
  { advances, lead }: Front,
  reach: number,
): number {
  const p = ordinatesOf(from);
  const q = ordinatesOf(to);
  const fromStride = strideOf(from.layout);
  const stride = strideOf(to.layout);
  let least = Infinity;
  for (let i = 0, vertex = 0; i < p.length; i += fromStride, vertex++) {
    const needed = -fromFront.advances[vertex] - reach;
    if (lead < needed) continue;
    for (let j = stride, end = 1; j < q.length; j += stride, end++) {
      if (advances[end - 1] < needed && advances[end] < needed) continue;
      const squared = segmentDistanceSquared(p[i], p[i + 1], q[j - stride], q[j - stride + 1], q[j], q[j + 1]);
      if (squared < least) least = squared;
    }
  }
  return least;
}
