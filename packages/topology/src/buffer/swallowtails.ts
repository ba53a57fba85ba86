// Where a segment is too short for its corner to be cut, the raw curve overshoots, makes a detour and crosses itself on
// the way on. That loop is a swallowtail. Noding would find it, but a look along the curve either way is far quicker.
//
// Take the corner's two offsets as level, with the detour running back from the end of one to the start of the other.
// If the curve runs steadily over that whole span both before the detour and after it, and the two stretches cross just
// once, then the loop is under both. Each has swept it, so the winding number there has one to spare, as at a cut corner.
// A few detours in a row make one swallowtail, if all that is between them stays under those stretches too.
import { crossingPoint, hypot, orient, segmentsMeet } from "@planimeter/core/internal";

/** From the offset of a detour's first point to that of its last. */
const DETOUR_SPAN = 6;
/** No more segments are followed either way, which keeps the work in proportion to the curve. */
const MOST_STEPS = 24;
/** A longer row of detours is seldom buried whole. */
const LONGEST_ROW = 3;
/** In distances, that of a turn of 120 degrees. Towards a hairpin, the loop reaches across the base curve to the far side. */
const WIDEST_SPAN = 1.73;
const NONE = -1;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Takes the plain swallowtails out of a curve of X and Y, given the offsets of its detours. Gives its new length. */
export function trimSwallowtails(
  xy: Float64Array,
  length: number,
  detours: readonly number[],
  distance: number,
): number {
  const trimmer = new Trimmer(xy, distance);
  for (let i = 0; i < detours.length; i++)
    trimmer.pass(detours[i], i + 1 < detours.length ? detours[i + 1] : length - 2);
  return trimmer.keepThrough(length - 2) + 2;
}

/** Works in place: what is kept is moved down over what is not. */
class Trimmer {
  readonly #xy: Float64Array;
  readonly #distance: number;
  #read = 0;
  #written = 0;
  /** Among the kept points, the start of each detour that has had to stay. */
  readonly #stayed: number[] = [];
  /** The first point of the detours in hand, among those kept, and their last, as it was read. */
  #tip = 0;
  #tail = 0;

  constructor(xy: Float64Array, distance: number) {
    this.#xy = xy;
    this.#distance = distance;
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
    const stayed = this.#stayed;
    stayed.push(this.keepThrough(detour + DETOUR_SPAN) - DETOUR_SPAN);
    this.#tail = this.#read - 2;
    for (let i = stayed.length - 1; i >= 0 && i >= stayed.length - LONGEST_ROW; i--) {
      this.#tip = stayed[i];
      if (this.#written - this.#tip > 2 * MOST_STEPS || !this.#isNarrow()) return;
      const last = this.#endOfSpan(latest);
      const first = last === NONE ? NONE : this.#startOfSpan(i > 0 ? stayed[i - 1] + DETOUR_SPAN : 0);
      if (first === NONE || !this.#cutAtOnlyCrossing(first, last)) continue;
      while (stayed.length > i) stayed.pop();
      return;
    }
  }

  #isNarrow(): boolean {
    const xy = this.#xy;
    return hypot(xy[this.#tip] - xy[this.#tail], xy[this.#tip + 1] - xy[this.#tail + 1]) < WIDEST_SPAN * this.#distance;
  }

  /** Whether b is further than a in the direction from the tail to the tip. */
  #isAhead(a: number, b: number): boolean {
    const xy = this.#xy;
    const tip = this.#tip;
    const tail = this.#tail;
    return (xy[b] - xy[a]) * (xy[tip] - xy[tail]) + (xy[b + 1] - xy[a + 1]) * (xy[tip + 1] - xy[tail + 1]) > 0;
  }

  /** The segment that passes the tail, if the curve runs steadily from there to the tip. */
  #startOfSpan(earliest: number): number {
    const first = Math.max(earliest, this.#tip - 2 * MOST_STEPS);
    for (let at = this.#tip - 2; at >= first && this.#isAhead(at, at + 2); at -= 2)
      if (this.#isAhead(at, this.#tail)) return at;
    return NONE;
  }

  /** The segment that passes the tip, if the curve runs steadily there from the tail. */
  #endOfSpan(latest: number): number {
    const last = Math.min(latest, this.#tail + 2 * MOST_STEPS);
    for (let at = this.#tail + 2; at <= last && this.#isAhead(at - 2, at); at += 2)
      if (this.#isAhead(this.#tip, at)) return at - 2;
    return NONE;
  }

  /** Goes along both stretches at once. The one that leaves the tail must start inside the other, and come out for good. */
  #cutAtOnlyCrossing(first: number, last: number): boolean {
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
    if (crossed === NONE || !this.#findCrossing(crossed, crosser)) return false;
    const isRow = this.#written - 2 > this.#tip + DETOUR_SPAN;
    if (isRow && !this.#isRowBuried(first, crossed, crosser, last)) return false;
    this.#xy[crossed + 2] = crossing[0];
    this.#xy[crossed + 3] = crossing[1];
    this.#written = crossed + 4;
    this.#read = crosser + 2;
    return true;
  }

  #sideOf(segment: number, point: number): number {
    const xy = this.#xy;
    return orient(xy[segment], xy[segment + 1], xy[segment + 2], xy[segment + 3], xy[point], xy[point + 1]);
  }

  /** False if rounding has hidden that the two segments do not cross. */
  #findCrossing(i: number, j: number): boolean {
    const xy = this.#xy;
    if (this.#sideOf(i, j) * this.#sideOf(i, j + 2) >= 0 || this.#sideOf(j, i) * this.#sideOf(j, i + 2) >= 0)
      return false;
    crossingPoint(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3], crossing);
    return true;
  }

  #isRowBuried(first: number, crossed: number, crosser: number, last: number): boolean {
    return this.#staysInSpan() && this.#staysUnder(first, crossed, true) && this.#staysUnder(crosser, last, false);
  }

  /** Whether a row of detours is all between its tail and its tip. */
  #staysInSpan(): boolean {
    for (let at = this.#tip + 2; at < this.#written - 2; at += 2)
      if (!(this.#isAhead(this.#tail, at) && this.#isAhead(at, this.#tip))) return false;
    return true;
  }

  /** Whether a row of detours is clear of the segments from `first` to `last`, which end at the crossing or start there. */
  #staysUnder(first: number, last: number, endsAtCrossing: boolean): boolean {
    const xy = this.#xy;
    for (let i = first; i <= last; i += 2) {
      const isCut = i === (endsAtCrossing ? last : first);
      const from = isCut && !endsAtCrossing ? i + 2 : i;
      const x = isCut ? crossing[0] : xy[i + 2];
      const y = isCut ? crossing[1] : xy[i + 3];
      for (let j = this.#tip; j + 2 < this.#written; j += 2)
        if (segmentsMeet(xy[from], xy[from + 1], x, y, xy[j], xy[j + 1], xy[j + 2], xy[j + 3])) return false;
    }
    return true;
  }
}
