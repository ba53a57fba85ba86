// Where a sub-line lies along a line.
import type { Geometry } from "@planimeter/core";
import { commonSRID } from "@planimeter/core/internal";
import { emptyLineError } from "./parts.js";
import { Route } from "./route.js";
import { compareSpots, type Spot, START } from "./track.js";

/** One way to lay a sub-line along a line. */
interface Fit {
  start: Spot;
  end: Spot;
  /** The sum of the distances from the sub-line's vertices to the line. */
  miss: number;
  /** How much the stretch differs from the sub-line in length. */
  detour: number;
}

/** Where a sub-line starts and ends. One that runs against the line has its end first. */
export function spanOf(route: Route, subLine: Geometry): [Spot, Spot] {
  const other = new Route(subLine, { metric: route.track.metric });
  commonSRID(route.track.line.srid, subLine.srid);
  if (other.track.size === 0) throw emptyLineError();
  const margin = 1e-9 * other.ruler.total;
  const forwards = bestFit(route, other, false, margin);
  const backwards = bestFit(route, other, true, margin);
  const isBackwards =
    backwards.miss < forwards.miss - margin ||
    (backwards.miss <= forwards.miss + margin && backwards.detour <= margin && forwards.detour > margin);
  return isBackwards ? [backwards.end, backwards.start] : [forwards.start, forwards.end];
}

/**
 * Follows the sub-line's vertices in order, which tells one pass of a loop from another. The line may visit them
 * by a longer way first, so a later pass that is as close and of a better length is preferred.
 */
function bestFit(
  { projector, ruler }: Route,
  { track, ruler: { total } }: Route,
  reversed: boolean,
  margin: number,
): Fit {
  // How many passes through a sub-line's start are tried, which keeps the search linear.
  const MOST_PASSES = 32;
  let best: Fit = { start: START, end: START, miss: Infinity, detour: Infinity };
  let from = START;
  for (let pass = 0; pass < MOST_PASSES && best.detour > margin; pass++) {
    let start = from;
    let end = from;
    let miss = 0;
    for (let i = 0; i < track.size; i++) {
      end = projector.nearest(track.vertex(reversed ? track.size - 1 - i : i), end);
      if (i === 0) start = end;
      miss += projector.distance;
    }
    // A start that is only where the search began is no new pass.
    if (pass > 0 && (miss > best.miss + margin || compareSpots(start, from) === 0)) break;
    const excess = ruler.lengthAt(end) - ruler.lengthAt(start) - total;
    if (Math.abs(excess) < best.detour) best = { start, end, miss, detour: Math.abs(excess) };
    // No pass ends sooner than this one, so the right one starts at least the excess later.
    from = ruler.spotAt(ruler.clamp(ruler.lengthAt(start) + Math.max(1e-6 * total, excess - 1e-9 * ruler.total)));
  }
  return best;
}
