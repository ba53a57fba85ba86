// The values of a page, one at a time, so that no count has to be taken on trust.
import type { Encoding, SchemaElement } from "hyparquet";
import { deltaBinaryUnpack } from "hyparquet/src/delta.js";
import { wholeValue } from "../../schema/field.js";
import { Cursor, int64At } from "../columnar/bytes.js";
import { checkCount, malformed, unsupported } from "../columnar/faults.js";

export type Stored = boolean | number | bigint | Uint8Array;
export type Next<T = Stored> = () => T;

const WIDTHS: Readonly<Record<string, number>> = { INT32: 4, FLOAT: 4, INT64: 8, DOUBLE: 8, INT96: 12 };
/** Writers use from 128 to 2,048. */
const LARGEST_DELTA_BLOCK = 1 << 16;

/** Runs of one number, and of numbers packed into `width` bits each. */
export function runs(input: Cursor, width: number): Next<number> {
  checkCount(width, 31, "a width in bits");
  let [left, repeated, byte, unread] = [0, 0, 0, 0];
  let isPacked = false;
  return () => {
    while (left === 0) {
      const header = input.varint();
      isPacked = header % 2 === 1;
      left = isPacked ? 4 * (header - 1) : header / 2;
      if (!isPacked) repeated = input.uint(Math.ceil(width / 8));
    }
    left--;
    if (!isPacked) return repeated;
    let value = 0;
    for (let filled = 0; filled < width; ) {
      if (unread === 0) [byte, unread] = [input.uint8(), 8];
      const taken = Math.min(unread, width - filled);
      value |= (byte & ((1 << taken) - 1)) << filled;
      byte >>= taken;
      unread -= taken;
      filled += taken;
    }
    return value;
  };
}

function widthOf({ type = "BYTE_ARRAY", type_length }: SchemaElement): number {
  const width = WIDTHS[type] ?? type_length;
  if (!(width > 0)) throw malformed("expected values of a fixed length");
  return width;
}

function bits(input: Cursor): Next {
  let [byte, count] = [0, 0];
  return () => {
    byte = count++ % 8 === 0 ? input.uint8() : byte >> 1;
    return (byte & 1) === 1;
  };
}

export function plain(input: Cursor, element: SchemaElement): Next {
  const { view } = input;
  switch (element.type) {
    case "BOOLEAN":
      return bits(input);
    case "INT32":
      return () => view.getInt32(input.skip(4), true);
    case "INT64":
      return () => int64At(view, input.skip(8));
    case "FLOAT":
      return () => view.getFloat32(input.skip(4), true);
    case "DOUBLE":
      return () => view.getFloat64(input.skip(8), true);
    case "BYTE_ARRAY":
      return () => input.bytes(input.uint32());
    default: {
      const width = widthOf(element);
      return () => input.bytes(width);
    }
  }
}

/** The first bytes of all the values come first, then the second bytes, and so on. */
function byteStreams(input: Cursor, element: SchemaElement): Next {
  const [width, split] = [widthOf(element), input.bytes(input.left)];
  const count = checkCount(split.length / width, split.length, "a count");
  return plain(new Cursor(split.map((_, i) => split[(i % width) * count + Math.floor(i / width)])), element);
}

/** Reads them all, since the bytes of any values that they measure come after them. */
function deltas(input: Cursor, is64: boolean, most: number): Next<number | bigint> {
  const start = input.offset;
  const block = checkCount(input.varint(), LARGEST_DELTA_BLOCK, "a block size");
  checkCount(input.varint(), block, "a count of miniblocks");
  const count = checkCount(input.varint(), Math.min(most, 1 + block * input.left), "a count");
  const values = is64 ? new BigInt64Array(count) : new Int32Array(count);
  input.offset = start;
  deltaBinaryUnpack(input, count, values);
  let next = 0;
  return () => {
    const value = values[checkCount(next++, count - 1, "an index")];
    return typeof value === "bigint" ? wholeValue(value) : value;
  };
}

function deltaLengths(input: Cursor, most: number): Next<Uint8Array> {
  const length = deltas(input, false, most);
  return () => input.bytes(Number(length()));
}

/** Each value starts with part of the one before. */
function deltaStrings(input: Cursor, most: number): Next {
  const [prefixLength, suffix] = [deltas(input, false, most), deltaLengths(input, most)];
  let previous = new Uint8Array(0);
  return () => {
    const [shared, rest] = [checkCount(prefixLength(), previous.length, "a length"), suffix()];
    const value = new Uint8Array(shared + rest.length);
    value.set(previous.subarray(0, shared));
    value.set(rest, shared);
    previous = value;
    return value;
  };
}

/** For a page of at most so many values, in any encoding but a dictionary. */
export function valuesIn(input: Cursor, encoding: Encoding | undefined, element: SchemaElement, most: number): Next {
  const { type = "" } = element;
  if (encoding === "PLAIN") return plain(input, element);
  if (encoding === "BYTE_STREAM_SPLIT") return byteStreams(input, element);
  if (encoding === "DELTA_BINARY_PACKED" && /^INT(?:32|64)$/.test(type)) return deltas(input, type === "INT64", most);
  if (encoding === "DELTA_LENGTH_BYTE_ARRAY" && type === "BYTE_ARRAY") return deltaLengths(input, most);
  if (encoding === "DELTA_BYTE_ARRAY" && type.endsWith("BYTE_ARRAY")) return deltaStrings(input, most);
  if (encoding !== "RLE" || type !== "BOOLEAN") throw unsupported(`${encoding ?? "this"} encoding of ${type}`);
  const next = runs(new Cursor(input.bytes(input.uint32())), 1);
  return () => next() === 1;
}
