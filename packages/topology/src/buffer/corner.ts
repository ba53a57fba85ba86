import { hypot, orient } from "@planimeter/core/internal";

/** The sine of a turn so slight that one point does for both offsets: it is out by under 1e-12 of the distance. */
export const STRAIGHT_SINE = 1e-6;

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
