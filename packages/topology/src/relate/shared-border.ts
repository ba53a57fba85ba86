// Neighbours often share a border of many vertices, and examining each would only show the same cells again.
import { onSegment, type SegmentTree } from "@planimeter/core/internal";

/**
 * Whether the start of a segment is an inner vertex of its own path and of another, at one end of the other's segment,
 * with the same two neighbours in both. The paths then only carry on together, as they did before that vertex. If any
 * third path is there too, that comes up as a pair of its own.
 */
export function isWithinSharedBorder(
  tree: SegmentTree,
  segment: number,
  path: number,
  other: SegmentTree,
  otherSegment: number,
  otherPath: number,
): boolean {
  const [p, q] = [tree.xy, other.xy];
  const twin = isSame(p, segment, q, otherSegment) ? otherSegment : otherSegment + 1;
  if (!isSame(p, segment, q, twin) || !isInner(tree, segment, path) || !isInner(other, twin, otherPath)) return false;
  const step = isSame(p, segment + 1, q, twin + 1) ? 1 : -1;
  return isSame(p, segment + 1, q, twin + step) && isSame(p, segment - 1, q, twin - step) && !turnsBack(p, 2 * segment);
}

/** The tip of a ring's spike has nothing on either side, so it can show what the rest does not. A repeat may hide one. */
function turnsBack(xy: Float64Array, at: number): boolean {
  return (
    onSegment(xy[at - 2], xy[at - 1], xy[at], xy[at + 1], xy[at + 2], xy[at + 3]) ||
    onSegment(xy[at + 2], xy[at + 3], xy[at], xy[at + 1], xy[at - 2], xy[at - 1])
  );
}

function isInner({ starts }: SegmentTree, vertex: number, path: number): boolean {
  return vertex > starts[path] && vertex + 1 < starts[path + 1];
}

function isSame(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  return p[2 * i] === q[2 * j] && p[2 * i + 1] === q[2 * j + 1];
}
