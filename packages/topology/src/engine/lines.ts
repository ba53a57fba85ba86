import { LineString } from "@planimeter/core";
import type { Graph } from "./graph.js";
import { arena } from "./linework.js";
import type { Tracer } from "./tracer.js";

/**
 * The selected edges, each once, in the order and direction of the input. A line runs on along its path through every
 * node at which no other selected edge joins it. The selection is used up.
 */
export function linesOf(graph: Graph, isSelected: Int32Array, tracer: Tracer): LineString[] {
  const {
    halfEdgeOf,
    nodeOf,
    origins,
    vertices,
    work: { starts, sources },
  } = graph;
  const degrees = arena.filled(graph.nodeCount, 0);
  for (let h = 0; h < graph.halfEdgeCount; h++) degrees[origins[h]] += isSelected[h >> 1];
  const lines: LineString[] = [];
  // Lines have the first claim on an edge that they share with a ring.
  for (const takesRings of [false, true]) {
    for (let path = 0; path < sources.length; path++) {
      if ((sources[path].step !== 0) !== takesRings) continue;
      const last = starts[path + 1] - 1;
      for (let vertex = starts[path], first = -1; vertex <= last; ) {
        const h = vertex < last ? halfEdgeOf[vertex] : -1;
        const goesOn = h >= 0 && isSelected[h >> 1] === 1;
        if (first >= 0 && (!goesOn || degrees[nodeOf[vertex]] !== 2)) {
          lines.push(new LineString(tracer.line(first, vertex), tracer.srid));
          first = -1;
        }
        if (goesOn) isSelected[h >> 1] = 0;
        if (goesOn && first < 0) first = vertex;
        vertex += h < 0 ? 1 : Math.abs(vertices[h] - vertices[h ^ 1]);
      }
    }
  }
  return lines;
}
