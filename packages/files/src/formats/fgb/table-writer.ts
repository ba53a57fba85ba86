// Writes a FlatBuffer from its start, and so straight into its place. The `flatbuffers` package builds from the end.
import { LENGTH_BYTES } from "./layout.js";

/** A list of slots starts with its own length and the table's. */
const FIRST_SLOT = 4;
/** Every value in a table gets the room of an offset. */
const FIELD_BYTES = 4;
/** A buffer, with the length before it, is a multiple of this, so that the doubles of the next are aligned too. */
const ALIGNMENT = 8;

/** Tables and the items of vectors are given by their positions in `view`. Padding is left as it is found. */
export class TableWriter {
  /** Any method that adds something may replace these, unless there was room enough from the start. */
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(this.bytes.buffer);
  #start = 0;
  #at = 0;
  /** The latest list of slots, which tables with the same ones share. */
  #slots = 0;
  #slotsAt = 0;

  /** The bytes must be all those of their buffer. */
  writeTo(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** Gives the place of the offset that is to lead to the root. */
  begin(start: number): number {
    this.#start = start;
    this.#at = start;
    this.#slots = -1;
    return this.extend(LENGTH_BYTES + FIELD_BYTES) + LENGTH_BYTES;
  }

  /** Gives the number of bytes, with those of the length. */
  finish(): number {
    this.#align(ALIGNMENT, 0);
    this.view.setUint32(this.#start, this.#at - this.#start - LENGTH_BYTES, true);
    return this.#at - this.#start;
  }

  /** Adds a table, and points the offset at `from` to it. `slots` has a bit for each value that it has. */
  table(from: number, slots: number): number {
    if (slots !== this.#slots) this.#listSlots(slots);
    this.#align(FIELD_BYTES, 0);
    const table = this.extend(this.view.getUint16(this.#slotsAt + 2, true));
    this.view.setInt32(table, table - this.#slotsAt, true);
    this.view.setUint32(from, table - from, true);
    return table;
  }

  /** Where a table's value goes. */
  field(table: number, slot: number): number {
    const slotsAt = table - this.view.getInt32(table, true);
    return table + this.view.getUint16(slotsAt + FIRST_SLOT + 2 * slot, true);
  }

  /** Adds a vector to a table, and gives the place of its first item. */
  vector(table: number, slot: number, count: number, itemBytes: number): number {
    this.#align(Math.max(itemBytes, FIELD_BYTES), FIELD_BYTES);
    const from = this.field(table, slot);
    const at = this.extend(FIELD_BYTES + count * itemBytes);
    this.view.setUint32(from, at - from, true);
    this.view.setUint32(at, count, true);
    return at + FIELD_BYTES;
  }

  /** Ends a vector of bytes that has been extended. */
  recount(vector: number): void {
    this.view.setUint32(vector - FIELD_BYTES, this.#at - vector, true);
  }

  /** Adds so many bytes, and gives their start. */
  extend(length: number): number {
    this.#at += length;
    if (this.#at > this.bytes.length) this.#grow();
    return this.#at - length;
  }

  #grow(): void {
    const larger = new Uint8Array(2 * this.#at);
    larger.set(this.bytes);
    this.writeTo(larger);
  }

  /** Pads, so that what comes after so many more bytes is at a multiple of the size, which is a power of two. */
  #align(size: number, after: number): void {
    this.extend((this.#start - this.#at - after) & (size - 1));
  }

  #listSlots(slots: number): void {
    const count = 32 - Math.clz32(slots);
    this.#align(2, 0);
    const at = this.extend(FIRST_SLOT + 2 * count);
    const { view } = this;
    let size = FIELD_BYTES;
    for (let slot = 0; slot < count; slot++) {
      const has = (slots >> slot) & 1;
      view.setUint16(at + FIRST_SLOT + 2 * slot, has * size, true);
      size += has * FIELD_BYTES;
    }
    view.setUint16(at, FIRST_SLOT + 2 * count, true);
    view.setUint16(at + 2, size, true);
    this.#slots = slots;
    this.#slotsAt = at;
  }
}
