import { wholeValue } from "../../schema/field.js";
import { checkCount, malformed } from "./faults.js";

/** A 64-bit integer whose upper half is smaller than this is exact as a double. */
const SAFE_UPPER_HALF = 2 ** 21 - 1;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A number where that is exact, which is many times quicker to make than a bigint. */
export function int64At(view: DataView, at: number): number | bigint {
  const upper = view.getInt32(at + 4, true);
  if (Math.abs(upper) < SAFE_UPPER_HALF) return upper * 2 ** 32 + view.getUint32(at, true);
  return wholeValue(view.getBigInt64(at, true));
}

export function sliceOf(view: DataView, start: number, length: number): Uint8Array {
  checkCount(length, view.byteLength - checkCount(start, view.byteLength, "an offset"), "a length");
  return new Uint8Array(view.buffer, view.byteOffset + start, length);
}

/** Reads little-endian values in order, and throws at the end of its bytes. */
export class Cursor {
  readonly view: DataView;
  offset = 0;

  constructor(bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  get left(): number {
    return this.view.byteLength - this.offset;
  }

  /** Steps over so many bytes, and gives their start. */
  skip(length: number): number {
    const start = this.offset;
    this.offset += checkCount(length, this.left, "a length");
    return start;
  }

  bytes(length: number): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.skip(length), length);
  }

  uint8(): number {
    return this.view.getUint8(this.offset++);
  }

  uint32(): number {
    return this.view.getUint32(this.skip(4), true);
  }

  /** An unsigned integer of so many bytes. */
  uint(length: number): number {
    let value = 0;
    for (let i = 0; i < length; i++) value += this.uint8() * 256 ** i;
    return value;
  }

  varint(): number {
    let value = 0;
    for (let shift = 0; shift < 64; shift += 7) {
      const byte = this.uint8();
      value += (byte & 0x7f) * 2 ** shift;
      if (byte < 0x80) return value;
    }
    throw malformed("expected an integer of at most 64 bits");
  }
}
