/** A buffer that has grown past this is let go after use, so that one huge geometry does not pin its memory. */
const LARGEST_KEPT = 1 << 22;
const FIRST_SIZE = 1 << 16;

/** A reusable buffer that grows. Creating a buffer and its views costs more than reading or writing a point. */
export class Scratch {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(FIRST_SIZE);
  view: DataView = new DataView(this.bytes.buffer);

  /** Makes room up to `size`, keeping what is there. Read `bytes` and `view` again afterwards. */
  reserve(size: number): void {
    const { bytes } = this;
    if (size > bytes.length) this.#use(Math.max(size, 2 * bytes.length)).set(bytes);
  }

  /** Call when the buffer is no longer written to. A view of it that is already held stays good. */
  release(): void {
    if (this.bytes.length > LARGEST_KEPT) this.#use(FIRST_SIZE);
  }

  /** A copy of the first `length` bytes. */
  take(length: number): Uint8Array<ArrayBuffer> {
    const { bytes } = this;
    if (length > 64) {
      this.release();
      return bytes.slice(0, length);
    }
    const copy = new Uint8Array(length);
    for (let i = 0; i < length; i++) copy[i] = bytes[i];
    return copy;
  }

  #use(size: number): Uint8Array {
    this.bytes = new Uint8Array(size);
    this.view = new DataView(this.bytes.buffer);
    return this.bytes;
  }
}

/** Shared by all the codecs: none calls another, or a user's function, while it holds this. */
export const scratch: Scratch = /* @__PURE__ */ new Scratch();
