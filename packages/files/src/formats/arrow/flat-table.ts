// A table of a FlatBuffer as an object, which Arrow's schema keeps until its batches come.
import { int64At, viewOf } from "../columnar/bytes.js";
import { malformed } from "../columnar/faults.js";
import { type Dialect, FlatBuffer } from "../flat-buffer.js";

const ARROW: Dialect = {
  readText: (bytes, start, end) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(start, end)),
  faultAt: malformed,
};

export class FlatTable {
  readonly view: DataView;
  readonly #buffer: FlatBuffer;
  readonly #at: number;

  private constructor(buffer: FlatBuffer, at: number) {
    this.view = buffer.view;
    this.#buffer = buffer;
    this.#at = at;
  }

  static rootOf(bytes: Uint8Array): FlatTable {
    const buffer = new FlatBuffer({ bytes, view: viewOf(bytes), start: 0 }, 0, bytes.length, ARROW);
    return new FlatTable(buffer, buffer.root);
  }

  /** A signed integer of so many bytes. */
  int(slot: number, size: 1 | 2 | 4 | 8, fallback = 0): number {
    const [view, at] = [this.view, this.#buffer.field(this.#at, slot, size)];
    if (at === 0) return fallback;
    if (size === 8) return Number(int64At(view, at));
    return size === 4 ? view.getInt32(at, true) : size === 2 ? view.getInt16(at, true) : view.getInt8(at);
  }

  table(slot: number): FlatTable | undefined {
    const at = this.#buffer.table(this.#at, slot);
    return at === 0 ? undefined : new FlatTable(this.#buffer, at);
  }

  required(slot: number, what: string): FlatTable {
    const table = this.table(slot);
    if (!table) throw malformed(`expected ${what}`);
    return table;
  }

  text(slot: number): string {
    return this.#buffer.text(this.#at, slot);
  }

  /** Where each item of a vector starts in `view`. */
  items(slot: number, size: number): number[] {
    const start = this.#buffer.vector(this.#at, slot, size);
    return Array.from({ length: this.#buffer.countOf(start) }, (_, i) => start + i * size);
  }

  tables(slot: number): FlatTable[] {
    return this.#buffer.tables(this.#at, slot).map((at) => new FlatTable(this.#buffer, at));
  }
}
