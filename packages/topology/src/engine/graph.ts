// The planar graph of noded linework. An edge is a whole run of a path from one node to the next, so the graph is small
// where paths seldom meet. Each edge has two half-edges: `h` runs along the path, and `h ^ 1` against it.
import { compareRays } from "@planimeter/core/internal";
import { hashPoint, slotCountFor } from "../support/point-table.js";
import { arena, NODE, type Operand, vertexCount } from "./linework.js";
import type { Noded } from "./noder.js";

// What an edge was made from. Shifted left by the operand.
export const FROM_LINE = 1;
export const FROM_RING = 4;

export class Graph {
  readonly work: Noded;
  halfEdgeCount = 0;
  nodeCount = 0;
  /** For each half-edge: the vertex and the node that it starts at, and the next one clockwise round that node. */
  readonly vertices: Int32Array;
  readonly origins: Int32Array;
  readonly clockwise: Int32Array;
  /** At `h` and `h + 1`, for an even `h`: each operand's winding number on the left less that on the right. */
  readonly steps: Int32Array;
  /** At `h >> 1`. */
  readonly kinds: Int32Array;
  /** For each node, one of its half-edges: the last before due east, going counter-clockwise. */
  readonly lastAround: Int32Array;
  /** For each segment, the half-edge that runs along it. Coincident segments share one edge. */
  readonly halfEdgeOf: Int32Array;
  /** For each vertex that is flagged as a node, that node. */
  readonly nodeOf: Int32Array;

  constructor(work: Noded) {
    this.work = work;
    const marked = markPathEnds(work);
    this.vertices = arena.ints(2 * marked);
    this.origins = arena.ints(2 * marked);
    this.clockwise = arena.ints(2 * marked);
    this.steps = arena.ints(2 * marked);
    this.kinds = arena.ints(marked);
    this.lastAround = arena.ints(marked);
    this.halfEdgeOf = arena.ints(vertexCount(work));
    this.nodeOf = arena.ints(vertexCount(work));
    this.#addPaths(slotCountFor(marked));
    for (let node = 0; node < this.nodeCount; node++) {
      let h = this.lastAround[node];
      while (this.clockwise[h] >= 0) h = this.clockwise[h];
      this.clockwise[h] = this.lastAround[node];
    }
  }

  /** The half-edge that follows `h` round the face on its left. */
  next(h: number): number {
    return this.clockwise[h ^ 1];
  }

  /** The operand's winding number on the left of `h`, less that on its right. */
  step(h: number, operand: Operand): number {
    return h & 1 ? 0 - this.steps[h - 1 + operand] : this.steps[h + operand];
  }

  #addPaths(slotCount: number): void {
    /** A hash table of the first vertex at each node. */
    const slots = arena.filled(slotCount, -1);
    const { xy, flags, starts, sources } = this.work;
    const { nodeOf, halfEdgeOf, steps, kinds } = this;
    for (let path = 0; path < sources.length; path++) {
      const { operand, step } = sources[path];
      for (let from = -1, vertex = starts[path], end = starts[path + 1]; vertex < end; vertex++) {
        if ((flags[vertex] & NODE) === 0) continue;
        const x = xy[2 * vertex];
        const y = xy[2 * vertex + 1];
        let slot = hashPoint(x, y) & (slotCount - 1);
        while (slots[slot] >= 0 && (xy[2 * slots[slot]] !== x || xy[2 * slots[slot] + 1] !== y))
          slot = (slot + 1) & (slotCount - 1);
        if (slots[slot] >= 0) nodeOf[vertex] = nodeOf[slots[slot]];
        else {
          slots[slot] = vertex;
          this.lastAround[this.nodeCount] = -1;
          nodeOf[vertex] = this.nodeCount++;
        }
        if (from >= 0) {
          const h = this.#edgeBetween(from, vertex);
          steps[(h & ~1) + operand] += h & 1 ? -step : step;
          kinds[h >> 1] |= (step === 0 ? FROM_LINE : FROM_RING) << operand;
          for (let segment = from; segment < vertex; segment++) halfEdgeOf[segment] = h;
        }
        from = vertex;
      }
    }
  }

  /** After noding, two runs that leave a node in the same direction are the same single segment. */
  #edgeBetween(from: number, to: number): number {
    const { origins, clockwise, nodeOf, vertices } = this;
    if (to === from + 1) {
      for (let h = this.lastAround[nodeOf[from]]; h >= 0; h = clockwise[h]) {
        if (origins[h ^ 1] === nodeOf[to] && Math.abs(vertices[h] - vertices[h ^ 1]) === 1) return h;
      }
    }
    const h = this.halfEdgeCount;
    this.halfEdgeCount += 2;
    this.steps[h] = this.steps[h + 1] = this.kinds[h >> 1] = 0;
    this.#insert(h, from);
    this.#insert(h + 1, to);
    return h;
  }

  /** Keeps each node's half-edges in order by exact orientation, never by angle. */
  #insert(h: number, vertex: number): void {
    const { xy } = this.work;
    const { vertices, clockwise, lastAround } = this;
    const node = this.nodeOf[vertex];
    vertices[h] = vertex;
    this.origins[h] = node;
    const own = 2 * (vertex + 1 - 2 * (h & 1));
    let before = -1;
    let after = lastAround[node];
    for (; after >= 0; before = after, after = clockwise[after]) {
      const other = 2 * (vertices[after] + 1 - 2 * (after & 1));
      if (compareRays(xy[2 * vertex], xy[2 * vertex + 1], xy[own], xy[own + 1], xy[other], xy[other + 1]) > 0) break;
    }
    clockwise[h] = after;
    if (before < 0) lastAround[node] = h;
    else clockwise[before] = h;
  }
}

/** Also marks each path's least vertex, so that the least of any connected part is a node. Gives the number of marks. */
function markPathEnds({ xy, flags, starts }: Noded): number {
  let marked = 0;
  for (let path = 0; path + 1 < starts.length; path++) {
    let least = starts[path];
    flags[least] |= NODE;
    flags[starts[path + 1] - 1] |= NODE;
    for (let vertex = least, end = starts[path + 1]; vertex < end; vertex++) {
      marked += flags[vertex] & NODE;
      if (isLess(xy, vertex, least)) least = vertex;
    }
    marked += ~flags[least] & NODE;
    flags[least] |= NODE;
  }
  return marked;
}

/** Orders vertices by X, then Y. */
export function isLess(xy: Float64Array, a: number, b: number): boolean {
  return xy[2 * a] <= xy[2 * b] && (xy[2 * a] < xy[2 * b] || xy[2 * a + 1] < xy[2 * b + 1]);
}
