import { SegmentTree, treeByteLength } from "@planimeter/core/internal";
import type { Arena } from "../support/arena.js";
import { positionsOf } from "../support/positions.js";
import type { DouglasPeucker } from "./douglas-peucker.js";

/** The paths through the vertices that are kept so far. */
export interface Outline {
  tree: SegmentTree;
  /** For each vertex of the tree, its number in the simplifier. */
  vertices: Int32Array;
}

export function outlineOf({ xy, isKept }: DouglasPeucker, starts: readonly number[], arena: Arena): Outline {
  const all = arena.ints(isKept.length);
  const vertices = all.subarray(0, listKept(isKept, all));
  const keptStarts = countsBefore(vertices, starts);
  const keptXY = positionsOf(xy, vertices, arena.doubles(2 * vertices.length));
  const { buffer, offset } = arena.take(treeByteLength(keptStarts));
  return { tree: new SegmentTree(keptXY, keptStarts, buffer, offset), vertices };
}

/** Gives their number. It has no branch, since the processor could not predict one. */
function listKept(isKept: Uint8Array, list: Int32Array): number {
  let count = 0;
  for (let vertex = 0; vertex < isKept.length; vertex++) {
    list[count] = vertex;
    count += isKept[vertex];
  }
  return count;
}

/** For each start, how many of the vertices come before it. Both lists rise. */
function countsBefore(vertices: Int32Array, starts: readonly number[]): number[] {
  const counts: number[] = [];
  for (let i = 0, count = 0; i < starts.length; i++) {
    while (count < vertices.length && vertices[count] < starts[i]) count++;
    counts.push(count);
  }
  return counts;
}
