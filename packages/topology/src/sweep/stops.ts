// The points at which a sweep stops: each place that has a vertex, from west to east, and then from south to north.
import { crossingPoint, homogeneousCrossing, orient, signOf, toIntegers } from "@planimeter/core/internal";
import type { Edge } from "./sweep-line.js";

/** The crossing is at a stop, and so before none. */
export const AT_A_STOP = -1;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Orders the points at two offsets. */
export function comparePoints(xy: Float64Array, p: number, q: number): number {
  return xy[p] - xy[q] || xy[p + 1] - xy[q + 1];
}

export class Stops {
  readonly count: number;
  readonly #xy: Float64Array;
  readonly #vertices: number[];
  /** Where each stop begins among the sorted vertices, and then their number. */
  readonly #firsts: number[] = [];

  constructor(xy: Float64Array, vertexCount: number) {
    const compare = (a: number, b: number): number => comparePoints(xy, 2 * a, 2 * b);
    const vertices: number[] = [];
    for (let vertex = 0; vertex < vertexCount; vertex++) vertices.push(vertex);
    vertices.sort(compare);
    for (let i = 0; i < vertexCount; i++) if (i === 0 || compare(vertices[i - 1], vertices[i])) this.#firsts.push(i);
    this.count = this.#firsts.push(vertexCount) - 1;
    this.#xy = xy;
    this.#vertices = vertices;
  }

  verticesAt(stop: number): number[] {
    return this.#vertices.slice(this.#firsts[stop], this.#firsts[stop + 1]);
  }

  /** The first stop beyond the point where two edges cross, or AT_A_STOP. Exact. */
  afterCrossing(a: Edge, b: Edge): number {
    const xy = this.#xy;
    const ends: number[] = [];
    for (const at of [a.west, a.east, b.west, b.east]) ends.push(xy[at], xy[at + 1]);
    crossingPoint(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5], ends[6], ends[7], crossing);
    let low = 0;
    for (let high = this.count; low < high; ) {
      const middle = (low + high) >> 1;
      const at = 2 * this.#vertices[this.#firsts[middle]];
      // Rounding keeps order, so only an X that equals the rounded one leaves any doubt.
      const order = crossing[0] - xy[at] || compareCrossing(ends, xy[at], xy[at + 1]);
      if (order === 0) return AT_A_STOP;
      if (order > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Orders the crossing of the two segments in `ends` against a point whose X is the crossing's, once that is rounded. */
function compareCrossing(ends: readonly number[], x: number, y: number): number {
  const isOn = (i: number): boolean => orient(ends[i], ends[i + 1], ends[i + 2], ends[i + 3], x, crossing[1]) === 0;
  if (isOn(0) && isOn(4)) return crossing[1] - y;
  const { integers } = toIntegers([...ends, x, y]);
  const [px, py, w] = homogeneousCrossing(integers);
  const [wholeX, wholeY] = integers.slice(ends.length);
  return signOf(w) * (signOf(px - wholeX * w) || signOf(py - wholeY * w));
}
