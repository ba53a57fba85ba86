import { endedEarly } from "../binary/bytes.js";
import { scratch } from "../binary/scratch.js";
import { ParseError } from "../common/parse-error.js";
import { LARGEST_SCALED } from "./format.js";

/** `readPlainRun` reads two words before it looks for the end. */
const PADDING = 8;
/** Seven bytes of varint are 49 bits, which a double holds exactly. */
const LONGEST_EXACT = 7;

/** Reads varints: in doubles up to seven bytes, and in BigInts beyond. It holds the scratch buffer while in use. */
export class VarintReader {
  /** The next byte to read. */
  at = 0;
  readonly end: number;
  readonly view: DataView;

  constructor(bytes: Uint8Array) {
    scratch.reserve(bytes.length + PADDING);
    scratch.bytes.set(bytes);
    this.view = scratch.view;
    this.end = bytes.length;
    scratch.release();
  }

  byte(what: string): number {
    if (this.at >= this.end) throw endedEarly("twkb", this.at, what, 0);
    return this.view.getUint8(this.at++);
  }

  /** Rounded above 2^53, where it is only ever found to be too large. */
  unsigned(what: string): number {
    const first = this.byte(what);
    if (first < 128) return first;
    if (this.at < this.end && this.view.getUint8(this.at) < 128) return (first & 127) | (this.byte(what) << 7);
    this.at--;
    return Number(this.#big(what));
  }

  signedBig(what: string): bigint {
    const zigzag = this.#big(what);
    return (zigzag >> 1n) ^ -(zigzag & 1n);
  }

  /** `previous` plus the signed delta that comes next. */
  addDelta(previous: number): number {
    const { view, at: start } = this;
    const end = Math.min(this.end, start + LONGEST_EXACT);
    for (let at = start, zigzag = 0, factor = 1; at < end; at++, factor *= 128) {
      const byte = view.getUint8(at);
      zigzag += (byte & 127) * factor;
      if (byte > 127) continue;
      const sum = previous + (view.getUint8(start) & 1 ? -(zigzag + 1) / 2 : zigzag / 2);
      if (Math.abs(sum) >= LARGEST_SCALED) break;
      this.at = at + 1;
      return sum;
    }
    const sum = BigInt(previous) + this.signedBig("an ordinate");
    if (sum >= -LARGEST_SCALED && sum <= LARGEST_SCALED) return Number(sum);
    throw new ParseError("LIMIT_EXCEEDED", `expected a scaled ordinate within ±2^53, found ${sum}`, "twkb", {
      offset: start,
    });
  }

  #big(what: string): bigint {
    const start = this.at;
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.byte(what);
      value |= BigInt(byte & 127) << shift;
      if (byte < 128 && value >> 64n === 0n) return value;
    }
    throw new ParseError("MALFORMED_INPUT", `expected ${what}, found a varint of more than 64 bits`, "twkb", {
      offset: start,
    });
  }
}
