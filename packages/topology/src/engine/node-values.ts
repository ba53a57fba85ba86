// Z and M where paths meet.
import type { Graph } from "./graph.js";
import { ADDED, arena, NODE } from "./linework.js";
import type { Profile } from "./profile.js";

export type Values = [z: number, m: number];
export const [Z, M] = [0, 1];

/** Interpolating one value along two segments may give results this far apart, relative to it. */
const INTERPOLATION_NOISE = 1e-12;
/** In place of a count: no later path has a say. */
const SETTLED = -1;

/**
 * The Z and M of each node, for a point there or a path that has none. They are those of the first input vertex at it.
 * With none, M is that of the first pass, and Z is the mean of the first pass of each path.
 */
export function nodeValues({ work: { flags, starts }, nodeOf, nodeCount }: Graph, profile: Profile): Float64Array {
  const values = arena.doubles(2 * nodeCount).fill(Number.NaN, 0, 2 * nodeCount);
  /** How many paths have given each value, and the latest of them. */
  const counts = arena.filled(2 * nodeCount, 0);
  const latest = arena.filled(2 * nodeCount, -1);
  for (let path = 0; path + 1 < starts.length; path++) {
    for (let vertex = starts[path]; vertex < starts[path + 1]; vertex++) {
      for (let k = Z; flags[vertex] & NODE && k <= M; k++) {
        const at = 2 * nodeOf[vertex] + k;
        const value = profile.zm[profile.arrival(vertex) + k];
        if (Number.isNaN(value) || counts[at] === SETTLED) continue;
        if (!(flags[vertex] & ADDED)) [values[at], counts[at]] = [value, SETTLED];
        else if (counts[at] === 0) [values[at], counts[at]] = [value, 1];
        else if (k === Z && latest[at] !== path) values[at] += (value - values[at]) / ++counts[at];
        latest[at] = path;
      }
    }
  }
  return values;
}

/** Where a ring turns from one pass to another, gives the two one value if either lacks it or only rounding parts them. */
export function closeGaps(arrival: Values, departure: Values, isInterpolated: boolean): void {
  for (let k = Z; k <= M; k++) {
    const isNoise = isInterpolated && Math.abs(arrival[k] - departure[k]) <= INTERPOLATION_NOISE * Math.abs(arrival[k]);
    if (Number.isNaN(departure[k])) departure[k] = arrival[k];
    else if (Number.isNaN(arrival[k]) || isNoise) arrival[k] = departure[k];
  }
}
