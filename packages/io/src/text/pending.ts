import { copyOrdinates, type Ordinates } from "@planimeter/core/internal";

const FIRST_CAPACITY = 4096;
/** A buffer that has grown past this is let go after use, so that one huge geometry does not pin its memory. */
const LARGEST_KEPT = 1 << 17;
/** The numbers still to come may be shorter than those so far. */
const MARGIN = 1.05;
/** A large buffer that is at least this full is handed over as it is. */
const FULL_ENOUGH = 0.9;

/** The ordinates of the sequence that is being read from a text. */
class PendingOrdinates {
  values: Float64Array = new Float64Array(FIRST_CAPACITY);

  /**
   * Makes more room, keeping the first `length`. They took `done` characters, and the sequence has `left()` more.
   * Fresh memory is slow, so a long sequence gets what it looks like needing in one step.
   */
  grow(length: number, done: number, left: () => number): void {
    const isSmall = 2 * this.values.length <= LARGEST_KEPT;
    const capacity = isSmall ? 2 * this.values.length : Math.max(MARGIN * length * (1 + left() / done), 1.25 * length);
    const larger = new Float64Array(Math.ceil(capacity));
    larger.set(this.values);
    this.values = larger;
  }

  /** The first `length`, as the caller's own. */
  take(length: number): Ordinates {
    const { values } = this;
    this.release();
    const isHandedOver = values !== this.values && length >= FULL_ENOUGH * values.length;
    return isHandedOver ? values.subarray(0, length) : copyOrdinates(values, 0, length);
  }

  release(): void {
    if (this.values.length > LARGEST_KEPT) this.values = new Float64Array(LARGEST_KEPT);
  }
}

/** All parsers share it, as making one costs more than reading a small geometry. They call no user's code while it is in use. */
export const pending: PendingOrdinates = /* @__PURE__ */ new PendingOrdinates();
