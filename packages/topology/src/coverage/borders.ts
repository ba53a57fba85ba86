// A coverage as borders: stretches that run from one junction to the next, each once however many rings it is part of.
import { isLess } from "../engine/graph.js";
import { arena, NODE, vertexCount } from "../engine/linework.js";
import type { Mosaic } from "./mosaic.js";

/** They are good for as long as their mosaic. */
export interface Borders {
  xy: Float64Array;
  /** The first and the last vertex of each border. A ring with no junction is one closed border. */
  ends: number[];
  /** Borders that follow on from each other form one path, since fewer paths are quicker to index. */
  starts: number[];
  /** For each vertex of the mosaic, a vertex of a border at the same place. */
  copyOf: Int32Array;
}

export function bordersOf(mosaic: Mosaic): Borders {
  const { work, graph } = mosaic;
  const isJunction = junctionsOf(mosaic);
  /** The mosaic's vertices, path by path. There are at most two for each segment. */
  const vertices = arena.ints(2 * vertexCount(work));
  const [ends, starts]: number[][] = [[], []];
  let count = 0;
  for (let path = 0; path + 1 < work.starts.length; path++) {
    const first = work.starts[path];
    const last = work.starts[path + 1] - 1;
    const start = startOf(work.xy, first, last, isJunction);
    let vertex = start;
    do {
      // An edge lies along the first ring that has it, and so does the rest of its border.
      const isNew = graph.vertices[graph.halfEdgeOf[vertex] & ~1] >= first;
      if (isNew && (count === 0 || vertices[count - 1] !== vertex)) {
        starts.push(count);
        vertices[count++] = vertex;
      }
      const from = count - 1;
      do {
        vertex = vertex + 1 === last ? first : vertex + 1;
        if (isNew) vertices[count++] = vertex;
      } while (vertex !== start && !isJunction[vertex]);
      if (isNew) ends.push(from, count - 1);
    } while (vertex !== start);
  }
  starts.push(count);
  return { ends, starts, ...copied(mosaic, vertices.subarray(0, count)) };
}

function copied({ work, graph }: Mosaic, vertices: Int32Array): Pick<Borders, "xy" | "copyOf"> {
  const { flags } = work;
  const { nodeOf } = graph;
  const xy = arena.doubles(2 * vertices.length).subarray(0, 2 * vertices.length);
  const copyOf = arena.ints(vertexCount(work));
  const copyOfNode = arena.ints(graph.nodeCount);
  for (let i = 0; i < vertices.length; i++) {
    const vertex = vertices[i];
    xy[2 * i] = work.xy[2 * vertex];
    xy[2 * i + 1] = work.xy[2 * vertex + 1];
    if (flags[vertex] & NODE) copyOfNode[nodeOf[vertex]] = i;
    else copyOf[vertex] = i;
  }
  for (let vertex = 0, end = vertexCount(work); vertex < end; vertex++)
    if (flags[vertex] & NODE) copyOf[vertex] = copyOfNode[nodeOf[vertex]];
  return { xy, copyOf };
}

/** 1 for each vertex at which more than two edges meet. */
function junctionsOf({ work, graph }: Mosaic): Uint8Array {
  const degrees = arena.filled(graph.nodeCount, 0);
  for (let h = 0; h < graph.halfEdgeCount; h++) degrees[graph.origins[h]]++;
  const isJunction = new Uint8Array(vertexCount(work));
  for (let vertex = 0; vertex < isJunction.length; vertex++)
    if (work.flags[vertex] & NODE && degrees[graph.nodeOf[vertex]] > 2) isJunction[vertex] = 1;
  return isJunction;
}

/** A junction of a ring, or else its least vertex, which is a true corner and the same wherever the ring starts. */
function startOf(xy: Float64Array, first: number, last: number, isJunction: Uint8Array): number {
  let least = first;
  for (let vertex = first; vertex < last; vertex++) {
    if (isJunction[vertex]) return vertex;
    if (isLess(xy, vertex, least)) least = vertex;
  }
  return least;
}
