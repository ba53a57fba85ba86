import { type Gauge, segmentDistanceSquared } from "@planimeter/core/internal";

/** Splitting that is still this deep in a span this long is peeling off a vertex at a time, which takes quadratic time. */
const DEEPEST = 100;
const LONG_SPAN = 512;

/** Decides which vertices of flat X and Y to keep. */
export class DouglasPeucker {
  readonly xy: Float64Array;
  /** 1 for each vertex that is kept. */
  readonly isKept: Uint8Array;
  readonly tolerance: number;
  readonly #gauge: Gauge | undefined;
  #furthest = -1;

  /** With a gauge, the tolerance is in its units, and no longer in those of X and Y. */
  constructor(xy: Float64Array, tolerance: number, gauge?: Gauge) {
    this.#gauge = gauge;
    this.xy = xy;
    this.isKept = new Uint8Array(xy.length / 2);
    this.tolerance = tolerance;
  }

  /** How far the vertices between two stray from the segment that joins them. */
  deviation(from: number, to: number): number {
    const { xy } = this;
    const [ax, ay, bx, by] = [xy[2 * from], xy[2 * from + 1], xy[2 * to], xy[2 * to + 1]];
    const middle = (from + to) / 2;
    let most = -1;
    for (let i = from + 1; i < to; i++) {
      const squared = segmentDistanceSquared(xy[2 * i], xy[2 * i + 1], ax, ay, bx, by);
      // A tie goes to the middle, or a regular zigzag would take quadratic time.
      if (squared < most || (squared === most && Math.abs(i - middle) >= Math.abs(this.#furthest - middle))) continue;
      most = squared;
      this.#furthest = i;
    }
    return Math.sqrt(Math.max(most, 0));
  }

  /** A vertex between two that is beyond the tolerance, or else -1. */
  stray(from: number, to: number): number {
    if (this.#gauge) return this.#gauge(from, to, this.tolerance);
    return this.deviation(from, to) <= this.tolerance ? -1 : this.#furthest;
  }

  /** Keeps both ends, and between them as few as leave the rest within the tolerance. */
  simplify(first: number, last: number): void {
    this.isKept[first] = this.isKept[last] = 1;
    for (const spans = [first, last, 0]; spans.length > 0; ) {
      const depth = spans.pop() as number;
      const to = spans.pop() as number;
      const from = spans.pop() as number;
      const stray = this.stray(from, to);
      if (stray < 0) continue;
      const split = depth > DEEPEST && to - from > LONG_SPAN ? (from + to) >> 1 : stray;
      this.isKept[split] = 1;
      spans.push(from, split, depth + 1, split, to, depth + 1);
    }
  }

  /** Keeps one more vertex of a span, however near it is, and whatever that calls for. */
  refine(from: number, to: number): void {
    this.deviation(from, to);
    const furthest = this.#furthest;
    this.simplify(from, furthest);
    this.simplify(furthest, to);
  }

  /** The kept vertices from one to another. */
  kept(first: number, last: number): number[] {
    const found: number[] = [];
    for (let vertex = first; vertex <= last; vertex++) if (this.isKept[vertex]) found.push(vertex);
    return found;
  }
}
