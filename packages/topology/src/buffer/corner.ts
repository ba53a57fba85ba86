import { hypot, orient } from "@planimeter/core/internal";

/** The sine of a turn so slight that one point does for both offsets: it is out by under 1e-12 of the distance. */
export const STRAIGHT_SINE = 1e-6;
/**
 * The cosine of a turn of 172 degrees. The offsets' crossing is divided by 1 + cosine, which loses digits beyond it.
 */
const HAIRPIN_COSINE = -0.99;
/** The cosine of a turn of 2.6 degrees. A slighter outer corner may be drawn as straight, so it is not relied on. */
const SLIGHT_COSINE = 0.999;

/**
 * Where one segment of a base curve gives way to the next. It is moved along the curve, so that each segment is measured
 * once. Its numbers stay here, since V8 allocates any double that is passed to a long function.
 */
export class Corner {
  /** The unit normal to the right of the segment that arrives. */
  px: number = Number.NaN;
  py: number = Number.NaN;
  /** That of the segment that leaves. */
  qx: number = Number.NaN;
  qy: number = Number.NaN;
  /** The lengths of the two. */
  before: number = Number.NaN;
  after: number = Number.NaN;
  /** Of the angle through which the path turns, either way. */
  cos: number = Number.NaN;
  sin: number = Number.NaN;
  /** Whether it turns right. */
  isInner = false;

  /** Sets off along the segment from a to b. */
  leave(xy: ArrayLike<number>, a: number, b: number): void {
    this.px = this.qx;
    this.py = this.qy;
    this.before = this.after;
    this.after = hypot(xy[b] - xy[a], xy[b + 1] - xy[a + 1]);
    this.qx = (xy[b + 1] - xy[a + 1]) / this.after;
    this.qy = (xy[a] - xy[b]) / this.after;
  }

  /** Having left a for b, turns there towards c. */
  turn(xy: ArrayLike<number>, a: number, b: number, c: number): void {
    this.leave(xy, b, c);
    const leftward = this.px * this.qy - this.py * this.qx;
    this.cos = this.px * this.qx + this.py * this.qy;
    this.sin = Math.abs(leftward);
    this.isInner =
      this.sin > STRAIGHT_SINE ? leftward < 0 : orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) < 0;
  }
}

/**
 * Whether an inner corner can turn at the crossing of its offsets, with no detour. What is cut away must be held by
 * both strips, or else by the strips and whatever is at their far ends.
 */
export function hasRoomToCut({ before, after, cos, sin }: Corner, distance: number, inmost: number): boolean {
  const room = Math.min(before, after) / distance;
  // How far back along each segment the offsets cross: the tangent of half the turn.
  const setBack = sin / (1 + cos);
  const offsetsCross = cos > HAIRPIN_COSINE && room >= setBack;
  // The corner of each strip reaches `sin` along the other segment.
  const isInBothStrips = room >= sin;
  // The crossing is no further from the vertex than is the end of a detour at the segment's far end.
  const isHeldByFarEnds = room * room >= setBack * setBack + 1 - inmost * inmost;
  return offsetsCross && (isInBothStrips || isHeldByFarEnds);
}

/**
 * Cutting a corner short takes one from the winding number where two strips overlap. If every corner of a ring were cut,
 * a point in all the strips would be left with none, so one corner must go the long way. -1 if some corner is outer.
 * It moves the corner that it is given.
 */
export function sharpestIfAllInner(corner: Corner, xy: ArrayLike<number>, offsets: readonly number[]): number {
  let sharpest = -1;
  let least = Infinity;
  corner.leave(xy, offsets[offsets.length - 2], offsets[0]);
  for (let i = 0; i + 1 < offsets.length; i++) {
    corner.turn(xy, offsets[i === 0 ? offsets.length - 2 : i - 1], offsets[i], offsets[i + 1]);
    if (corner.cos < SLIGHT_COSINE && !corner.isInner) return -1;
    if (corner.cos < least) [sharpest, least] = [i, corner.cos];
  }
  return sharpest;
}
