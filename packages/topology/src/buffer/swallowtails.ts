// Where a segment is too short for its corner to be cut, the raw curve overshoots, makes a detour and crosses itself on
// the way on. That loop is a swallowtail. Noding would find it, but a look along the curve either way is far quicker.
//
// Take the corner's two offsets as level, with the detour running back from the end of one to the start of the other.
// If the curve runs steadily over that whole span both before the detour and after it, and the two stretches cross just
// once, then the loop is under both. Each has swept it, so the winding number there has one to spare, as at a cut corner.
import { crossingPoint, orient } from "@planimeter/core/internal";

/** From the offset of a detour's first point to that of its last. */
const DETOUR_SPAN = 6;
/** No more segments are followed either way, which keeps the work in proportion to the curve. */
const MOST_STEPS = 24;
const NONE = -1;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Takes the plain swallowtails out of a curve of X and Y, given the offsets of its detours. Gives its new length. */
export function trimSwallowtails(xy: Float64Array, length: number, detours: readonly number[]): number {
  const trimmer = new Trimmer(xy);
  for (let i = 0; i < detours.length; i++)
    trimmer.pass(detours[i], i + 1 < detours.length ? detours[i + 1] : length - 2);
  return trimmer.keepThrough(length - 2) + 2;
}

/** Works in place: what is kept is moved down over what is not. */
class Trimmer {
  readonly #xy: Float64Array;
  #read = 0;
  #written = 0;
  /** Among the kept points, the end of the latest detour that had to stay. */
  #earliest = 0;
  /** The present detour's first point, which is the last one kept, and its last, which is still to be read. */
  #tip = 0;
  #tail = 0;

  constructor(xy: Float64Array) {
    this.#xy = xy;
  }

  /** Gives the offset that this point has afterwards. */
  keepThrough(last: number): number {
    const xy = this.#xy;
    let written = this.#written;
    for (let at = this.#read; at < last + 2; at++) xy[written++] = xy[at];
    this.#read = last + 2;
    this.#written = written;
    return written - 2;
  }

  /** The curve after the detour may be followed as far as the point `latest`. */
  pass(detour: number, latest: number): void {
    this.#tip = this.keepThrough(detour);
    this.#tail = detour + DETOUR_SPAN;
    const first = this.#startOfSpan();
    if (first === NONE || !this.#spansAfter(latest) || !this.#cutAtOnlyCrossing(first))
      this.#earliest = this.#tip + DETOUR_SPAN;
  }

  /** Whether b is further than a in the direction from the tail to the tip. */
  #isAhead(a: number, b: number): boolean {
    const xy = this.#xy;
    const tip = this.#tip;
    const tail = this.#tail;
    return (xy[b] - xy[a]) * (xy[tip] - xy[tail]) + (xy[b + 1] - xy[a + 1]) * (xy[tip + 1] - xy[tail + 1]) > 0;
  }

  /** The segment that passes the tail, if the curve runs steadily from there to the tip. */
  #startOfSpan(): number {
    const earliest = Math.max(this.#earliest, this.#tip - 2 * MOST_STEPS);
    for (let at = this.#tip - 2; at >= earliest && this.#isAhead(at, at + 2); at -= 2)
      if (this.#isAhead(at, this.#tail)) return at;
    return NONE;
  }

  /** Whether the curve runs steadily from the tail until it has passed the tip. */
  #spansAfter(latest: number): boolean {
    const last = Math.min(latest, this.#tail + 2 * MOST_STEPS);
    for (let at = this.#tail + 2; at <= last && this.#isAhead(at - 2, at); at += 2)
      if (this.#isAhead(this.#tip, at)) return true;
    return false;
  }

  /** Goes along both stretches at once. The one that leaves the tail must start inside the other, and come out for good. */
  #cutAtOnlyCrossing(first: number): boolean {
    if (this.#sideOf(first, this.#tail) <= 0) return false;
    let crossed = NONE;
    let crosser = NONE;
    for (let before = first, after = this.#tail; before < this.#tip; ) {
      const isAfterBehind = this.#isAhead(after + 2, before + 2);
      const side = isAfterBehind ? this.#sideOf(before, after + 2) : 0 - this.#sideOf(after, before + 2);
      if (side === 0 || (side > 0 && crossed !== NONE)) return false;
      if (side < 0 && crossed === NONE) {
        crossed = before;
        crosser = after;
      }
      if (isAfterBehind) after += 2;
      else before += 2;
    }
    return crossed !== NONE && this.#cut(crossed, crosser);
  }

  #sideOf(segment: number, point: number): number {
    const xy = this.#xy;
    return orient(xy[segment], xy[segment + 1], xy[segment + 2], xy[segment + 3], xy[point], xy[point + 1]);
  }

  /** Goes straight from one segment to the other where they cross. Rounding may have hidden that they do not. */
  #cut(i: number, j: number): boolean {
    const xy = this.#xy;
    if (this.#sideOf(i, j) * this.#sideOf(i, j + 2) >= 0 || this.#sideOf(j, i) * this.#sideOf(j, i + 2) >= 0)
      return false;
    crossingPoint(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3], crossing);
    xy[i + 2] = crossing[0];
    xy[i + 3] = crossing[1];
    this.#written = i + 4;
    this.#read = j + 2;
    return true;
  }
}
