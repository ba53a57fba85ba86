// The vertices that an offset curve is drawn from.
import type { CoordinateSequence } from "@planimeter/core";
import { hypot, ordinatesOf, orient, segmentDistanceSquared, strideOf } from "@planimeter/core/internal";
import { Workspace } from "../support/workspace.js";
import type { BufferStyle } from "./style.js";

/**
 * A path's vertices, by their offsets. None repeats the one before it; a closed base curve has its first again at the
 * end.
 */
export interface BaseCurve {
  ordinates: ArrayLike<number>;
  stride: number;
  offsets: number[];
  isClosed: boolean;
  /** Whether it runs against the path. Either way, an offset is that of the path's first vertex at a position. */
  backwards: boolean;
  /** Whether Z or M changes along the path. Then every vertex counts, however straight the path is there. */
  hasProfile: boolean;
}

/** A few units in the last place, relative to an ordinate: how far rounding moves a point that is put on a segment. */
const ROUNDING = 4 * Number.EPSILON;

/** Holds the vertices that are kept while dents are filled, which calls none of the user's code: never live across a callback. */
const dentArena = /* @__PURE__ */ new Workspace();

export function baseCurveOf(path: CoordinateSequence, backwards: boolean): BaseCurve {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const offsets = new Array<number>(path.size);
  const hasProfile = changesInZOrM(ordinates, stride);
  offsets[0] = 0;
  let count = 1;
  for (let at = stride; at < ordinates.length; at += stride) {
    if (ordinates[at] === ordinates[at - stride] && ordinates[at + 1] === ordinates[at + 1 - stride]) continue;
    if (!hasProfile && count > 1 && isOnTheWay(ordinates, offsets[count - 2], offsets[count - 1], at)) count--;
    offsets[count++] = at;
  }
  if (count < offsets.length) offsets.length = count;
  const last = offsets[offsets.length - 1];
  const isClosed = last > 0 && ordinates[0] === ordinates[last] && ordinates[1] === ordinates[last + 1];
  return { ordinates, stride, offsets: backwards ? offsets.reverse() : offsets, isClosed, backwards, hasProfile };
}

/** A line that comes home along the segment that it left by has ends, though they are at one place. */
export function baseCurveOfLine(path: CoordinateSequence, backwards: boolean): BaseCurve {
  const base = baseCurveOf(path, backwards);
  if (!base.isClosed) return base;
  const { ordinates: xy, offsets } = base;
  const [start, out, home] = [offsets[0], offsets[1], offsets[offsets.length - 2]];
  const isSamePlace = xy[out] === xy[home] && xy[out + 1] === xy[home + 1];
  return { ...base, isClosed: !(isSamePlace || isOnTheWay(xy, start, out, home) || isOnTheWay(xy, start, home, out)) };
}

export function reversed(base: BaseCurve): BaseCurve {
  const { offsets } = base;
  const others = new Array<number>(offsets.length);
  for (let i = 0; i < offsets.length; i++) others[i] = offsets[offsets.length - 1 - i];
  return through(base, others, !base.backwards);
}

/** The same path by way of other vertices. It is spelt out, since spreading costs as much as several corners. */
function through(
  { ordinates, stride, isClosed, hasProfile }: BaseCurve,
  offsets: number[],
  backwards: boolean,
): BaseCurve {
  return { ordinates, stride, offsets, isClosed, backwards, hasProfile };
}

/** The offset of the Z and M with which a base curve reaches its vertex number `i`. */
export function arrival(base: BaseCurve, i: number): number {
  return base.hasProfile && base.backwards ? endOfPause(base, base.offsets[i]) : base.offsets[i];
}

/** The offset of the Z and M with which it leaves that vertex. */
export function departure(base: BaseCurve, i: number): number {
  return base.hasProfile && !base.backwards ? endOfPause(base, base.offsets[i]) : base.offsets[i];
}

/** The last of the path's vertices that repeat the position of the one at `first`. */
function endOfPause({ ordinates: xy, stride }: BaseCurve, first: number): number {
  let at = first;
  while (xy[at + stride] === xy[first] && xy[at + stride + 1] === xy[first + 1]) at += stride;
  return at;
}

function changesInZOrM(ordinates: ArrayLike<number>, stride: number): boolean {
  for (let k = 2; k < stride; k++) {
    for (let at = k; at < ordinates.length; at += stride) if (!Object.is(ordinates[at], ordinates[k])) return true;
  }
  return false;
}

/** Whether b is between a and c, to within rounding. */
function isOnTheWay(xy: ArrayLike<number>, a: number, b: number, c: number): boolean {
  const ux = xy[b] - xy[a];
  const uy = xy[b + 1] - xy[a + 1];
  const vx = xy[c] - xy[b];
  const vy = xy[c + 1] - xy[b + 1];
  const span = Math.abs(ux + vx) + Math.abs(uy + vy);
  const noise = ROUNDING * (Math.abs(xy[b]) + Math.abs(xy[b + 1]) + span);
  return Math.abs(ux * vy - uy * vx) <= noise * span && ux * vx + uy * vy > 0;
}

/**
 * Fills in dents on the right that a buffer of this distance cannot get into. They would add nothing to the outline,
 * and yet their offsets cross each other more, the greater the distance.
 */
export function fillDents(base: BaseCurve, distance: number, style: BufferStyle, protectsEnds: boolean): BaseCurve {
  if (base.hasProfile) return base;
  const { ordinates: xy, offsets } = base;
  const deepest = style.dentTolerance * distance;
  // Round two points this close, circles leave no dent deeper than the tolerance, however deep the base curve's own is.
  // The depth between two such circles is about gap² / (8 × distance).
  const narrow = style.join === "round" ? Math.sqrt(8 * style.dentTolerance) * distance : 0;
  // A cap joins the two sides, and would fold back on itself if they did not end in the same segment.
  const second = base.isClosed ? -1 : offsets[1];
  const penultimate = base.isClosed ? -1 : offsets[offsets.length - 2];
  dentArena.reset();
  const kept = dentArena.ints(offsets.length);
  let count = 0;
  /** How far the segment that ends at each kept vertex may be from what it replaces. */
  const errors = dentArena.doubles(offsets.length);
  for (const c of offsets) {
    let error = 0;
    while (count > 1) {
      const a = kept[count - 2];
      const b = kept[count - 1];
      if (b === second || b === penultimate) break;
      if (orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) >= 0) break;
      const chord = hypot(xy[c] - xy[a], xy[c + 1] - xy[a + 1]);
      const depth = Math.sqrt(segmentDistanceSquared(xy[b], xy[b + 1], xy[a], xy[a + 1], xy[c], xy[c + 1]));
      const filled = Math.max(error, errors[count - 1]) + depth;
      const isShortDent = chord <= narrow && depth <= distance;
      if ((filled > deepest && !isShortDent) || (protectsEnds && isNearAnEnd(base, b, 2 * distance))) break;
      error = Math.min(filled, isShortDent ? deepest : Infinity);
      count--;
    }
    kept[count] = c;
    errors[count++] = error;
  }
  if (count === offsets.length) return base;
  const remaining = new Array<number>(count);
  for (let i = 0; i < count; i++) remaining[i] = kept[i];
  return through(base, remaining, base.backwards);
}

function isNearAnEnd({ ordinates: xy, offsets }: BaseCurve, at: number, reach: number): boolean {
  const isNear = (end: number): boolean => hypot(xy[at] - xy[end], xy[at + 1] - xy[end + 1]) < reach;
  return isNear(offsets[0]) || isNear(offsets[offsets.length - 1]);
}
