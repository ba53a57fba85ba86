// A coverage as borders: stretches that run from one junction to the next, each once however many rings it is part of.
import { isLess } from "../engine/graph.js";
import { NODE } from "../engine/linework.js";
import type { Mosaic } from "./mosaic.js";

export interface Borders {
  xy: Float64Array;
  /** The first vertex of each, and then the number of vertices. A ring with no junction is one closed border. */
  starts: number[];
  /** For each vertex of the mosaic, a vertex of a border at the same place. */
  copyOf: Int32Array;
}

export function bordersOf(mosaic: Mosaic): Borders {
  const { work, graph } = mosaic;
  const { halfEdgeOf, nodeOf } = graph;
  const isJunction = junctionTest(mosaic);
  /** The mosaic's vertices, border by border. */
  const vertices: number[] = [];
  const starts = [0];
  for (let path = 0; path + 1 < work.starts.length; path++) {
    const [first, last] = [work.starts[path], work.starts[path + 1] - 1];
    const start = startOf(work.xy, first, last, isJunction);
    let vertex = start;
    do {
      // An edge lies along the first ring that has it, and so does the rest of its border.
      const isFirstPass = graph.vertices[halfEdgeOf[vertex] & ~1] >= first;
      do {
        if (isFirstPass) vertices.push(vertex);
        vertex = vertex + 1 === last ? first : vertex + 1;
      } while (vertex !== start && !isJunction(vertex));
      if (isFirstPass) starts.push(vertices.push(vertex));
    } while (vertex !== start);
  }

  const xy = new Float64Array(2 * vertices.length);
  const copyOf = new Int32Array(work.starts[work.starts.length - 1]);
  const copyOfNode = new Int32Array(graph.nodeCount);
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    xy[2 * i] = work.xy[2 * vertex];
    xy[2 * i + 1] = work.xy[2 * vertex + 1];
    if (work.flags[vertex] & NODE) copyOfNode[nodeOf[vertex]] = i;
    else copyOf[vertex] = i;
  }
  for (let vertex = 0; vertex < copyOf.length; vertex++)
    if (work.flags[vertex] & NODE) copyOf[vertex] = copyOfNode[nodeOf[vertex]];
  return { xy, starts, copyOf };
}

/** Whether more than two edges meet at a vertex. */
function junctionTest({ work: { flags }, graph }: Mosaic): (vertex: number) => boolean {
  const degrees = new Int32Array(graph.nodeCount);
  for (let h = 0; h < graph.halfEdgeCount; h++) degrees[graph.origins[h]]++;
  return (vertex) => (flags[vertex] & NODE) !== 0 && degrees[graph.nodeOf[vertex]] > 2;
}

/** A junction of a ring, or else its least vertex, which is a true corner and the same wherever the ring starts. */
function startOf(xy: Float64Array, first: number, last: number, isJunction: (vertex: number) => boolean): number {
  let least = first;
  for (let vertex = first; vertex < last; vertex++) {
    if (isJunction(vertex)) return vertex;
    if (isLess(xy, vertex, least)) least = vertex;
  }
  return least;
}
