// Which longitudes a geometry covers.
import type { CoordinateSequence } from "@planimeter/core";
import { eastward, wrapped } from "./wgs84.js";

export type Span = [west: number, east: number];

/** The longitudes that a path passes, as spans that do not cross the antimeridian. */
export function spansOf(path: CoordinateSequence): Span[] {
  const spans: Span[] = [];
  // An edge to or over a pole keeps to the meridians of its ends, so the path starts afresh there.
  const isAtPole = (i: number): boolean => Math.abs(path.getY(i)) === 90;
  const carriesOn = (i: number): boolean => !isAtPole(i) && eastward(path.getX(i - 1), path.getX(i)) !== 180;
  for (let from = 0, to = 1; from < path.size; from = to++) {
    if (isAtPole(from)) continue;
    while (to < path.size && carriesOn(to)) to++;
    spans.push(...spansOfRun(path, from, to));
  }
  return spans.length > 0 || path.size === 0 ? spans : spansOfRun(path, 0, 1);
}

function spansOfRun(path: CoordinateSequence, from: number, to: number): Span[] {
  let [west, east] = [from, from];
  // These count on past ±180.
  let longitude = path.getX(from);
  let [least, most] = [longitude, longitude];
  for (let i = from + 1; i < to; i++) {
    const x = path.getX(i);
    longitude = x + 360 * Math.round((longitude - x) / 360);
    if (longitude < least) [least, west] = [longitude, i];
    if (longitude > most) [most, east] = [longitude, i];
  }
  if (most - least >= 360) return [[-180, 180]];
  const [start, end] = [wrapped(path.getX(west)), wrapped(path.getX(east))];
  return start <= end
    ? [[start, end]]
    : [
        [start, 180],
        [-180, end],
      ];
}

/** All but the widest gap between some spans. It crosses the antimeridian only if that makes it narrower. */
export function narrowestSpan(spans: Span[]): Span {
  spans.sort(([a], [b]) => a - b);
  const first = spans[0][0];
  let reached = first;
  let widest = { width: 0, west: first, east: first };
  for (const [west, east] of spans) {
    if (west - reached > widest.width) widest = { width: west - reached, west, east: reached };
    reached = Math.max(reached, east);
  }
  if (first + 360 - reached >= widest.width) return [first, reached];
  const { west, east } = widest;
  // A span that only touches the antimeridian does not cross it.
  return east === -180 ? [west, 180] : [west === 180 ? -180 : west, east];
}
