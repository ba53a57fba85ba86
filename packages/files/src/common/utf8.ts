// Many short texts to and from UTF-8.
import { ChunkDecoder } from "@planimeter/io/internal";
import type { ReaderOptions } from "./options.js";

/** Up to here, a loop over ASCII is quicker than a call to the engine's own decoder or encoder. */
const LONGEST_LOOPED = 12;
/** For each UTF-16 unit of a string. */
export const MOST_UTF8_BYTES = 3;

export type TextReader = (bytes: Uint8Array, start: number, end: number) => string;

function shortASCII(bytes: Uint8Array, start: number, end: number): string | undefined {
  if (end - start > LONGEST_LOOPED) return undefined;
  let text = "";
  for (let at = start; at < end; at++) {
    if (bytes[at] > 0x7f) return undefined;
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/** For a format whose text must be UTF-8. Text that was copied in from older files sometimes is not. */
export function textReader({ encoding = "windows-1252", onLoss }: ReaderOptions): TextReader {
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  return (bytes, start, end) => {
    try {
      return shortASCII(bytes, start, end) ?? utf8.decode(bytes.subarray(start, end));
    } catch {
      onLoss(`some text is not UTF-8, and is read as ${encoding}`);
      return (
        new ChunkDecoder(new Uint8Array(0), encoding).decode(bytes.subarray(start, end), true) ??
        new TextDecoder().decode(bytes.subarray(start, end))
      );
    }
  };
}

/** Gives a function that writes a text where there is room for it, and gives the number of bytes. */
export function textWriter(): (text: string, bytes: Uint8Array, start: number) => number {
  const utf8 = new TextEncoder();
  return (text, bytes, start) => {
    let i = 0;
    if (text.length <= 4 * LONGEST_LOOPED)
      for (; i < text.length && text.charCodeAt(i) <= 0x7f; i++) bytes[start + i] = text.charCodeAt(i);
    return i === text.length ? i : utf8.encodeInto(text, bytes.subarray(start)).written;
  };
}
