// What a ray from a point hits first, among segments that do not cross.
import { orient } from "../numeric/orientation.js";
import type { SegmentTree } from "./segment-tree.js";

/** The first segment that a ray meets, going west from just above the point; -1 if there is none. Exact. */
export function segmentToTheWest(tree: SegmentTree, x: number, y: number): number {
  const { xy, boxes } = tree;
  let nearest = -1;
  // The offsets of the nearest segment's lower and upper ends, and its least X.
  let low = 0;
  let high = 0;
  let reach = -Infinity;
  const side = (from: number, to: number, at: number): number =>
    orient(xy[from], xy[from + 1], xy[to], xy[to + 1], xy[at], xy[at + 1]);
  for (const pending = [tree.root]; pending.length > 0; ) {
    const node = pending.pop() as number;
    if (boxes[node + 2] < reach) continue;
    const bottom = pending.length;
    for (
      let child = tree.firstChild(node), end = tree.childrenEnd(node);
      child < end;
      child = tree.nextSibling(child)
    ) {
      if (boxes[child] >= x || boxes[child + 1] > y || boxes[child + 3] <= y) continue;
      // The child that reaches furthest east goes on top.
      let at = pending.length;
      for (; at > bottom && boxes[pending[at - 1] + 2] > boxes[child + 2]; at--) pending[at] = pending[at - 1];
      pending[at] = child;
    }
    if (!tree.isLeaf(node)) continue;
    for (let i = 2 * tree.firstVertex(node); i < 2 * tree.lastVertex(node); i += 2) {
      if (xy[i + 1] > y === xy[i + 3] > y) continue;
      const from = xy[i + 1] > y ? i + 2 : i;
      const to = xy[i + 1] > y ? i : i + 2;
      if (orient(xy[from], xy[from + 1], xy[to], xy[to + 1], x, y) >= 0) continue;
      // Segments do not cross, so the one that starts higher says which is further east.
      if (nearest >= 0 && xy[from + 1] >= xy[low + 1] && (side(low, high, from) || side(low, high, to)) >= 0) continue;
      if (nearest >= 0 && xy[from + 1] < xy[low + 1] && (side(from, to, low) || side(from, to, high)) <= 0) continue;
      nearest = i >> 1;
      low = from;
      high = to;
      reach = Math.min(xy[from], xy[to]);
    }
  }
  return nearest;
}
