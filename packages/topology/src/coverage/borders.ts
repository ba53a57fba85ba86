// A coverage as borders: stretches that run from one junction to the next, each once however many rings it is part of.
import type { SegmentTree } from "@planimeter/core/internal";
import { isLess } from "../engine/graph.js";
import { arena, load, treeOf } from "../engine/linework.js";
import { positionsOf } from "../support/positions.js";
import { Matches } from "./matches.js";
import type { Ring } from "./mosaic.js";

/** They are good for as long as their linework. */
export interface Borders {
  matches: Matches;
  /** Their vertices, indexed. Borders that follow on from each other form one path, since fewer are quicker to index. */
  tree: SegmentTree;
  /** The first and the last vertex of each border. A ring with no junction is one closed border. */
  ends: number[];
  /** For each border, the segment of a ring that it starts with. */
  segments: number[];
  /** For each point, a vertex of a border that is there. */
  copyOf: Int32Array;
}

/** This starts an operation of the engine. */
export function matchedRings(rings: readonly Ring[]): Matches {
  const withZM = rings.some(({ layout }) => layout !== "XY");
  return new Matches(load(rings, withZM));
}

export function bordersOf(matches: Matches): Borders {
  const { work, pointOf, twinOf } = matches;
  const isJunction = junctionsOf(pointOf, degreesOf(matches));
  /** The rings' vertices, path by path. There are at most two for each segment. */
  const vertices = arena.ints(2 * twinOf.length);
  const [ends, starts, segments]: number[][] = [[], [], []];
  let count = 0;
  for (let path = 0; path + 1 < work.starts.length; path++) {
    const first = work.starts[path];
    const last = work.starts[path + 1] - 1;
    const start = startOf(work.xy, first, last, isJunction);
    let vertex = start;
    do {
      // A border is taken from the first ring that has it.
      const isNew = twinOf[vertex] < 0 || twinOf[vertex] > vertex;
      if (isNew && (count === 0 || vertices[count - 1] !== vertex)) {
        starts.push(count);
        vertices[count++] = vertex;
      }
      const from = count - 1;
      if (isNew) segments.push(vertex);
      do {
        vertex = vertex + 1 === last ? first : vertex + 1;
        if (isNew) vertices[count++] = vertex;
      } while (vertex !== start && !isJunction[vertex]);
      if (isNew) ends.push(from, count - 1);
    } while (vertex !== start);
  }
  starts.push(count);
  const used = vertices.subarray(0, count);
  const xy = positionsOf(work.xy, used, arena.doubles(2 * count).subarray(0, 2 * count));
  return { matches, tree: treeOf({ xy, starts }), ends, segments, copyOf: copiesOf(pointOf, used) };
}

function copiesOf(pointOf: Int32Array, vertices: Int32Array): Int32Array {
  const copyOf = arena.ints(pointOf.length);
  for (let i = 0; i < vertices.length; i++) copyOf[pointOf[vertices[i]]] = i;
  return copyOf;
}

/** For each point, how many edges meet there. A pair of twins is one edge. */
function degreesOf({ work: { starts }, pointOf, twinOf }: Matches): Int32Array {
  const degrees = arena.filled(pointOf.length, 0);
  for (let path = 0; path + 1 < starts.length; path++) {
    for (let segment = starts[path]; segment + 1 < starts[path + 1]; segment++) {
      if (twinOf[segment] > segment) continue;
      degrees[pointOf[segment]]++;
      degrees[pointOf[segment + 1]]++;
    }
  }
  return degrees;
}

/** 1 for each vertex at which more than two edges meet. */
function junctionsOf(pointOf: Int32Array, degrees: Int32Array): Uint8Array {
  const isJunction = new Uint8Array(pointOf.length);
  for (let vertex = 0; vertex < isJunction.length; vertex++) isJunction[vertex] = +(degrees[pointOf[vertex]] > 2);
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
