// Reads FlatBuffers with every offset and count checked, which the `flatbuffers` package does not do.
import type { GeometryError } from "@planimeter/core";
import type { TextReader } from "../common/utf8.js";
import type { Window } from "../input/window.js";

/** A table's list of slots starts with its own length and the table's. */
const FIRST_SLOT = 4;

/** What differs between the formats that are built on FlatBuffers. */
export interface Dialect {
  readText: TextReader;
  faultAt(reason: string, offset: number): GeometryError;
}

/**
 * One buffer in a window on the file. Tables and vectors are given by their positions in the window, where 0 stands
 * for one that is absent. That of a vector is that of its first item.
 */
export class FlatBuffer {
  readonly view: DataView;
  readonly bytes: Uint8Array;
  readonly readText: TextReader;
  readonly length: number;
  readonly #faultAt: Dialect["faultAt"];
  readonly #base: number;
  readonly #start: number;

  /** The window must have all `length` bytes of the buffer, which is at `offset` in the file. */
  constructor(window: Pick<Window, "bytes" | "view" | "start">, offset: number, length: number, dialect: Dialect) {
    this.view = window.view;
    this.bytes = window.bytes;
    this.readText = dialect.readText;
    this.length = length;
    this.#faultAt = dialect.faultAt;
    this.#base = window.start;
    this.#start = offset - window.start;
  }

  get root(): number {
    return this.#follow(this.#within(this.#start, 4));
  }

  /** Where a value of so many bytes is. */
  field(table: number, slot: number, size: number): number {
    const { view } = this;
    const slots = this.#within(table - view.getInt32(table, true), FIRST_SLOT);
    const entry = FIRST_SLOT + 2 * slot;
    const offset = entry < view.getUint16(slots, true) ? view.getUint16(this.#within(slots + entry, 2), true) : 0;
    return offset && this.#within(table + offset, size);
  }

  byte(table: number, slot: number): number {
    const at = this.field(table, slot, 1);
    return at && this.bytes[at];
  }

  int(table: number, slot: number): number {
    const at = this.field(table, slot, 4);
    return at && this.view.getInt32(at, true);
  }

  table(table: number, slot: number): number {
    const at = this.field(table, slot, 4);
    return at && this.#follow(at);
  }

  vector(table: number, slot: number, itemBytes: number): number {
    const at = this.table(table, slot);
    if (at === 0) return 0;
    const count = this.view.getUint32(at, true);
    if (at + 4 + count * itemBytes <= this.#start + this.length) return at + 4;
    throw this.fault(`${count} items do not fit in a record of ${this.length} bytes`, at);
  }

  countOf(vector: number): number {
    return vector && this.view.getUint32(vector - 4, true);
  }

  /** The tables in a vector of them. */
  tables(table: number, slot: number): number[] {
    const vector = this.vector(table, slot, 4);
    const tables: number[] = [];
    for (let i = 0; i < this.countOf(vector); i++) tables.push(this.#follow(vector + 4 * i));
    return tables;
  }

  text(table: number, slot: number): string {
    const start = this.vector(table, slot, 1);
    return this.readText(this.bytes, start, start + this.countOf(start));
  }

  fault(reason: string, at: number): GeometryError {
    return this.#faultAt(reason, this.#base + at);
  }

  #follow(at: number): number {
    return this.#within(at + this.view.getUint32(at, true), 4);
  }

  #within(at: number, size: number): number {
    if (at >= this.#start && at + size <= this.#start + this.length) return at;
    throw this.fault(`an offset leads out of its record of ${this.length} bytes`, this.#start);
  }
}
