// One query of a short line is answered sooner by walking along it than by measuring and indexing it first.
import { Coordinate, LineString } from "@planimeter/core";
import {
  hypot,
  isComputable,
  nearestFraction,
  type Ordinates,
  ordinatesOf,
  segmentDistanceSquared,
} from "@planimeter/core/internal";
import { ROUNDING } from "./track.js";

/** In ordinates. Each query walks from the start, so a longer line is worth measuring once. */
const LONGEST_WALKED = 256;

/** The ordinates of a short XY LineString that a Route would accept; undefined for anything else. */
export function walkable(line: unknown): Ordinates | undefined {
  if (!(line instanceof LineString) || line.layout !== "XY") return undefined;
  const xy = ordinatesOf(line.sequence);
  return xy.length <= LONGEST_WALKED && isComputable(sizeOf(xy)) ? xy : undefined;
}

/** No less than the size of any vertex, and NaN if any ordinate is. Many lines are read sooner from last to first. */
function sizeOf(xy: Ordinates): number {
  let size = 0;
  for (let i = xy.length - 2; i >= 0; i -= 2) size += Math.abs(xy[i]) + Math.abs(xy[i + 1]);
  return size;
}

/** The same point, to the bit, as a Route gives. Undefined unless it is strictly inside a segment. */
export function walkTo(xy: Ordinates, length: number): Coordinate | undefined {
  for (let i = 2, before = 0; i < xy.length && before < length; i += 2) {
    const after = before + hypot(xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]);
    if (after > length) return pointInside(xy, i - 2, length, before, after);
    before = after;
  }
  return undefined;
}

/**
 * The same length, to the bit, as a Route gives for the nearest place to a point. Undefined if another place is so
 * nearly as near that the rule for ties may apply.
 */
export function walkToNearest(xy: Ordinates, x: number, y: number): number | undefined {
  let nearest = 0;
  let fraction = 0;
  let least = Infinity;
  let runnerUp = Infinity;
  for (let i = 0; i + 2 < xy.length; i += 2) {
    const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (squared >= runnerUp) continue;
    const own = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    // A vertex is left to the segment that starts there.
    if (own === 1 && i + 4 < xy.length) continue;
    runnerUp = Math.max(least, squared);
    if (squared >= least) continue;
    least = squared;
    nearest = i;
    fraction = own;
  }
  const distance = Math.sqrt(least);
  const isClear = Math.sqrt(runnerUp) - distance > 2 * ROUNDING * (distance + sizeOf(xy) + Math.abs(x) + Math.abs(y));
  return isClear ? lengthTo(xy, nearest, fraction) : undefined;
}

/** The length from the start to a fraction of the segment at offset `at`. */
function lengthTo(xy: Ordinates, at: number, fraction: number): number {
  let before = 0;
  let after = 0;
  for (let i = 0; i <= at; i += 2) {
    before = after;
    after += hypot(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1]);
  }
  return fraction === 1 ? after : Math.min(before + fraction * (after - before), after);
}

/** The point at `length`, if it is strictly inside the XY segment at offset `at`, which runs from `before` to `after`. */
export function pointInside(
  xy: Ordinates,
  at: number,
  length: number,
  before: number,
  after: number,
): Coordinate | undefined {
  const fraction = (length - before) / (after - before);
  if (!(fraction > 0 && fraction < 1)) return undefined;
  return new Coordinate(xy[at] + fraction * (xy[at + 2] - xy[at]), xy[at + 1] + fraction * (xy[at + 3] - xy[at + 1]));
}
