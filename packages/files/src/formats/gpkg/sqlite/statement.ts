import { Span } from "../../../common/span.js";
import { MOST_UTF8_BYTES, type TextReader, textWriter } from "../../../common/utf8.js";
import type { Value } from "../../../schema/cell.js";
import type { Engine, Functions } from "./engine.js";

const [OK, ROW, DONE] = [0, 100, 101];
const [INTEGER, FLOAT, TEXT, BLOB] = [1, 2, 3, 4];
/** In place of a destructor, this tells SQLite that a value stays where it is, and need not be copied. */
const STATIC = 0;
const SMALLEST_ROOM = 1 << 12;

/** What a statement needs of its database. */
export interface Connection {
  readonly engine: Engine;
  readonly readText: TextReader;
  /** What to throw for a result code. */
  errorOf(code: number): unknown;
}

/** Prepared SQL. Parameters and columns both count from 0. */
export class Statement {
  readonly #connection: Connection;
  readonly #engine: Engine;
  readonly #c: Functions;
  readonly #handle: number;
  readonly #writeText = textWriter();
  /** Where text and bytes stay in SQLite's memory until the statement has run, and the rooms that they have outgrown. */
  #room = { address: 0, size: 0, used: 0 };
  readonly #outgrown: number[] = [];

  constructor(connection: Connection, handle: number) {
    this.#connection = connection;
    this.#engine = connection.engine;
    this.#c = connection.engine.functions;
    this.#handle = handle;
  }

  /** Moves to the next row. After the last it gives false, and can be run again once all is bound anew. */
  step(): boolean {
    const code = this.#c.sqlite3_step(this.#handle);
    if (code === ROW) return true;
    this.#check(code === DONE ? this.#c.sqlite3_reset(this.#handle) : code);
    this.#clearRooms();
    return false;
  }

  value(column: number): Value {
    const type = this.#c.sqlite3_column_type(this.#handle, column);
    if (type === INTEGER || type === FLOAT) {
      const number = this.#c.sqlite3_column_double(this.#handle, column);
      return type === FLOAT || Number.isSafeInteger(number)
        ? number
        : this.#c.sqlite3_column_int64(this.#handle, column);
    }
    if (type !== TEXT && type !== BLOB) return null;
    const start = this.#c.sqlite3_column_blob(this.#handle, column);
    const end = start + this.#c.sqlite3_column_bytes(this.#handle, column);
    const heap = this.#engine.heap();
    return type === TEXT ? this.#connection.readText(heap, start, end) : heap.slice(start, end);
  }

  /** The bytes of any value but null. They are SQLite's own, and good only until it is next called. */
  borrow(column: number): Uint8Array | null {
    const start = this.#c.sqlite3_column_blob(this.#handle, column);
    const end = start + this.#c.sqlite3_column_bytes(this.#handle, column);
    return start === 0 ? null : this.#engine.heap().subarray(start, end);
  }

  bind(parameter: number, value: Value): void {
    if (value instanceof Uint8Array) this.bindBlob(parameter, new Span().moveTo(value));
    else this.#check(this.#bind(parameter + 1, value));
  }

  /** Binds text that is already UTF-8. */
  bindText(parameter: number, text: Span): void {
    const address = this.#roomFor(text.length);
    text.copyTo(this.#engine.heap(), address);
    this.#check(this.#c.sqlite3_bind_text(this.#handle, parameter + 1, address, text.length, STATIC));
  }

  /** Binds some bytes, with any others after them. */
  bindBlob(parameter: number, head: Span, tail?: Span): void {
    const length = head.length + (tail?.length ?? 0);
    const address = this.#roomFor(length);
    head.copyTo(this.#engine.heap(), address);
    tail?.copyTo(this.#engine.heap(), address + head.length);
    this.#check(this.#c.sqlite3_bind_blob(this.#handle, parameter + 1, address, length, STATIC));
  }

  close(): void {
    this.#engine.sqlite.capi.sqlite3_finalize(this.#handle);
    this.#clearRooms();
    this.#engine.sqlite.wasm.dealloc(this.#room.address);
  }

  #bind(place: number, value: Exclude<Value, Uint8Array>): number {
    const c = this.#c;
    const handle = this.#handle;
    if (value === null) return c.sqlite3_bind_null(handle, place);
    if (typeof value === "bigint") return c.sqlite3_bind_int64(handle, place, value);
    if (typeof value === "string") {
      const address = this.#roomFor(MOST_UTF8_BYTES * value.length);
      return c.sqlite3_bind_text(handle, place, address, this.#writeText(value, this.#engine.heap(), address), STATIC);
    }
    const number = Number(value);
    return (number | 0) === number
      ? c.sqlite3_bind_int(handle, place, number)
      : c.sqlite3_bind_double(handle, place, number);
  }

  /** Never the address 0, which would bind null in place of an empty value. */
  #roomFor(length: number): number {
    if (this.#room.used + length >= this.#room.size) {
      const size = length + Math.max(SMALLEST_ROOM, this.#room.size);
      const address = this.#engine.sqlite.wasm.alloc(size);
      this.#outgrown.push(this.#room.address);
      this.#room = { address, size, used: 0 };
    }
    this.#room.used += length;
    return this.#room.address + this.#room.used - length;
  }

  #clearRooms(): void {
    this.#room.used = 0;
    while (this.#outgrown.length > 0) this.#engine.sqlite.wasm.dealloc(this.#outgrown.pop() as number);
  }

  #check(code: number): void {
    if (code !== OK) throw this.#connection.errorOf(code);
  }
}
