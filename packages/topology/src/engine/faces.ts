// The faces of a graph, and each operand's winding number in each.
//
// Labels come only from adding steps across the final, rounded edges, and never from the input geometry. A closed curve
// stays closed when it is rounded, so labels cannot conflict: a sliver that flips costs that sliver and nothing more.
import { type SegmentTree, segmentToTheWest } from "@planimeter/core/internal";
import { isDeeplyNested } from "../sweep/nesting.js";
import { sweep } from "../sweep/sweep.js";
import { runsEast } from "../sweep/sweep-line.js";
import { type Graph, isLess } from "./graph.js";
import { arena, NODE, treeOf } from "./linework.js";

/** The face that reaches to infinity. */
export const OUTSIDE = 0;
const NONE = -1;

export interface Faces {
  count: number;
  /** The face on the left of each half-edge. */
  leftOf: Int32Array;
  /** At twice a face's number, and after it: the winding numbers of the two operands. */
  windings: Int32Array;
}

export function findFaces(graph: Graph): Faces {
  const { halfEdgeCount } = graph;
  const leftOf = arena.filled(halfEdgeCount, -1);
  const windings = arena.ints(halfEdgeCount + 2);
  const pending = arena.ints(halfEdgeCount);
  windings[0] = windings[1] = 0;
  let count = 1;
  // From west to east, so that whatever lies round a connected part is labelled before it.
  const nodes = leastNodes(graph);
  const facingOf = nodes.length > 1 ? facingSearch(graph) : undefined;
  for (const node of nodes) {
    const facing = facingOf && count > 1 ? facingOf(node) : NONE;
    let top = claim(graph, outermost(graph, node), facing === NONE ? OUTSIDE : leftOf[facing], leftOf, pending, 0);
    while (top > 0) {
      const h = pending[--top];
      if (leftOf[h ^ 1] >= 0) continue;
      windings[2 * count] = windings[2 * leftOf[h]] - graph.step(h, 0);
      windings[2 * count + 1] = windings[2 * leftOf[h] + 1] - graph.step(h, 1);
      top = claim(graph, h ^ 1, count++, leftOf, pending, top);
    }
  }
  return { count, leftOf, windings };
}

/** Gives a face the cycle of half-edges through `first`, and stacks those on `pending`. The result is its new top. */
function claim(
  graph: Graph,
  first: number,
  face: number,
  leftOf: Int32Array,
  pending: Int32Array,
  top: number,
): number {
  let at = top;
  for (let h = first; leftOf[h] < 0; h = graph.next(h)) {
    leftOf[h] = face;
    pending[at++] = h;
  }
  return at;
}

/** Finds, for the least node of a connected part, a half-edge of the face that lies round that part. */
function facingSearch(graph: Graph): (node: number) => number {
  const tree = graph.work.tree ?? treeOf(graph.work);
  if (!isDeeplyNested(tree)) return (node) => halfEdgeToTheWest(graph, tree, node);
  const swept = halfEdgesToTheSouth(graph);
  return (node) => swept[node];
}

/** The nearest half-edge west of a node that has the node on its left. */
function halfEdgeToTheWest(
  { vertices, lastAround, halfEdgeOf, work: { xy } }: Graph,
  tree: SegmentTree,
  node: number,
): number {
  const vertex = vertices[lastAround[node]];
  const west = segmentToTheWest(tree, xy[2 * vertex], xy[2 * vertex + 1]);
  return west < 0 ? NONE : halfEdgeOf[west] ^ (xy[2 * west + 3] > xy[2 * west + 1] ? 1 : 0);
}

/** For every node at once, the nearest half-edge south of it that has it on its left. */
function halfEdgesToTheSouth({ nodeCount, nodeOf, halfEdgeOf, work }: Graph): Int32Array {
  const found = arena.filled(nodeCount, NONE);
  sweep(work, {
    stop({ vertices, below }) {
      for (const vertex of vertices)
        if (below && work.flags[vertex] & NODE)
          found[nodeOf[vertex]] = halfEdgeOf[below.segment] ^ (runsEast(below) ? 0 : 1);
      return false;
    },
  });
  return found;
}

/** The least node of each connected part, in order. */
function leastNodes({ nodeCount, lastAround, clockwise, origins, vertices, work: { xy } }: Graph): number[] {
  const isSeen = arena.filled(nodeCount, 0);
  const pending = arena.ints(nodeCount);
  const isBefore = (a: number, b: number): boolean => isLess(xy, vertices[lastAround[a]], vertices[lastAround[b]]);
  const found: number[] = [];
  for (let start = 0; start < nodeCount; start++) {
    if (isSeen[start]) continue;
    let least = start;
    isSeen[start] = 1;
    pending[0] = start;
    for (let top = 1; top > 0; ) {
      const node = pending[--top];
      if (isBefore(node, least)) least = node;
      let h = lastAround[node];
      do {
        if (!isSeen[origins[h ^ 1]]) pending[top++] = origins[h ^ 1];
        isSeen[origins[h ^ 1]] = 1;
        h = clockwise[h];
      } while (h !== lastAround[node]);
    }
    found.push(least);
  }
  return found.length === 1 ? found : found.sort((a, b) => (isBefore(a, b) ? -1 : 1));
}

/** At a part's least node nothing runs west, and the half-edge that is turned furthest left has the outside on its left. */
function outermost({ lastAround, clockwise, vertices, work: { xy } }: Graph, node: number): number {
  let h = lastAround[node];
  do {
    if (xy[2 * (vertices[h] + 1 - 2 * (h & 1)) + 1] >= xy[2 * vertices[h] + 1]) break;
    h = clockwise[h];
  } while (h !== lastAround[node]);
  return h;
}
