// Most polygons are one short ring that never comes back on itself. Trying the pairs of its segments shows that
// sooner than an index can be built.
import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { ordinatesOf, orient, PARTS, segmentsMeet, strideOf } from "@planimeter/core/internal";
import { Workspace } from "../support/workspace.js";
import { fitsSieve, somePairBySieve } from "../sweep/sieve.js";

/** The pairs grow with the square of this, and beyond it sieving them is quicker. */
const MOST_UNSIEVED = 12;

/** Holds the X and Y of one ring while it is sieved, which calls none of the user's code: never live across a callback. */
const workspace = /* @__PURE__ */ new Workspace();

/** True only of a valid polygon. False says nothing: it may be large, have holes or repeat a vertex. */
export function isPlainlyValid(geometry: Geometry): boolean {
  if (geometry.type !== "Polygon") return false;
  const rings = geometry[PARTS];
  return rings.length === 1 && fitsSieve(rings[0].size) && isSimpleRing(rings[0]);
}

/** With four segments or more, one that folds back on its neighbour also meets the one beyond. */
function isSimpleRing(ring: CoordinateSequence): boolean {
  const p = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  const last = p.length - stride;
  for (let i = 0; i < last; i += stride) if (!Number.isFinite(p[i] + p[i + 1])) return false;
  if (last <= 3 * stride)
    return last === 3 * stride && orient(p[0], p[1], p[stride], p[stride + 1], p[2 * stride], p[2 * stride + 1]) !== 0;
  if (last > MOST_UNSIEVED * stride) return !meetsItself(p, stride);
  for (let i = 0; i < last; i += stride) {
    const ax = p[i];
    const ay = p[i + 1];
    const bx = p[i + stride];
    const by = p[i + stride + 1];
    for (let j = i + 2 * stride, end = i === 0 ? last - stride : last; j < end; j += stride)
      if (segmentsMeet(ax, ay, bx, by, p[j], p[j + 1], p[j + stride], p[j + stride + 1])) return false;
  }
  return true;
}

/** Whether two segments of a ring meet that are not neighbours. */
function meetsItself(ordinates: ArrayLike<number>, stride: number): boolean {
  const size = ordinates.length / stride;
  workspace.reset();
  const xy = workspace.doubles(2 * size);
  for (let vertex = 0; vertex < size; vertex++) {
    xy[2 * vertex] = ordinates[stride * vertex];
    xy[2 * vertex + 1] = ordinates[stride * vertex + 1];
  }
  const meet = (a: number, b: number): boolean =>
    b - a > 1 &&
    b - a < size - 2 &&
    segmentsMeet(
      xy[2 * a],
      xy[2 * a + 1],
      xy[2 * a + 2],
      xy[2 * a + 3],
      xy[2 * b],
      xy[2 * b + 1],
      xy[2 * b + 2],
      xy[2 * b + 3],
    );
  return somePairBySieve({ xy, starts: [0, size] }, meet, {});
}
