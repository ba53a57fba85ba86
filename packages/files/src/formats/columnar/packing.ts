// Values as the bytes that both writers store. Typed arrays are little-endian wherever JavaScript is run.
import type { Value } from "../../schema/cell.js";
import type { FieldType } from "../../schema/field.js";

export type Numbers = Int32Array | BigInt64Array | Float64Array;

/** Values of any length, end to end. Value `i` runs from `offsets[i]` to `offsets[i + 1]`. */
export interface Run {
  bytes: Uint8Array;
  offsets: Int32Array;
}

/** UTF-8 takes at most so many bytes for each unit of a string. */
const MOST_BYTES_A_UNIT = 3;
/** Up to here, copying ASCII is quicker than a call to the encoder. */
const LONGEST_COPIED = 48;
const ARRAYS = {
  integer: Int32Array,
  date: Int32Array,
  integer64: BigInt64Array,
  datetime: BigInt64Array,
  real: Float64Array,
};

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function bitsOf(count: number, isSet: (index: number) => unknown): Uint8Array {
  const bits = new Uint8Array(Math.ceil(count / 8));
  for (let i = 0; i < count; i++) if (isSet(i)) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** Which of a column's values are not null. */
export interface Presence {
  length: number;
  nulls: number;
  bits: Uint8Array;
}

export function presenceOf(length: number, isPresent: (index: number) => boolean): Presence {
  let nulls = 0;
  for (let i = 0; i < length; i++) if (!isPresent(i)) nulls++;
  return {
    length,
    nulls,
    bits: nulls > 0 ? bitsOf(length, isPresent) : new Uint8Array(Math.ceil(length / 8)).fill(0xff),
  };
}

/** A null is 0. Undefined for a type that is not stored as numbers. */
export function numbersOf(type: FieldType, values: readonly Value[]): Numbers | undefined {
  if (!(type in ARRAYS)) return undefined;
  const numbers = new ARRAYS[type as keyof typeof ARRAYS](values.length);
  for (let i = 0; i < values.length; i++) if (values[i] !== null) numbers[i] = values[i] as never;
  return numbers;
}

/** Gives where the text ends. */
function putText(text: string, bytes: Uint8Array, at: number, encoder: TextEncoder): number {
  let i = 0;
  if (text.length <= LONGEST_COPIED)
    for (; i < text.length && text.charCodeAt(i) < 0x80; i++) bytes[at + i] = text.charCodeAt(i);
  return at + (i === text.length ? i : encoder.encodeInto(text, bytes.subarray(at)).written);
}

/** For text or bytes. A null is empty. */
export function runOf(values: readonly Value[]): Run {
  let room = 0;
  for (const value of values)
    room += typeof value === "string" ? MOST_BYTES_A_UNIT * value.length : ((value as Uint8Array | null)?.length ?? 0);
  const [offsets, bytes, encoder] = [new Int32Array(values.length + 1), new Uint8Array(room), new TextEncoder()];
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as string | Uint8Array | null;
    if (value instanceof Uint8Array) bytes.set(value, offsets[i]);
    offsets[i + 1] =
      typeof value === "string" ? putText(value, bytes, offsets[i], encoder) : offsets[i] + (value?.length ?? 0);
  }
  return { offsets, bytes: bytes.subarray(0, offsets[values.length]) };
}
