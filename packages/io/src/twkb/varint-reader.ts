import { endedEarly } from "../binary/bytes.js";
import { ParseError } from "../common/parse-error.js";
import { LARGEST_SCALED } from "./format.js";

/** Reads varints: in 32-bit integers for the first four bytes, in doubles up to seven, and in BigInts beyond. */
export class VarintReader {
  /** The next byte to read. */
  at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  byte(what: string): number {
    if (this.at >= this.bytes.length) throw endedEarly("twkb", this.at, what, 0);
    return this.bytes[this.at++];
  }

  /** Rounded above 2^53, where it is only ever found to be too large. */
  unsigned(what: string): number {
    const first = this.byte(what);
    if (first < 128) return first;
    this.at--;
    return Number(this.#big(what));
  }

  signedBig(what: string): bigint {
    const zigzag = this.#big(what);
    return (zigzag >> 1n) ^ -(zigzag & 1n);
  }

  /** `previous` plus the signed delta that comes next. */
  addDelta(previous: number): number {
    const { bytes, at } = this;
    if (at + 4 > bytes.length) return this.#addLongDelta(previous);
    let byte = bytes[at];
    let zigzag = byte & 127;
    let next = at + 1;
    if (byte > 127) {
      byte = bytes[next++];
      zigzag |= (byte & 127) << 7;
      if (byte > 127) {
        byte = bytes[next++];
        zigzag |= (byte & 127) << 14;
        if (byte > 127) {
          byte = bytes[next++];
          zigzag |= byte << 21;
        }
      }
    }
    const sum = previous + ((zigzag >> 1) ^ -(zigzag & 1));
    if (byte > 127 || Math.abs(sum) >= LARGEST_SCALED) return this.#addLongDelta(previous);
    this.at = next;
    return sum;
  }

  #addLongDelta(previous: number): number {
    const { bytes, at: start } = this;
    const end = Math.min(bytes.length, start + 7);
    for (let at = start, zigzag = 0, factor = 1; at < end; at++, factor *= 128) {
      zigzag += (bytes[at] & 127) * factor;
      if (bytes[at] > 127) continue;
      const sum = previous + (bytes[start] & 1 ? -(zigzag + 1) / 2 : zigzag / 2);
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
