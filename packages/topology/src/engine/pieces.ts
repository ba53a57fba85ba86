// Paths cut at every junction, each with its own Z and M. No face is needed for that.
import type { CoordinateSequence, Layout } from "@planimeter/core";
import { adoptOrdinates, copyOrdinates, hasM, hasZ } from "@planimeter/core/internal";
import { Graph } from "./graph.js";
import { arena, type InputPath, type Linework, load, NODE, type PathSource } from "./linework.js";
import { node } from "./noder.js";

/** A stretch of a path from one junction to the next. */
export interface Piece {
  /** The input path itself. */
  source: PathSource;
  sequence: CoordinateSequence;
  /** Whether an earlier piece has the same course, in either direction. */
  isRepeat: boolean;
}

/** In the order and direction of the paths. A pause at a junction ends the earlier piece. */
export function piecesOf(paths: readonly InputPath[], layout: Layout): Piece[] {
  const graph = new Graph(node(load(paths, layout !== "XY"), {}));
  const { work, nodeOf, halfEdgeOf } = graph;
  const { flags, starts, sources } = work;
  const isJunction = junctionsOf(graph);
  const isTaken = arena.ints(graph.halfEdgeCount >> 1).fill(0);
  const pieces: Piece[] = [];
  for (let path = 0; path < sources.length; path++) {
    for (let first = starts[path], last = first + 1; last < starts[path + 1]; last++) {
      if (!(flags[last] & NODE && isJunction[nodeOf[last]])) continue;
      const sequence = traced(work, first, last, first === starts[path], layout);
      pieces.push({ source: sources[path], sequence, isRepeat: isTaken[halfEdgeOf[first] >> 1] === 1 });
      isTaken[halfEdgeOf[first] >> 1] = isTaken[halfEdgeOf[last - 1] >> 1] = 1;
      first = last;
    }
  }
  return pieces;
}

/** 1 for each node at which paths meet, part, end or turn back. Paths that only run on together pass through the others. */
function junctionsOf({ work, nodeCount, halfEdgeCount, origins, nodeOf, halfEdgeOf }: Graph): Int32Array {
  const { flags, starts } = work;
  const marks = arena.ints(nodeCount).fill(0);
  for (let h = 0; h < halfEdgeCount; h++) marks[origins[h]]++;
  for (let at = 0; at < nodeCount; at++) marks[at] = marks[at] === 2 ? 0 : 1;
  for (let path = 0; path + 1 < starts.length; path++) {
    const last = starts[path + 1] - 1;
    marks[nodeOf[starts[path]]] = marks[nodeOf[last]] = 1;
    for (let vertex = starts[path] + 1; vertex < last; vertex++)
      if (flags[vertex] & NODE && halfEdgeOf[vertex - 1] === (halfEdgeOf[vertex] ^ 1)) marks[nodeOf[vertex]] = 1;
  }
  return marks;
}

function traced(work: Linework, first: number, last: number, startsPath: boolean, layout: Layout): CoordinateSequence {
  const { xy, profile } = work;
  if (!profile) return adoptOrdinates(copyOrdinates(xy, 2 * first, 2 * last + 2), layout);
  const out: number[] = [];
  for (let vertex = first; vertex <= last; vertex++) {
    const end = profile.departure(vertex);
    for (let at = vertex > first || startsPath ? profile.arrival(vertex) : end; at <= end; at += 2) {
      out.push(xy[2 * vertex], xy[2 * vertex + 1]);
      if (hasZ(layout)) out.push(profile.zm[at]);
      if (hasM(layout)) out.push(profile.zm[at + 1]);
    }
  }
  return adoptOrdinates(copyOrdinates(out, 0, out.length), layout);
}
