// The buffers of a record batch that is being written.
import type { Value } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";
import { bitsOf, bytesOf, numbersOf, type Presence, presenceOf, runOf } from "../columnar/packing.js";
import { batchMessage, padded } from "./headers.js";

function buffersOf(type: FieldType, values: readonly Value[]): ArrayBufferView[] {
  const fixed = type === "boolean" ? bitsOf(values.length, (i) => values[i]) : numbersOf(type, values);
  if (fixed) return [fixed];
  const { offsets, bytes } = runOf(values);
  return [offsets, bytes];
}

export class Body {
  readonly chunks: Uint8Array[] = [];
  /** In bytes. */
  length = 0;
  readonly #nodes: number[][] = [];
  readonly #regions: number[][] = [];

  /** Adds a field, before any children of it. One that cannot have nulls is given just its length. */
  add(rows: Presence | number, buffers: ArrayBufferView[]): void {
    const { length, nulls, bits } = typeof rows === "number" ? { length: rows, nulls: 0, bits: undefined } : rows;
    this.#nodes.push([length, nulls]);
    for (const buffer of [nulls > 0 && bits ? bits : new Uint8Array(0), ...buffers]) {
      const size = buffer.byteLength;
      this.#regions.push([this.length, size]);
      this.chunks.push(bytesOf(buffer), new Uint8Array(padded(size) - size));
      this.length += padded(size);
    }
  }

  addValues(type: FieldType, values: readonly Value[]): void {
    this.add(
      presenceOf(values.length, (i) => values[i] !== null),
      buffersOf(type, values),
    );
  }

  header(): Uint8Array {
    return batchMessage(this.#nodes, this.#regions, this.length);
  }
}
