// Tables of a FlatBuffer. The library's own reader checks no bounds.
import { int64At, sliceOf, viewOf } from "../columnar/bytes.js";
import { checkCount, malformed } from "../columnar/faults.js";

export class FlatTable {
  readonly view: DataView;
  readonly #at: number;
  readonly #slots: number;

  /** The table that the offset at `pointer` leads to. */
  private constructor(view: DataView, pointer: number) {
    this.view = view;
    this.#at = this.#follow(pointer);
    this.#slots = this.#at - view.getInt32(this.#at, true);
  }

  static rootOf(bytes: Uint8Array): FlatTable {
    return new FlatTable(viewOf(bytes), 0);
  }

  /** A signed integer of so many bytes. */
  int(slot: number, size: 1 | 2 | 4 | 8, fallback = 0): number {
    const [view, at] = [this.view, this.#find(slot)];
    if (at === undefined) return fallback;
    if (size === 8) return Number(int64At(view, at));
    return size === 4 ? view.getInt32(at, true) : size === 2 ? view.getInt16(at, true) : view.getInt8(at);
  }

  table(slot: number): FlatTable | undefined {
    const at = this.#find(slot);
    return at === undefined ? undefined : new FlatTable(this.view, at);
  }

  required(slot: number, what: string): FlatTable {
    const table = this.table(slot);
    if (!table) throw malformed(`expected ${what}`);
    return table;
  }

  text(slot: number): string {
    const [start, count] = this.#vector(slot, 1);
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(sliceOf(this.view, start, count));
  }

  /** Where each item of a vector starts in `view`. */
  items(slot: number, size: number): number[] {
    const [start, length] = this.#vector(slot, size);
    return Array.from({ length }, (_, i) => start + i * size);
  }

  tables(slot: number): FlatTable[] {
    return this.items(slot, 4).map((at) => new FlatTable(this.view, at));
  }

  #follow(pointer: number): number {
    return pointer + this.view.getUint32(pointer, true);
  }

  #find(slot: number): number | undefined {
    const entry = 4 + 2 * slot;
    const offset = entry < this.view.getUint16(this.#slots, true) ? this.view.getUint16(this.#slots + entry, true) : 0;
    return offset === 0 ? undefined : this.#at + offset;
  }

  #vector(slot: number, size: number): [start: number, count: number] {
    const pointer = this.#find(slot);
    if (pointer === undefined) return [0, 0];
    const start = this.#follow(pointer) + 4;
    return [
      start,
      checkCount(this.view.getUint32(start - 4, true), Math.floor((this.view.byteLength - start) / size), "a count"),
    ];
  }
}
