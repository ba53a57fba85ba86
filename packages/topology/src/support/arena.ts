/** In bytes; enough for a small operation never to outgrow it. */
const FIRST_SIZE = 1 << 18;
/** A larger buffer is held only weakly, so that one huge operation does not pin its memory. */
const LARGEST_KEPT = 1 << 22;

/**
 * Working arrays cut from one reused buffer, since a typed array of its own costs more than a small overlay's arithmetic.
 * They hold whatever was there before, and are good until the next reset. No result may point into one.
 * None of the user's code may run while they are in use, since it could call the library and so reset the arena.
 */
export class Arena {
  #small: ArrayBuffer | undefined;
  #large: WeakRef<ArrayBuffer> | undefined;
  /** Counted since the last reset, over every buffer. A new one is sized by it, so that next time one will do. */
  #used = 0;
  #offset = 0;

  reset(): this {
    this.#used = 0;
    return this;
  }

  readonly take = (byteLength: number): { buffer: ArrayBuffer; offset: number } => {
    const buffer = this.#claim(byteLength);
    return { buffer, offset: this.#offset };
  };

  doubles(length: number): Float64Array {
    const buffer = this.#claim(8 * length);
    return new Float64Array(buffer, this.#offset, length);
  }

  ints(length: number): Int32Array {
    const buffer = this.#claim(4 * length);
    return new Int32Array(buffer, this.#offset, length);
  }

  /** Sets `#offset`. Arrays that are already out keep an outgrown buffer alive, and its successor starts after them. */
  #claim(byteLength: number): ArrayBuffer {
    this.#offset = this.#used;
    // Whole doubles, so that the next array is aligned.
    this.#used += 8 * Math.ceil(byteLength / 8);
    const isSmall = this.#used <= LARGEST_KEPT;
    const held = isSmall ? this.#small : this.#large?.deref();
    if (held && held.byteLength >= this.#used) return held;
    const buffer = new ArrayBuffer(
      isSmall ? Math.min(LARGEST_KEPT, Math.max(FIRST_SIZE, 4 * this.#used)) : 2 * this.#used,
    );
    if (isSmall) this.#small = buffer;
    else this.#large = new WeakRef(buffer);
    return buffer;
  }
}
