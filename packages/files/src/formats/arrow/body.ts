// The buffers of a record batch that is being written. Typed arrays are little-endian wherever JavaScript is run.
import type { Value } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";
import { batchMessage, padded } from "./headers.js";

/** UTF-8 takes at most so many bytes for each unit of a string. */
const MOST_BYTES_A_UNIT = 3;

function bitsOf<T>(values: readonly T[], isSet: (value: T) => boolean): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let i = 0; i < values.length; i++) if (isSet(values[i])) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

function filled<T extends Int32Array | BigInt64Array | Float64Array>(array: T, values: readonly Value[]): T {
  for (let i = 0; i < values.length; i++) if (values[i] !== null) array[i] = values[i] as never;
  return array;
}

function offsetsAndBytes(values: readonly (string | Uint8Array | null)[]): ArrayBufferView[] {
  const room = values.reduce(
    (sum, value) => sum + (value?.length ?? 0) * (typeof value === "string" ? MOST_BYTES_A_UNIT : 1),
    0,
  );
  const [offsets, bytes, encoder] = [new Int32Array(values.length + 1), new Uint8Array(room), new TextEncoder()];
  let at = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value === "string") at += encoder.encodeInto(value, bytes.subarray(at)).written;
    else if (value) {
      bytes.set(value, at);
      at += value.length;
    }
    offsets[i + 1] = at;
  }
  return [offsets, bytes.subarray(0, at)];
}

/** For the values of a stored column. */
export function buffersOf(type: FieldType, values: readonly Value[]): ArrayBufferView[] {
  if (type === "boolean") return [bitsOf(values, Boolean)];
  if (type === "integer" || type === "date") return [filled(new Int32Array(values.length), values)];
  if (type === "integer64" || type === "datetime") return [filled(new BigInt64Array(values.length), values)];
  return type === "real"
    ? [filled(new Float64Array(values.length), values)]
    : offsetsAndBytes(values as (string | Uint8Array | null)[]);
}

export class Body {
  readonly #nodes: number[][] = [];
  readonly #regions: number[][] = [];
  readonly #buffers: ArrayBufferView[] = [];
  #length = 0;

  /** Adds a field, before any children of it. The nulls among `values` are its own. */
  add(length: number, buffers: ArrayBufferView[], values: readonly Value[] = []): void {
    const nulls = values.reduce((count: number, value) => count + Number(value === null), 0);
    this.#nodes.push([length, nulls]);
    for (const buffer of [bitsOf(nulls > 0 ? values : [], (value) => value !== null), ...buffers]) {
      this.#regions.push([this.#length, buffer.byteLength]);
      this.#buffers.push(buffer);
      this.#length += padded(buffer.byteLength);
    }
  }

  finish(): [header: Uint8Array, body: Uint8Array] {
    const body = new Uint8Array(this.#length);
    for (const [i, { buffer, byteOffset, byteLength }] of this.#buffers.entries())
      body.set(new Uint8Array(buffer, byteOffset, byteLength), this.#regions[i][0]);
    return [batchMessage(this.#nodes, this.#regions, this.#length), body];
  }
}
