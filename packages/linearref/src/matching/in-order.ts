import type { Coordinate } from "@planimeter/core";
import type { Route } from "../route/route.js";
import { compareLocations, type TrackLocation, trackLocation } from "../route/track.js";
import { candidateSegments } from "./candidates.js";
import { type Block, extend } from "./pool.js";

/** Totals that differ by less than this share of the line's length differ only by rounding, and the earlier match stays. */
const TIE = 1e-13;

/** A location for each stop, never going back, with the least total distance. Of equally good matches, an early one. */
export function matchInOrder(route: Route, stops: readonly Coordinate[]): TrackLocation[] {
  const projections = stops.map((stop) => route.projector.project(stop));
  const nearest = projections.map(({ location }) => location);
  const floors = projections.map(({ distance }) => distance);
  if (nearest.every((location, i) => i === 0 || compareLocations(nearest[i - 1], location) <= 0)) return nearest;

  // A good match that is found quickly lets the full search drop nearly everything.
  const guess = bestMatch(route, stops, candidateSegments(route, stops, floors));
  const best = bestMatch(route, stops, candidateSegments(route, stops, floors, guess?.total ?? Infinity));
  const locations = new Array<TrackLocation>(stops.length);
  for (let block = best, end = stops.length; block; end = block.first, block = block.previous) {
    locations.fill(trackLocation(block.segment, block.fraction), block.first, end);
  }
  return locations;
}

/** The last block of the best match that keeps each stop to its candidates. */
function bestMatch(
  { track, chainage }: Route,
  stops: readonly Coordinate[],
  candidates: readonly number[][],
): Block | undefined {
  const stopsOn = new Map<number, number[]>();
  for (const [i, segments] of candidates.entries()) {
    for (const segment of segments) {
      const indexes = stopsOn.get(segment);
      if (indexes) indexes.push(i);
      else stopsOn.set(segment, [i]);
    }
  }
  const tie = TIE * chainage.total;
  /** The best match of the stops up to each, on the segments so far. */
  const best: (Block | undefined)[] = [];
  for (const [segment, indexes] of [...stopsOn].sort((a, b) => a[0] - b[0])) {
    const [start, end] = [track.vertex(segment), track.vertex(segment + 1)];
    const before = indexes.map((i) => best[i - 1]);
    /** The matches that have the last stop on this segment. They differ in which stop is the first on it. */
    let open: Block[] = [];
    for (const [k, i] of indexes.entries()) {
      const foot = track.metric.project(start, end, stops[i]);
      const earlier: (Block | undefined)[] = indexes[k - 1] === i - 1 ? open : [];
      if (i === 0 || before[k]) earlier.unshift(before[k]);
      open = earlier.map((match) => extend(track, stops, match, i, segment, foot));
      for (const match of open) if (match.total < (best[i]?.total ?? Infinity) - tie) best[i] = match;
    }
  }
  return best[stops.length - 1];
}
