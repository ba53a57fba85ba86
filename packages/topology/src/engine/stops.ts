// Where rings cross, for rings that meet in no other way and with room to spare.
//
// Rounding moves a crossing by far less than the leeway, and never out of the box of either segment. So if no vertex is
// within the leeway of another segment whose box it could share, and no crossing is within it of a third, the rounded
// rings cross just as the true ones do. The search for crossings shows all that as it goes, with plain arithmetic.
import { somePairWithin, spansMeet } from "@planimeter/core/internal";
import { fitsSieve, somePairBySieve } from "../sweep/sieve.js";
import { leewayOf, marginOf } from "./leeway.js";
import { arena, type Linework, treeOf, vertexCount } from "./linework.js";

/** Keeping them in order takes time that grows with the square of this. */
export const MOST_STOPS = 1000;

/**
 * The places at which a walk along the rings must stop. They are numbered in pairs: `stop` and `stop ^ 1` are one
 * crossing, on each of its segments. A vertex that is made a stop has a pair to itself.
 */
export class Stops {
  count = 0;
  pairCount = 0;
  /** In order along the rings. */
  readonly order: Int32Array = arena.ints(MOST_STOPS);
  readonly segments: Int32Array = arena.ints(MOST_STOPS);
  /** 1 where the ring passes to the left of the segment that it crosses, -1 to the right, and 0 at a vertex. */
  readonly sides: Int32Array = arena.ints(MOST_STOPS);
  /** The fractions of its segment between which each is within the leeway of the other segment's line. */
  readonly #from: Float64Array = arena.doubles(MOST_STOPS);
  readonly #to: Float64Array = arena.doubles(MOST_STOPS);
  readonly #work: Linework;
  readonly #leeway: number;

  constructor(work: Linework) {
    this.#work = work;
    this.#leeway = leewayOf(work);
  }

  /** Gives the stop. Vertices are added before crossings. */
  addVertex(vertex: number): number {
    const stop = 2 * this.pairCount++;
    this.sides[stop] = this.#from[stop] = this.#to[stop] = 0;
    this.#insert(stop, vertex);
    return stop;
  }

  /** False if the rings touch, or nearly do, or cross too often. Each must have four segments or more. */
  addCrossings(): boolean {
    const work = this.#work;
    if (this.#leeway === Infinity) return false;
    const isUnclear = (a: number, b: number): boolean => b !== a + 1 && !this.#meet(a, b);
    return !(fitsSieve(vertexCount(work))
      ? somePairBySieve(work, isUnclear, {})
      : somePairWithin(treeOf(work), isUnclear));
  }

  /** True if the segments are clearly apart, or clearly cross. */
  #meet(first: number, second: number): boolean {
    const { xy } = this.#work;
    const ax = xy[2 * first];
    const ay = xy[2 * first + 1];
    const bx = xy[2 * first + 2];
    const by = xy[2 * first + 3];
    const cx = xy[2 * second];
    const cy = xy[2 * second + 1];
    const dx = xy[2 * second + 2];
    const dy = xy[2 * second + 3];
    // How far each end is to the left of the other segment, times the length of that.
    const c = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const d = (bx - ax) * (dy - ay) - (by - ay) * (dx - ax);
    const ofFirst = marginOf(bx - ax, by - ay, this.#leeway);
    const isSecondClear = Math.abs(c) > ofFirst && Math.abs(d) > ofFirst;
    if (isSecondClear && c > 0 === d > 0) return true;
    const a = (dx - cx) * (ay - cy) - (dy - cy) * (ax - cx);
    const b = (dx - cx) * (by - cy) - (dy - cy) * (bx - cx);
    const ofSecond = marginOf(dx - cx, dy - cy, this.#leeway);
    const isFirstClear = Math.abs(a) > ofSecond && Math.abs(b) > ofSecond;
    if (isFirstClear && a > 0 === b > 0) return true;
    if (!(isFirstClear && isSecondClear))
      return this.#closesRing(first, second) || !(spansMeet(ax, bx, cx, dx) && spansMeet(ay, by, cy, dy));
    const stop = 2 * this.pairCount++;
    if (stop >= MOST_STOPS) return false;
    this.#place(stop, a, b, ofSecond);
    this.#place(stop + 1, c, d, ofFirst);
    return this.#insert(stop, first) && this.#insert(stop + 1, second);
  }

  #closesRing(a: number, b: number): boolean {
    const { starts } = this.#work;
    const path = starts.indexOf(Math.min(a, b));
    return path >= 0 && starts[path + 1] === Math.max(a, b) + 2;
  }

  /** From how far the two ends of the stop's segment are to the left of the other. */
  #place(stop: number, start: number, end: number, margin: number): void {
    const side = end > 0 ? 1 : -1;
    this.sides[stop] = side;
    this.#from[stop] = (start + side * margin) / (start - end);
    this.#to[stop] = (start - side * margin) / (start - end);
  }

  /** False if the stop is too near to another for their order to be sure. */
  #insert(stop: number, segment: number): boolean {
    const { order, segments } = this;
    segments[stop] = segment;
    let at = this.count++;
    for (; at > 0; at--) {
      const other = order[at - 1];
      if (segments[other] < segment || (segments[other] === segment && this.#to[other] < this.#from[stop])) break;
      if (segments[other] === segment && this.#from[other] <= this.#to[stop]) return false;
      order[at] = other;
    }
    order[at] = stop;
    return true;
  }
}
