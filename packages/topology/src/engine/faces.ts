// The faces of a graph, and each operand's winding number in each.
//
// Labels come only from adding steps across the final, rounded edges, and never from the input geometry. A closed curve
// stays closed when it is rounded, so labels cannot conflict: a sliver that flips costs that sliver and nothing more.
import { segmentToTheWest } from "@planimeter/core/internal";
import { type Graph, isLess } from "./graph.js";
import { arena } from "./linework.js";

/** The face that reaches to infinity. */
export const OUTSIDE = 0;

export interface Faces {
  count: number;
  /** The face on the left of each half-edge. */
  leftOf: Int32Array;
  /** At twice a face's number, and after it: the winding numbers of the two operands. */
  windings: Int32Array;
}

export function findFaces(graph: Graph): Faces {
  const { halfEdgeCount, work } = graph;
  const leftOf = arena.ints(halfEdgeCount).fill(-1);
  const windings = arena.ints(halfEdgeCount + 2);
  const pending = arena.ints(halfEdgeCount);
  windings[0] = windings[1] = 0;
  let count = 1;
  let top = 0;
  const claim = (first: number, face: number): void => {
    for (let h = first; leftOf[h] < 0; h = graph.next(h)) {
      leftOf[h] = face;
      pending[top++] = h;
    }
  };
  // From west to east, so that whatever lies west of a connected part is labelled before it.
  for (const node of leastNodes(graph)) {
    const vertex = graph.vertices[graph.lastAround[node]];
    const west = count === 1 ? -1 : segmentToTheWest(work.tree, work.xy[2 * vertex], work.xy[2 * vertex + 1]);
    const runsUp = west >= 0 && work.xy[2 * west + 3] > work.xy[2 * west + 1];
    claim(outermost(graph, node), west < 0 ? OUTSIDE : leftOf[graph.halfEdgeOf[west] ^ (runsUp ? 1 : 0)]);
    while (top > 0) {
      const h = pending[--top];
      if (leftOf[h ^ 1] >= 0) continue;
      windings[2 * count] = windings[2 * leftOf[h]] - graph.step(h, 0);
      windings[2 * count + 1] = windings[2 * leftOf[h] + 1] - graph.step(h, 1);
      claim(h ^ 1, count++);
    }
  }
  return { count, leftOf, windings };
}

/** The least node of each connected part, in order. */
function leastNodes({ nodeCount, lastAround, clockwise, origins, vertices, work: { xy } }: Graph): number[] {
  const isSeen = arena.ints(nodeCount).fill(0);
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
