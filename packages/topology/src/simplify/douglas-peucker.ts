import { type Gauge, segmentDistanceSquared } from "@planimeter/core/internal";
import { DISC_SIZE, Discs, discOf } from "./discs.js";

/** Splitting that is still this deep in a span this long is peeling off a vertex at a time, which takes quadratic time. */
const DEEPEST = 100;
const LONG_SPAN = 512;
/** A span with more vertices than this is searched disc by disc. */
const LONGEST_SCANNED = 6 * DISC_SIZE;
/** Far more than the share of a squared distance that rounding can change. */
const MARGIN = 1e-9;
/** Between these, a product has neither underflowed nor overflowed. */
const LEAST_PRODUCT = 1e-290;
const GREATEST_PRODUCT = 1e290;

/** A vertex beside a segment is surely within a squared distance of it if its cross product, squared, is below this. */
function surelyNearer(squared: number, lengthSquared: number): number {
  const product = squared * lengthSquared;
  return product > LEAST_PRODUCT && product < GREATEST_PRODUCT ? product * (1 - MARGIN) : 0;
}

/** Decides which vertices of flat X and Y to keep. */
export class DouglasPeucker {
  readonly xy: Float64Array;
  /** 1 for each vertex that is kept. */
  readonly isKept: Uint8Array;
  readonly tolerance: number;
  readonly #gauge: Gauge | undefined;
  #discs: Discs | undefined;
  // The furthest vertex so far in a search, and its squared distance.
  #furthest = -1;
  #most = Number.NaN;
  /** Vertices that are plainly nearer than this do not matter to the search. */
  #floor = Number.NaN;

  /** With a gauge, the tolerance is in its units, and no longer in those of X and Y. */
  constructor(xy: Float64Array, tolerance: number, gauge?: Gauge) {
    this.#gauge = gauge;
    this.xy = xy;
    this.isKept = new Uint8Array(xy.length / 2);
    this.tolerance = tolerance;
  }

  /** How far the vertices between two stray from the segment that joins them. */
  deviation(from: number, to: number): number {
    if (to - from < 2) return 0;
    this.#floor = 0;
    this.#findFurthest(from, to);
    return Math.sqrt(this.#most);
  }

  /** How far any one vertex is from the segment that joins two others. */
  distanceFrom(vertex: number, from: number, to: number): number {
    const { xy } = this;
    const [v, a, b] = [2 * vertex, 2 * from, 2 * to];
    return Math.sqrt(segmentDistanceSquared(xy[v], xy[v + 1], xy[a], xy[a + 1], xy[b], xy[b + 1]));
  }

  /** A vertex between two that is beyond the tolerance, or else -1. */
  stray(from: number, to: number): number {
    if (this.#gauge) return this.#gauge(from, to, this.tolerance);
    if (to - from < 2) return -1;
    this.#floor = Math.max(0, this.tolerance);
    this.#findFurthest(from, to);
    return Math.sqrt(this.#most) <= this.tolerance ? -1 : this.#furthest;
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

  #findFurthest(from: number, to: number): void {
    // A tie goes to the middle, or a regular zigzag would take quadratic time. It is also a good first guess.
    const middle = (from + to) >> 1;
    this.#furthest = middle;
    this.#most = 0;
    this.#scan(from, to, middle, middle + 1);
    let start = from + 1;
    if (to - from > LONGEST_SCANNED) {
      this.#discs ??= new Discs(this.xy);
      const floor = Math.max(this.#floor, this.#discs.measure(from, to));
      this.#floor = floor;
      const { reaches } = this.#discs;
      for (let disc = discOf(from) + 1, end = discOf(to); disc < end; disc++) {
        if (!(reaches[disc] < floor)) continue;
        if (start < disc * DISC_SIZE) this.#scan(from, to, start, disc * DISC_SIZE);
        start = (disc + 1) * DISC_SIZE;
      }
    }
    this.#scan(from, to, start, to);
  }

  /** Tries the vertices from `start` up to `end` against the segment between `from` and `to`. */
  #scan(from: number, to: number, start: number, end: number): void {
    const { xy } = this;
    const ax = xy[2 * from];
    const ay = xy[2 * from + 1];
    const bx = xy[2 * to];
    const by = xy[2 * to + 1];
    const dx = bx - ax;
    const dy = by - ay;
    const lengthSquared = dx * dx + dy * dy;
    const middle = (from + to) / 2;
    const floor = this.#floor * this.#floor;
    let furthest = this.#furthest;
    let most = this.#most;
    let nearer = surelyNearer(Math.max(most, floor), lengthSquared);
    for (let i = start; i < end; i++) {
      const x = xy[2 * i];
      const y = xy[2 * i + 1];
      // Most vertices lie beside the segment and plainly nearer, which shows with no division.
      const along = (x - ax) * dx + (y - ay) * dy;
      const across = (x - ax) * dy - (y - ay) * dx;
      if (across * across < nearer && along > 0 && along < lengthSquared) continue;
      const squared = segmentDistanceSquared(x, y, ax, ay, bx, by);
      if (squared < most || (squared === most && Math.abs(i - middle) >= Math.abs(furthest - middle))) continue;
      most = squared;
      furthest = i;
      nearer = surelyNearer(Math.max(most, floor), lengthSquared);
    }
    this.#furthest = furthest;
    this.#most = most;
  }
}
