// Most polygons are one short ring that never comes back on itself. Trying every pair of its segments shows that
// sooner than an index can be built.
import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { ordinatesOf, orient, PARTS, segmentsMeet, strideOf } from "@planimeter/core/internal";

/** The pairs grow with the square of this, and beyond it an index is quicker. */
const MOST_VERTICES = 32;

/** True only of a valid polygon. False says nothing: it may be large, have holes or repeat a vertex. */
export function isPlainlyValid(geometry: Geometry): boolean {
  if (geometry.type !== "Polygon") return false;
  const rings = geometry[PARTS];
  return rings.length === 1 && rings[0].size <= MOST_VERTICES && isSimpleRing(rings[0]);
}

/** With four segments or more, one that folds back on its neighbour also meets the one beyond. */
function isSimpleRing(ring: CoordinateSequence): boolean {
  const p = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  const last = p.length - stride;
  for (let i = 0; i < last; i += stride) if (!Number.isFinite(p[i] + p[i + 1])) return false;
  if (last <= 3 * stride)
    return last === 3 * stride && orient(p[0], p[1], p[stride], p[stride + 1], p[2 * stride], p[2 * stride + 1]) !== 0;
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
