import { nodeProcess } from "./node.js";
import { openUnnamedFile } from "./unnamed-file.js";

/** Large enough that the calls to the file system cost little beside the copying. */
const BLOCK_BYTES = 1 << 18;

/** Keeps bytes until they are read back. */
interface Store {
  add(bytes: Uint8Array): void;
  fill(target: Uint8Array, offset: number): void;
  close(): void;
}

function memoryStore(): Store {
  let [all, size] = [new Uint8Array(0), 0];
  return {
    add(bytes) {
      if (size + bytes.length > all.length) {
        const larger = new Uint8Array(2 * size + bytes.length);
        larger.set(all);
        all = larger;
      }
      all.set(bytes, size);
      size += bytes.length;
    },
    fill: (target, offset) => target.set(all.subarray(offset, offset + target.length)),
    close() {},
  };
}

function temporaryFile(node: NodeJS.Process): Store {
  const { closeSync, readSync, writeFileSync } = node.getBuiltinModule("node:fs");
  const file = openUnnamedFile(node);
  return {
    add: (bytes) => writeFileSync(file, bytes),
    fill(target, offset) {
      for (let at = 0; at < target.length; ) at += readSync(file, target, at, target.length - at, offset + at);
    },
    close: () => closeSync(file),
  };
}

/** Bytes that are added at the end and read back from anywhere. In Node, all but the latest are in a temporary file. */
export class ByteSpool {
  /** Where the room that `roomFor` and `reserve` give is. They may replace these. */
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  #used = 0;
  #store: Store | undefined;
  #stored = 0;

  get size(): number {
    return this.#stored + this.#used;
  }

  /** Gives the position in `view` of so many bytes after the end. They are not part of the spool until reserved. */
  roomFor(length: number): number {
    if (this.#used + length > this.bytes.length) {
      this.#flush();
      if (length > this.bytes.length) {
        this.bytes = new Uint8Array(Math.max(length, BLOCK_BYTES));
        this.view = new DataView(this.bytes.buffer);
      }
    }
    return this.#used;
  }

  /** Adds so many bytes, and gives their position in `view`. They must all be set before any more are added. */
  reserve(length: number): number {
    const at = this.roomFor(length);
    this.#used += length;
    return at;
  }

  add(bytes: Uint8Array): void {
    const at = this.reserve(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** A copy, which is shorter than asked only at the end. */
  read(offset: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, this.size - offset)));
    this.readInto(bytes, offset);
    return bytes;
  }

  /** Fills the target, unless the spool ends first, and gives the number of bytes. */
  readInto(target: Uint8Array, offset: number): number {
    const length = Math.max(0, Math.min(target.length, this.size - offset));
    const stored = Math.max(0, Math.min(length, this.#stored - offset));
    if (stored > 0) this.#store?.fill(target.subarray(0, stored), offset);
    const start = offset + stored - this.#stored;
    if (stored < length) target.set(this.bytes.subarray(start, start + length - stored), stored);
    return length;
  }

  /** A function that gives the next so many bytes, from the start. They stay as they are. */
  cursor(): (length: number) => Uint8Array {
    let window: Uint8Array = new Uint8Array(0);
    let [start, at] = [0, 0];
    return (length) => {
      if (at + length > window.length) {
        start += at;
        at = 0;
        window = this.read(start, Math.max(length, BLOCK_BYTES));
      }
      at += length;
      return window.subarray(at - length, at);
    };
  }

  close(): void {
    this.#store?.close();
    this.#store = undefined;
  }

  #flush(): void {
    if (this.#used === 0) return;
    const node = nodeProcess();
    this.#store ??= node ? temporaryFile(node) : memoryStore();
    this.#store.add(this.bytes.subarray(0, this.#used));
    this.#stored += this.#used;
    this.#used = 0;
  }
}
