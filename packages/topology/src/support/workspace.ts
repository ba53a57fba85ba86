import { Arena } from "./arena.js";

/** The length of every array that is kept. It holds the vertices of most operations. */
const KEPT_LENGTH = 1024;
/** Of each type. An operation takes about 30 arrays, and a few more for each round of noding. */
const MOST_KEPT = 64;

/**
 * An arena for operations that take many arrays. Even a view of a buffer costs as much as the work on several vertices,
 * so short arrays are kept whole and handed out again. An array may therefore be longer than was asked for.
 */
export class Workspace {
  readonly #arena = new Arena();
  readonly #doubles: Float64Array[] = [];
  readonly #ints: Int32Array[] = [];
  #doublesOut = 0;
  #intsOut = 0;

  readonly take: Arena["take"] = this.#arena.take;

  reset(): void {
    this.#arena.reset();
    this.#doublesOut = this.#intsOut = 0;
  }

  doubles(least: number): Float64Array {
    if (least > KEPT_LENGTH || this.#doublesOut === MOST_KEPT) return this.#arena.doubles(least);
    if (this.#doublesOut === this.#doubles.length) this.#doubles.push(new Float64Array(KEPT_LENGTH));
    return this.#doubles[this.#doublesOut++];
  }

  ints(least: number): Int32Array {
    if (least > KEPT_LENGTH || this.#intsOut === MOST_KEPT) return this.#arena.ints(least);
    if (this.#intsOut === this.#ints.length) this.#ints.push(new Int32Array(KEPT_LENGTH));
    return this.#ints[this.#intsOut++];
  }

  /** Whole numbers, of which the first `count` are `value`. */
  filled(count: number, value: number): Int32Array {
    const ints = this.ints(count);
    if (count > KEPT_LENGTH) return ints.fill(value);
    // A call of `fill` costs more than a short loop.
    for (let i = 0; i < count; i++) ints[i] = value;
    return ints;
  }
}
