import { arena, type Linework, vertexCount } from "../engine/linework.js";
import { hashPoint, slotCountFor } from "../support/point-table.js";
import { type Ring, ringsIn } from "./mosaic.js";

/**
 * What rings have exactly in common, found with no geometry. A point is a position, which many vertices may share, and
 * it goes by the first of them. Matches are good for as long as their linework.
 */
export class Matches {
  readonly work: Linework;
  readonly pointOf: Int32Array;
  /** For each segment, one with the same ends and its polygon on the other side. With -1, the segment is loose. */
  readonly twinOf: Int32Array;
  /** The vertices at a point, as a linked list that starts with the point itself and ends with -1. */
  readonly #nextAt: Int32Array;
  readonly #pathOf: Int32Array;

  constructor(work: Linework) {
    const { xy, starts } = work;
    const count = vertexCount(work);
    this.work = work;
    this.pointOf = pointsOf(xy, count);
    this.#nextAt = listsAt(this.pointOf);
    this.#pathOf = arena.ints(count);
    for (let path = 0; path + 1 < starts.length; path++) this.#pathOf.fill(path, starts[path], starts[path + 1]);
    this.twinOf = this.#findTwins(headsOf(work));
  }

  /** The ring that a vertex is part of, or the segment that starts there. */
  ringOf(vertex: number): Ring {
    return ringsIn(this.work)[this.#pathOf[vertex]];
  }

  /** Whether a member has a vertex at a point. */
  has(member: number, point: number): boolean {
    let vertex = point;
    while (vertex >= 0 && this.ringOf(vertex).member !== member) vertex = this.#nextAt[vertex];
    return vertex >= 0;
  }

  #findTwins(heads: Int32Array): Int32Array {
    const { pointOf } = this;
    const nextAt = this.#nextAt;
    const twinOf = arena.filled(pointOf.length, -1).subarray(0, pointOf.length);
    for (let tail = 0; tail < pointOf.length; tail++) {
      if (heads[tail] < 0) continue;
      let other = pointOf[heads[tail]];
      while (other >= 0 && (heads[other] < 0 || pointOf[heads[other]] !== pointOf[tail])) other = nextAt[other];
      if (other >= 0) twinOf[Math.min(tail, heads[tail])] = Math.min(other, heads[other]);
    }
    return twinOf;
  }
}

/** For each vertex, the first one in the same place. */
function pointsOf(xy: Float64Array, count: number): Int32Array {
  const pointOf = arena.ints(count).subarray(0, count);
  const mask = slotCountFor(count) - 1;
  const slots = arena.filled(mask + 1, -1);
  for (let vertex = 0, guess = -1; vertex < count; vertex++) {
    const x = xy[2 * vertex];
    const y = xy[2 * vertex + 1];
    if (guess >= 0 && isAt(xy, guess, x, y)) pointOf[vertex] = pointOf[guess];
    else {
      let slot = hashPoint(x, y) & mask;
      while (slots[slot] >= 0 && !isAt(xy, slots[slot], x, y)) slot = (slot + 1) & mask;
      if (slots[slot] < 0) slots[slot] = vertex;
      pointOf[vertex] = slots[slot];
    }
    // A ring mostly follows its neighbour's backwards, and trying that is quicker than a look in a large table.
    guess = pointOf[vertex] - 1;
  }
  return pointOf;
}

function isAt(xy: Float64Array, vertex: number, x: number, y: number): boolean {
  return xy[2 * vertex] === x && xy[2 * vertex + 1] === y;
}

function listsAt(pointOf: Int32Array): Int32Array {
  const nextAt = arena.filled(pointOf.length, -1);
  for (let vertex = 0; vertex < pointOf.length; vertex++) {
    const point = pointOf[vertex];
    if (point === vertex) continue;
    nextAt[vertex] = nextAt[point];
    nextAt[point] = vertex;
  }
  return nextAt;
}

/** For each vertex, the next one on the way round that has the polygon on the left; -1 at the end of the way. */
function headsOf(work: Linework): Int32Array {
  const { starts } = work;
  const heads = arena.filled(vertexCount(work), -1);
  for (let path = 0; path + 1 < starts.length; path++) {
    const { step } = work.sources[path];
    for (let segment = starts[path], last = starts[path + 1] - 1; segment < last; segment++) {
      if (step > 0) heads[segment] = segment + 1;
      else heads[segment + 1] = segment;
    }
  }
  return heads;
}
