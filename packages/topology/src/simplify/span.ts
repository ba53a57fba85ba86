import { boxOfVertices } from "../support/vertex-box.js";
import type { DouglasPeucker } from "./douglas-peucker.js";

// Distances are rounded. These margins, as shares of the distance and of the largest ordinate, are far above that error.
// Too wide a margin costs only an exact test.
const DISTANCE_MARGIN = 1e-9;
const ORDINATE_MARGIN = 1e-14;
/** A distance below this is lost when it is squared. */
const LEAST_REACH = 1e-150;

/** From one kept vertex to the next. */
export class Span {
  readonly from: number;
  readonly to: number;
  /** Of all its vertices. */
  readonly box: number[];
  readonly #simplifier: DouglasPeucker;
  #reach: number | undefined;

  constructor(simplifier: DouglasPeucker, from: number, to: number) {
    this.from = from;
    this.to = to;
    this.box = boxOfVertices(simplifier.xy, from, to);
    this.#simplifier = simplifier;
  }

  /** All that it sweeps is surely within this distance of its short cut. Most spans are never asked. */
  get reach(): number {
    if (this.#reach !== undefined) return this.#reach;
    const { from, to, box } = this;
    const rounding = ORDINATE_MARGIN * Math.max(-box[0], -box[1], box[2], box[3]) + LEAST_REACH;
    this.#reach = this.#simplifier.deviation(from, to) * (1 + DISTANCE_MARGIN) + rounding;
    return this.#reach;
  }
}

export function boxAround(spans: readonly Span[]): number[] {
  const around = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { box } of spans) {
    for (let axis = 0; axis < 2; axis++) {
      if (box[axis] < around[axis]) around[axis] = box[axis];
      if (box[2 + axis] > around[2 + axis]) around[2 + axis] = box[2 + axis];
    }
  }
  return around;
}
