import { type Linework, vertexCount } from "../engine/linework.js";
import { PointTable } from "../support/point-table.js";
import { LooseSegments } from "./loose-segments.js";
import { ringsIn } from "./mosaic.js";

/** An end of a loose segment. */
export interface LoosePoint {
  point: number;
  x: number;
  y: number;
}

/** What snapping needs to know of rings that are not yet noded. A point is a position, which many vertices may share. */
export class Outlines {
  readonly work: Linework;
  /** The X and Y of each point. */
  readonly xy: readonly number[];
  readonly pointOf: Int32Array;
  /** The segments that no other ring runs back along. */
  readonly loose: LooseSegments;
  /** By member, in order. A point is listed once, under the first that has it. */
  readonly loosePoints: Map<number, LoosePoint[]> = new Map();
  /** The vertices at each point, as a linked list that ends with -1. */
  readonly #firstAt: Int32Array;
  readonly #nextAt: Int32Array;
  readonly #memberOf: Int32Array;

  constructor(work: Linework) {
    this.work = work;
    const count = vertexCount(work);
    const points = new PointTable();
    this.xy = points.xy;
    this.pointOf = new Int32Array(count);
    this.#firstAt = new Int32Array(count).fill(-1);
    this.#nextAt = new Int32Array(count);
    this.#memberOf = new Int32Array(count);
    for (const [path, { member }] of ringsIn(work).entries()) {
      for (let vertex = work.starts[path]; vertex < work.starts[path + 1]; vertex++) {
        const point = points.add(work.xy[2 * vertex], work.xy[2 * vertex + 1]);
        this.pointOf[vertex] = point;
        this.#memberOf[vertex] = member;
        this.#nextAt[vertex] = this.#firstAt[point];
        this.#firstAt[point] = vertex;
      }
    }
    this.loose = this.#findLoose();
    this.#listLoosePoints();
  }

  /** Whether a member has a vertex at a point. */
  has(member: number, point: number): boolean {
    let vertex = this.#firstAt[point];
    while (vertex >= 0 && this.#memberOf[vertex] !== member) vertex = this.#nextAt[vertex];
    return vertex >= 0;
  }

  #findLoose(): LooseSegments {
    const { work, pointOf } = this;
    /** For each segment, the end that it runs to when its polygon is on the left, kept at the end that it runs from. */
    const heads = new Int32Array(pointOf.length).fill(-1);
    const tailOf = (segment: number, path: number): number => (ringsIn(work)[path].step > 0 ? segment : segment + 1);
    for (let path = 0; path + 1 < work.starts.length; path++) {
      for (let segment = work.starts[path]; segment + 1 < work.starts[path + 1]; segment++) {
        const tail = tailOf(segment, path);
        heads[tail] = pointOf[tail === segment ? segment + 1 : segment];
      }
    }
    return new LooseSegments(work, (segment, path) => {
      const tail = tailOf(segment, path);
      let other = this.#firstAt[heads[tail]];
      while (other >= 0 && heads[other] !== pointOf[tail]) other = this.#nextAt[other];
      return other < 0;
    });
  }

  #listLoosePoints(): void {
    const { work, pointOf, xy, loosePoints } = this;
    const isListed = new Uint8Array(pointOf.length);
    this.loose.forEach((segment, path) => {
      const { member } = ringsIn(work)[path];
      const own = loosePoints.get(member) ?? [];
      loosePoints.set(member, own);
      for (const point of [pointOf[segment], pointOf[segment + 1]]) {
        if (!isListed[point]) own.push({ point, x: xy[2 * point], y: xy[2 * point + 1] });
        isListed[point] = 1;
      }
    });
  }
}
