const FIRST_SIZE = 1 << 18;
/** A larger buffer is let go at the next reset, so that one huge operation does not pin its memory. */
const LARGEST_KEPT = 1 << 24;

/**
 * Working arrays cut from one reused buffer, since a typed array of its own costs more than a small overlay's arithmetic.
 * They hold whatever was there before, and are good until the next reset. No result may point into one.
 */
export class Arena {
  #buffer = new ArrayBuffer(0);
  #used = 0;

  reset(): this {
    if (this.#buffer.byteLength > LARGEST_KEPT) this.#buffer = new ArrayBuffer(LARGEST_KEPT);
    this.#used = 0;
    return this;
  }

  readonly take = (byteLength: number): { buffer: ArrayBuffer; offset: number } => {
    const offset = this.#claim(byteLength);
    return { buffer: this.#buffer, offset };
  };

  doubles(length: number): Float64Array {
    const offset = this.#claim(8 * length);
    return new Float64Array(this.#buffer, offset, length);
  }

  ints(length: number): Int32Array {
    const offset = this.#claim(4 * length);
    return new Int32Array(this.#buffer, offset, length);
  }

  #claim(byteLength: number): number {
    const size = 8 * Math.ceil(byteLength / 8);
    if (this.#used + size > this.#buffer.byteLength) {
      // Arrays that are already out keep the old buffer alive.
      this.#buffer = new ArrayBuffer(
        Math.max(FIRST_SIZE, size, Math.min(2 * this.#buffer.byteLength, 4 * LARGEST_KEPT)),
      );
      this.#used = 0;
    }
    this.#used += size;
    return this.#used - size;
  }
}
