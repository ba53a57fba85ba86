import { badArgument } from "@planimeter/core/internal";
import { type Format, ParseError, unexpectedText } from "../common/parse-error.js";
import { textOfAscii } from "../text/ascii.js";
import { checkTextLength } from "../text/longest.js";

/** Bytes in any container, or their hex in either case, with an optional `\x` or `0x`. */
export type BinaryInput = ArrayBufferView | ArrayBufferLike | string;

const HEX_DIGITS = "0123456789ABCDEF";
const ZERO = 48;
const NINE = 57;
const LOWER_A = 97;
const LOWER_F = 102;
const LOWER_CASE_BIT = 32;

/** A view of the same memory; undefined for what is not bytes. */
export function viewOfBytes(input: unknown): Uint8Array | undefined {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // By tag, since a buffer from a worker or a frame is no instance of this realm's class.
  const isBuffer = /ArrayBuffer]$/.test(Object.prototype.toString.call(input));
  return isBuffer ? new Uint8Array(input as ArrayBuffer) : undefined;
}

export function toBytes(input: BinaryInput, format: Format): Uint8Array {
  if (input instanceof Uint8Array) return input;
  const bytes = typeof input === "string" ? fromHex(input, format) : viewOfBytes(input);
  if (!bytes) throw badArgument("input", "bytes or a string of hex", input);
  return bytes;
}

/** The value of a hex digit, or -1. */
function nibble(code: number): number {
  if (code >= ZERO && code <= NINE) return code - ZERO;
  const letter = code | LOWER_CASE_BIT;
  return letter >= LOWER_A && letter <= LOWER_F ? letter - LOWER_A + 10 : -1;
}

function fromHex(text: string, format: Format): Uint8Array {
  const start = (/^\s*(?:[\\0]x)?/i.exec(text) as RegExpExecArray)[0].length;
  const end = Math.max(start, text.trimEnd().length);
  const bytes = new Uint8Array((end - start + 1) >> 1);
  for (let at = start; at < end; at++) {
    const digit = nibble(text.charCodeAt(at));
    if (digit < 0) throw unexpectedText(format, text, at, "a hex digit");
    bytes[(at - start) >> 1] |= (at - start) & 1 ? digit : digit << 4;
  }
  if ((end - start) % 2 === 0) return bytes;
  const reason = `expected an even number of hex digits, found ${end - start}`;
  throw new ParseError("UNEXPECTED_END", reason, format, { offset: bytes.length - 1 });
}

/** In upper case. */
export function toHex(bytes: Uint8Array): string {
  checkTextLength(2 * bytes.length);
  const ascii = new Uint8Array(2 * bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    ascii[2 * i] = HEX_DIGITS.charCodeAt(bytes[i] >> 4);
    ascii[2 * i + 1] = HEX_DIGITS.charCodeAt(bytes[i] & 15);
  }
  return textOfAscii(ascii);
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function countOfBytes(count: number): string {
  return count === 1 ? "1 byte" : `${count} bytes`;
}

export function endedEarly(format: Format, offset: number, expected: string, left: number): ParseError {
  const found = left === 0 ? "the end of the input" : `only ${countOfBytes(left)}`;
  return new ParseError("UNEXPECTED_END", `expected ${expected}, found ${found}`, format, { offset });
}

export function leftOver(format: Format, offset: number, left: number): ParseError {
  const reason = `expected the end of the input, found ${countOfBytes(left)} more`;
  return new ParseError("MALFORMED_INPUT", reason, format, { offset });
}
