import { MOST_UTF8_BYTES, textWriter } from "../../common/utf8.js";
import type { Value } from "../../schema/cell.js";
import type { Column } from "../../schema/column.js";
import type { FieldType } from "../../schema/field.js";

/** The number of a column, and then a number or a length. */
const MOST_FIXED_BYTES = 10;

export class PropertyWriter {
  readonly #columns: readonly Column[];
  readonly #writeText = textWriter();
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
  }

  /** The result is good until the next call. */
  write(values: Value[]): Uint8Array {
    this.#makeRoom(values);
    let at = 0;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value === null) continue;
      this.#view.setUint16(at, i, true);
      at += 2 + this.#value(at + 2, this.#columns[i].type, value);
    }
    return this.#bytes.subarray(0, at);
  }

  #makeRoom(values: Value[]): void {
    let most = MOST_FIXED_BYTES * values.length;
    for (const value of values)
      if (typeof value === "string" || value instanceof Uint8Array) most += MOST_UTF8_BYTES * value.length;
    if (most <= this.#bytes.length) return;
    this.#bytes = new Uint8Array(Math.ceil(1.5 * most));
    this.#view = new DataView(this.#bytes.buffer);
  }

  /** Gives the number of bytes. */
  #value(at: number, type: FieldType, value: NonNullable<Value>): number {
    const view = this.#view;
    if (typeof value === "string" || value instanceof Uint8Array) {
      if (typeof value !== "string") this.#bytes.set(value, at + 4);
      const length = typeof value === "string" ? this.#writeText(value, this.#bytes, at + 4) : value.length;
      view.setUint32(at, length, true);
      return 4 + length;
    }
    if (type === "boolean") view.setUint8(at, Number(value));
    else if (type === "integer") view.setInt32(at, Number(value), true);
    else if (type === "real") view.setFloat64(at, Number(value), true);
    else view.setBigInt64(at, BigInt(value), true);
    return type === "boolean" ? 1 : type === "integer" ? 4 : 8;
  }
}
