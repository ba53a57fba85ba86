// Searches of segment trees for what meets a box.
import { boxesMeet } from "../numeric/boxes.js";
import { CHILDREN, childrenEnd, FROM, firstChild, PATH, type SegmentTree, TO } from "./segment-tree.js";

/** Calls `visit` for each run of segments whose box meets `box`. */
export function forEachRunIn(
  tree: SegmentTree,
  box: readonly number[],
  visit: (from: number, to: number, path: number) => void,
  node = 0,
): void {
  const { boxes, links } = tree;
  if (!boxesMeet(boxes, node, box, 0)) return;
  const children = links[node + CHILDREN];
  if (children === 0 && links[node + PATH] >= 0) visit(links[node + FROM], links[node + TO], links[node + PATH]);
  for (let child = firstChild(children); child < childrenEnd(children); child += 4)
    forEachRunIn(tree, box, visit, child);
}
