import { boxOfVertices } from "../support/vertex-box.js";
import type { DouglasPeucker } from "./douglas-peucker.js";

// Distances are rounded. These margins, as shares of the distance and of the largest ordinate, are far above that error.
// Too wide a margin costs only an exact test.
const DISTANCE_MARGIN = 1e-9;
const ORDINATE_MARGIN = 1e-14;
/** A distance below this is lost when it is squared. */
const LEAST_REACH = 1e-150;

/** From one kept vertex to the next. */
export interface Span {
  from: number;
  to: number;
  /** Of all its vertices. */
  box: number[];
  /** All that it sweeps is surely within this distance of its short cut. */
  reach: number;
}

export function spanBetween(simplifier: DouglasPeucker, from: number, to: number): Span {
  const box = boxOfVertices(simplifier.xy, from, to);
  const rounding = ORDINATE_MARGIN * Math.max(-box[0], -box[1], box[2], box[3]) + LEAST_REACH;
  return { from, to, box, reach: simplifier.deviation(from, to) * (1 + DISTANCE_MARGIN) + rounding };
}
