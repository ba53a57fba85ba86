import type { SegmentTree } from "@planimeter/core/internal";

/** The top node of each path whose box meets the given one. */
export function rootsNear(
  tree: SegmentTree,
  box: ArrayLike<number>,
  node: number = tree.root,
  found: number[] = [],
): number[] {
  if (!tree.meets(node, box)) return found;
  if (tree.pathOf(node) >= 0) found.push(node);
  else
    for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child))
      rootsNear(tree, box, child, found);
  return found;
}
