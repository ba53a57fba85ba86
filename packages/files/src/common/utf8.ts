// Many short texts to and from UTF-8.
import { ChunkDecoder, type LossReporter } from "@planimeter/io/internal";
import type { ReaderOptions } from "./options.js";

/** Up to here, a loop over ASCII is quicker than a call to the engine's own decoder or encoder. */
const LONGEST_LOOPED = 48;
/** For each UTF-16 unit of a string. */
export const MOST_UTF8_BYTES = 3;

export type TextReader = (bytes: Uint8Array, start: number, end: number) => string;

/** A list for each length, so that a short text is made in one call, and nothing else is. */
const CODES: number[][] = [];

/** For bytes that are known to be ASCII, and are no more than the arguments that a call can have. */
export function asciiText(bytes: Uint8Array, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_LOOPED) return Reflect.apply(String.fromCharCode, null, bytes.subarray(start, end));
  CODES[length] ??= Array.from({ length }, () => 0);
  const codes = CODES[length];
  for (let i = 0; i < length; i++) codes[i] = bytes[start + i];
  return String.fromCharCode(...codes);
}

function isShortASCII(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start > LONGEST_LOOPED) return false;
  let bits = 0;
  for (let at = start; at < end; at++) bits |= bytes[at];
  return bits <= 0x7f;
}

function readerWith(decode: (bytes: Uint8Array) => string): TextReader {
  return (bytes, start, end) =>
    isShortASCII(bytes, start, end) ? asciiText(bytes, start, end) : decode(bytes.subarray(start, end));
}

/** For bytes that are known to be UTF-8. */
export function utf8Reader(): TextReader {
  const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  return readerWith((bytes) => utf8.decode(bytes));
}

/** For a format whose text must be UTF-8. Text that was copied in from older files sometimes is not. */
export function textReader({ encoding = "windows-1252", onLoss }: ReaderOptions): TextReader {
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  return readerWith((bytes) => {
    try {
      return utf8.decode(bytes);
    } catch {
      onLoss(`some text is not UTF-8, and is read as ${encoding}`);
      return new ChunkDecoder(new Uint8Array(0), encoding).decode(bytes, true) ?? new TextDecoder().decode(bytes);
    }
  });
}

/** With the `u` flag, this matches only a half that has no partner. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

/** For text that is to be written as UTF-8. */
export function reportLoneSurrogates(text: string, onLoss: LossReporter): void {
  if (LONE_SURROGATE.test(text)) onLoss("UTF-8 has no place for half of a surrogate pair, so it becomes U+FFFD");
}

/** Gives a function that writes a text where there is room for it, and gives the number of bytes. */
export function textWriter(): (text: string, bytes: Uint8Array, start: number) => number {
  const utf8 = new TextEncoder();
  return (text, bytes, start) => {
    let i = 0;
    if (text.length <= LONGEST_LOOPED)
      for (; i < text.length && text.charCodeAt(i) <= 0x7f; i++) bytes[start + i] = text.charCodeAt(i);
    return i === text.length ? i : utf8.encodeInto(text, bytes.subarray(start)).written;
  };
}
