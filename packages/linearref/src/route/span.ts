// Where a sub-line lies along a line.
import type { Geometry } from "@planimeter/core";
import { commonSRID } from "@planimeter/core/internal";
import { emptyLineError } from "./parts.js";
import { NEXT_PASS_STEP } from "./projector.js";
import { Route } from "./route.js";
import { compareLocations, START, type Track, type TrackLocation } from "./track.js";

/** How many passes through a sub-line's start are tried, which keeps the search linear. */
const MOST_PASSES = 32;
/** Sums over a line that differ by less than this share of its length are equal: it allows for millions of roundings. */
const SUM_TOLERANCE = 1e-9;

/** One way to lay a sub-line along a line. */
interface Fit {
  start: TrackLocation;
  end: TrackLocation;
  /** The sum of the distances from the sub-line's vertices to the line. */
  miss: number;
  /** How much the stretch differs from the sub-line in length. */
  detour: number;
}

/** Where a sub-line starts and ends. One that runs against the line has its end first. */
export function spanOf(route: Route, subLine: Geometry): [TrackLocation, TrackLocation] {
  const other = new Route(subLine, { metric: route.track.metric });
  commonSRID(route.track.line.srid, subLine.srid);
  if (other.track.size === 0) throw emptyLineError();
  const margin = SUM_TOLERANCE * other.chainage.total;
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
function bestFit(route: Route, subLine: Route, reversed: boolean, margin: number): Fit {
  const { chainage } = route;
  const { total } = subLine.chainage;
  let best: Fit = { start: START, end: START, miss: Infinity, detour: Infinity };
  let from = START;
  for (let pass = 0; pass < MOST_PASSES && best.detour > margin; pass++) {
    const { start, end, miss } = follow(route, subLine.track, reversed, from);
    // A start that is only where the search began is no new pass.
    if (pass > 0 && (miss > best.miss + margin || compareLocations(start, from) === 0)) break;
    const excess = chainage.lengthAt(end) - chainage.lengthAt(start) - total;
    if (Math.abs(excess) < best.detour) best = { start, end, miss, detour: Math.abs(excess) };
    // No pass ends sooner than this one, so the right one starts at least the excess later.
    const step = Math.max(NEXT_PASS_STEP * total, excess - SUM_TOLERANCE * chainage.total);
    from = chainage.locationAt(chainage.clamp(chainage.lengthAt(start) + step));
  }
  return best;
}

/** Projects each vertex of a sub-line at or after the one before it, and the first at or after `from`. */
function follow({ projector }: Route, subLine: Track, reversed: boolean, from: TrackLocation): Omit<Fit, "detour"> {
  let start = from;
  let end = from;
  let miss = 0;
  for (let i = 0; i < subLine.size; i++) {
    const { location, distance } = projector.project(subLine.vertex(reversed ? subLine.size - 1 - i : i), end);
    if (i === 0) start = location;
    end = location;
    miss += distance;
  }
  return { start, end, miss };
}
