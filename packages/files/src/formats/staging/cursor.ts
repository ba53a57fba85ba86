import type { ByteSpool } from "../../common/byte-spool.js";
import { Span } from "../../common/span.js";
import { utf8Reader } from "../../common/utf8.js";
import { type Cell, type Value, valueIn } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";
import { BOX_AT, cellBytes, SPAN_HEAD_BYTES, TAG, WKB_AT, WKB_LENGTH_AT } from "./layout.js";

/** So much is fetched at once. It stays in the processor's cache. */
export const WINDOW_BYTES = 1 << 18;

/** A value with its text, if it is any, as UTF-8. */
export type RawValue = null | boolean | number | bigint | Span;

/** Where a column's values are among the cells of a record, of which the id is the first. */
export interface Place {
  cell: number;
  type: FieldType;
}

/** Stands on one staged record at a time, and makes no object for it. All that it gives is good only until it moves. */
export class Cursor {
  /** Little-endian ISO WKB, in the geometry's own layout. It has no bytes for a null geometry. */
  readonly wkb: Span = new Span();
  /** Of the bytes that the WKB is among. */
  view: DataView = new DataView(new ArrayBuffer(0));
  /** minX, minY, maxX and maxY. They are NaN for a null or empty geometry. */
  readonly box: Float64Array = new Float64Array(4);
  /** Where the record ends in the spool, and so where the next starts. */
  end = 0;
  readonly #spool: ByteSpool;
  readonly #places: readonly Place[];
  /** Where each cell is in the window. A record has none for the columns that were first met after it. */
  readonly #cells: number[] = [];
  #cellCount = 0;
  readonly #span = new Span();
  readonly #readText = utf8Reader();
  readonly #encoder = new TextEncoder();
  #window: Uint8Array = new Uint8Array(0);
  /** The part of the spool that the window has. */
  #from = 0;
  #to = 0;

  constructor(spool: ByteSpool, places: readonly Place[]) {
    this.#spool = spool;
    this.#places = places;
  }

  get hasBox(): boolean {
    return !Number.isNaN(this.box[0]);
  }

  get id(): Value {
    return valueIn("integer64", this.#cellAt(this.#cells[0]));
  }

  /** Moves to the first record, and then to each in turn. False after the last. */
  next(): boolean {
    const start = this.end;
    if (start === this.#spool.size) return false;
    if (start + WKB_AT > this.#to) this.fetch(start, WINDOW_BYTES);
    const length = this.view.getUint32(start - this.#from, true);
    if (start + length > this.#to) this.fetch(start, Math.max(length, WINDOW_BYTES));
    this.moveTo(start);
    return true;
  }

  /** Gets a part of the spool ready for `moveTo`. */
  fetch(start: number, length: number): void {
    if (length > this.#window.length) {
      this.#window = new Uint8Array(length + WINDOW_BYTES);
      this.view = new DataView(this.#window.buffer);
    }
    this.#from = start;
    this.#to = start + this.#spool.readInto(this.#window.subarray(0, length), start);
  }

  /** Moves to the record that starts here in the spool, all of which must have been fetched. */
  moveTo(offset: number): void {
    const { view } = this;
    const start = offset - this.#from;
    const length = view.getUint32(start, true);
    const wkbLength = view.getUint32(start + WKB_LENGTH_AT, true);
    for (let i = 0; i < 4; i++) this.box[i] = view.getFloat64(start + BOX_AT + 8 * i, true);
    this.wkb.moveTo(this.#window, (start + WKB_AT) | 0, wkbLength);
    let count = 0;
    for (let at = this.wkb.start + wkbLength; at < start + length; at += cellBytes(view, at)) this.#cells[count++] = at;
    this.#cellCount = count;
    this.end = offset + length;
  }

  /** It is of the column's type. */
  value(column: number): Value {
    const { cell, type } = this.#places[column];
    return cell < this.#cellCount ? valueIn(type, this.#cellAt(this.#cells[cell])) : null;
  }

  /** As `value`, for a writer that only copies text. There is one span, which the next call moves. */
  raw(column: number): RawValue {
    const { cell, type } = this.#places[column];
    if (cell >= this.#cellCount) return null;
    const at = this.#cells[cell];
    const tag = this.view.getUint8(at);
    if (tag < TAG.text && type !== "text" && type !== "json") return this.#fixedAt(at, tag);
    const isAsStored = tag === TAG.text ? type !== "json" : tag === TAG.json || type === "binary";
    if (isAsStored) return this.#spanAt(at);
    const value = this.value(column) as Exclude<Value, Uint8Array>;
    return typeof value === "string" ? this.#span.moveTo(this.#encoder.encode(value)) : value;
  }

  #fixedAt(at: number, tag: number): number | boolean | null {
    if (tag === TAG.int32) return this.view.getInt32(at + 1, true);
    if (tag === TAG.real) return this.view.getFloat64(at + 1, true);
    return tag === TAG.null ? null : tag === TAG.true;
  }

  #spanAt(at: number): Span {
    return this.#span.moveTo(this.#window, at + SPAN_HEAD_BYTES, this.view.getUint32(at + 1, true));
  }

  #cellAt(at: number): Cell {
    const tag = this.view.getUint8(at);
    if (tag < TAG.text) return this.#fixedAt(at, tag);
    const { bytes, start, length } = this.#spanAt(at);
    if (tag === TAG.binary) return bytes.slice(start, start + length);
    const text = this.#readText(bytes, start, start + length);
    if (tag === TAG.text) return text;
    return tag === TAG.bigint ? BigInt(text) : { kind: tag === TAG.datetime ? "datetime" : "json", text };
  }
}
