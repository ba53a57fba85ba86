// UTF-8 for engines that have no TextDecoder.
import { concatBytes } from "../binary/bytes.js";
import { characterPerByte } from "./ascii.js";

/** Stands in for a fatal `TextDecoder`: it throws on bad bytes, and drops a byte-order mark. */
export class PlainUTF8Decoder {
  /** The start of a character that the last chunk cut short. */
  #held: Uint8Array = new Uint8Array(0);
  #isAtStart = true;

  decode(chunk: Uint8Array = new Uint8Array(0), options?: { stream: boolean }): string {
    const bytes = concatBytes([this.#held, chunk]);
    const end = options?.stream ? endOfWholeCharacters(bytes) : bytes.length;
    this.#held = bytes.slice(end);
    // Percent-escapes are UTF-8, and every engine can decode those.
    const escaped = characterPerByte(bytes.subarray(0, end)).replace(
      /[%\x80-\xff]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16)}`,
    );
    const text = decodeURIComponent(escaped);
    const hasMark = this.#isAtStart && text.startsWith("\ufeff");
    this.#isAtStart &&= text === "";
    return hasMark ? text.slice(1) : text;
  }
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = Math.max(0, bytes.length - 3); at < bytes.length; at++) {
    // The first byte of a character of two, three or four bytes starts with that many one bits.
    const leadingOnes = Math.clz32(~bytes[at] << 24);
    if (at + leadingOnes > bytes.length) return at;
  }
  return bytes.length;
}
