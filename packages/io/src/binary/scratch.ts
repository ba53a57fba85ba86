import { allocateBytes } from "./allocate.js";

/** A buffer that has grown past this is let go after use, so that one huge geometry does not pin its memory. */
const LARGEST_KEPT = 1 << 22;
const FIRST_SIZE = 1 << 16;
/** V8 keeps a typed array of up to this many bytes on its own heap, where a loop fills it faster than `slice`. */
const LARGEST_LOOPED = 64;

/** A reusable buffer that grows. Creating a buffer and its views costs more than reading or writing a point. */
export class Scratch {
  bytes: Uint8Array<ArrayBuffer> = new Uint8Array(FIRST_SIZE);
  view: DataView = new DataView(this.bytes.buffer);

  /** Makes room up to `size`, keeping what is there. Read `bytes` and `view` again afterwards. */
  reserve(size: number): void {
    if (size > this.bytes.length) this.#grow(Math.max(size, 2 * this.bytes.length));
  }

  /** Call when the buffer is no longer written to. A view of it that is already held stays good. */
  release(): void {
    if (this.bytes.length > LARGEST_KEPT) this.#use(new Uint8Array(FIRST_SIZE));
  }

  /** A copy of the first `length` bytes. */
  take(length: number): Uint8Array<ArrayBuffer> {
    const { bytes } = this;
    if (length > LARGEST_LOOPED) {
      this.release();
      return bytes.slice(0, length);
    }
    const copy = new Uint8Array(length);
    for (let i = 0; i < length; i++) copy[i] = bytes[i];
    return copy;
  }

  #grow(size: number): void {
    const bytes = allocateBytes(size);
    bytes.set(this.bytes);
    this.#use(bytes);
  }

  #use(bytes: Uint8Array<ArrayBuffer>): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

/**
 * Shared by all the codecs, and never live across a user's code, which may call a codec itself. So a writer reads its
 * options and runs `transform` before it touches this, and a reader finishes with this before it does either.
 */
export const scratch: Scratch = /* @__PURE__ */ new Scratch();
