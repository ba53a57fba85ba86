import { type Linework, vertexCount } from "../engine/linework.js";
import { PointTable } from "../support/point-table.js";
import { ringsIn } from "./mosaic.js";

/** What rings have exactly in common, found with no geometry. A point is a position, which many vertices may share. */
export class Matches {
  /** The X and Y of each point. */
  readonly xy: readonly number[];
  readonly pointOf: Int32Array;
  /** For each segment, one with the same ends and its polygon on the other side. With -1, the segment is loose. */
  readonly twinOf: Int32Array;
  /** The vertices at each point, as a linked list that ends with -1. */
  readonly #firstAt: Int32Array;
  readonly #nextAt: Int32Array;
  readonly #memberOf: Int32Array;

  constructor(work: Linework) {
    const { xy, starts } = work;
    const count = vertexCount(work);
    const points = new PointTable(count >> 1);
    const [pointOf, firstAt, nextAt] = [new Int32Array(count), new Int32Array(count).fill(-1), new Int32Array(count)];
    for (let vertex = 0; vertex < count; vertex++) {
      const point = points.add(xy[2 * vertex], xy[2 * vertex + 1]);
      pointOf[vertex] = point;
      nextAt[vertex] = firstAt[point];
      firstAt[point] = vertex;
    }
    this.xy = points.xy;
    this.pointOf = pointOf;
    this.#firstAt = firstAt;
    this.#nextAt = nextAt;
    this.#memberOf = new Int32Array(count);
    for (const [path, { member }] of ringsIn(work).entries())
      this.#memberOf.fill(member, starts[path], starts[path + 1]);
    this.twinOf = this.#findTwins(work);
  }

  /** Whether a member has a vertex at a point. */
  has(member: number, point: number): boolean {
    let vertex = this.#firstAt[point];
    while (vertex >= 0 && this.#memberOf[vertex] !== member) vertex = this.#nextAt[vertex];
    return vertex >= 0;
  }

  #findTwins(work: Linework): Int32Array {
    const { pointOf } = this;
    const { starts } = work;
    /** For each vertex, the next one on the way round that has the polygon on the left. */
    const heads = new Int32Array(pointOf.length).fill(-1);
    for (const [path, { step }] of ringsIn(work).entries()) {
      for (let segment = starts[path]; segment + 1 < starts[path + 1]; segment++) {
        if (step > 0) heads[segment] = segment + 1;
        else heads[segment + 1] = segment;
      }
    }
    const twinOf = new Int32Array(pointOf.length).fill(-1);
    for (let tail = 0; tail < heads.length; tail++) {
      if (heads[tail] < 0) continue;
      let other = this.#firstAt[pointOf[heads[tail]]];
      while (other >= 0 && (heads[other] < 0 || pointOf[heads[other]] !== pointOf[tail])) other = this.#nextAt[other];
      if (other >= 0) twinOf[Math.min(tail, heads[tail])] = Math.min(other, heads[other]);
    }
    return twinOf;
  }
}
