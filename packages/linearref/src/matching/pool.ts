// The best ordered match of consecutive stops to one segment. Each stop's distance is convex along a segment, so
// pooling adjacent violators is exact: stops that would be out of order share the point that is best for them all.
import type { Coordinate } from "@planimeter/core";
import type { Track } from "../route/track.js";

/** Stops that share a point, and the blocks before them. Blocks are never changed, so matches can share them. */
export interface Block {
  readonly first: number;
  readonly segment: number;
  readonly fraction: number;
  /** The total distance of these stops and all earlier ones. */
  readonly total: number;
  readonly previous: Block | undefined;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Each step narrows the range by `GOLDEN`, so these leave under 1e-9 of it. Near its least, a cost is too flat to tell more. */
const SEARCH_STEPS = 44;
/** Costs that differ by less than this share differ only by rounding, and the earlier fraction is taken. */
const COST_TIE = 1e-14;

/** The fraction at which a convex cost is least, by golden-section search. */
function minimise(cost: (fraction: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  let inner = low + GOLDEN * (high - low);
  let innerCost = cost(inner);
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const probe = inner - low > high - inner ? high - GOLDEN * (high - low) : low + GOLDEN * (high - low);
    const probeCost = cost(probe);
    const [left, right] = probe < inner ? [probe, inner] : [inner, probe];
    if (probe < inner ? probeCost <= innerCost : innerCost <= probeCost) high = right;
    else low = left;
    if (probeCost < innerCost || (probeCost === innerCost && probe < inner)) [inner, innerCost] = [probe, probeCost];
  }
  // The search never lands on an end.
  if (cost(from) <= innerCost * (1 + COST_TIE)) return from;
  return cost(to) <= innerCost ? to : inner;
}

/** The match that puts stop `index` on `segment`, after those of `earlier`. `foot` is its nearest fraction. */
export function extend(
  track: Track,
  stops: readonly Coordinate[],
  earlier: Block | undefined,
  index: number,
  segment: number,
  foot: number,
): Block {
  let first = index;
  let fraction = foot;
  let previous = earlier;
  const cost = (at: number): number => {
    const point = track.pointAt(segment, at);
    let sum = 0;
    for (let i = first; i <= index; i++) sum += track.metric.length(point, stops[i]);
    return sum;
  };
  for (; previous?.segment === segment && previous.fraction > fraction; previous = previous.previous) {
    first = previous.first;
    fraction = minimise(cost, fraction, previous.fraction);
  }
  return { first, segment, fraction, total: (previous?.total ?? 0) + cost(fraction), previous };
}
