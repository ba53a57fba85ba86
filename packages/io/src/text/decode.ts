// From bytes to text, however the file was saved.
import { GeometryError } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import { characterPerByte } from "./ascii.js";
import { PlainUTF8Decoder } from "./utf8.js";

/** The part of `TextDecoder` that is used here. */
interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Text has no character below the tab. */
const TAB = 9;
/** Enough to pass the header of a binary geometry. */
const TELLING_BYTES = 12;
/** Enough for an XML declaration. */
const DECLARATION_BYTES = 256;

/** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  const isUnit = (low: number, high: number): boolean => low >= TAB && high === 0;
  if (isUnit(a, b) && isUnit(c, d) && isUnit(bytes[4] ?? TAB, bytes[5] ?? 0)) return "utf-16le";
  return isUnit(b, a) && isUnit(d, c) && isUnit(bytes[5] ?? TAB, bytes[4] ?? 0) ? "utf-16be" : undefined;
}

/** Text has no control characters near its start; every binary geometry has. */
export function isText(bytes: Uint8Array): boolean {
  return markedEncoding(bytes) !== undefined || bytes.subarray(0, TELLING_BYTES).every((byte) => byte >= TAB);
}

/** The first few characters, to tell a format by. Only those within ASCII can be relied on. */
export function leadingText(bytes: Uint8Array): string {
  const start = bytes.subarray(0, TELLING_BYTES);
  const encoding = markedEncoding(bytes);
  if (typeof TextDecoder !== "undefined") return new TextDecoder(encoding?.replace("32", "16")).decode(start);
  const text = characterPerByte(start);
  return encoding ? text.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, "") : text;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = characterPerByte(bytes.subarray(0, DECLARATION_BYTES));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/i.exec(start)?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says; and UTF-8 is tried in any case.
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

function needsTextDecoder(what: string): GeometryError {
  const reason = `${what} needs a TextDecoder, which this JavaScript engine lacks: give a string, or save as UTF-8`;
  return new GeometryError("UNKNOWN_FORMAT", reason);
}

function decoderFor(encoding: string): Decoder {
  if (typeof TextDecoder === "undefined") {
    if (/^utf-?8$/i.test(encoding)) return new PlainUTF8Decoder();
    throw needsTextDecoder(`the encoding ${describe(encoding)}`);
  }
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new GeometryError("UNKNOWN_FORMAT", `the encoding ${describe(encoding)} is not supported: save as UTF-8`);
  }
}

/**
 * Decodes text that arrives in chunks. The encoding is the given one, else what the first chunk marks or declares,
 * else UTF-8, else Windows-1252 if the first bytes beyond ASCII are not UTF-8.
 */
export class ChunkDecoder {
  /** The encoding in use, once there is something to tell by. */
  encoding: string | undefined;
  /** Whether Windows-1252 was assumed. */
  guessed = false;
  #decoder: Decoder | undefined;
  /** The last bytes of a chunk that may be the start of a character, while all else has been ASCII. */
  #held: Uint8Array = new Uint8Array(0);

  constructor(firstChunk: Uint8Array, encoding?: string) {
    this.encoding = markedEncoding(firstChunk) ?? encoding ?? declaredEncoding(firstChunk);
    if (this.encoding) this.#decoder = decoderFor(this.encoding);
  }

  /** Undefined if the bytes are not valid in the encoding. */
  decode(chunk: Uint8Array, isLast: boolean): string | undefined {
    if (this.#decoder) return attempt(this.#decoder, chunk, isLast);
    const bytes = this.#held.length === 0 ? chunk : Uint8Array.from([...this.#held, ...chunk]);
    const decoder = decoderFor("utf-8");
    const text = attempt(decoder, bytes, isLast);
    if (text !== undefined && !/[^\0-\x7f]/.test(text)) {
      this.#held = bytes.slice(text.length);
      return text;
    }
    this.guessed = text === undefined && !isDamagedUTF8(bytes);
    this.encoding = this.guessed ? "windows-1252" : "utf-8";
    this.#decoder = this.guessed ? decoderFor(this.encoding) : decoder;
    return this.guessed ? attempt(this.#decoder, bytes, isLast) : text;
  }
}

function attempt(decoder: Decoder, bytes: Uint8Array, isLast: boolean): string | undefined {
  try {
    // Always as a stream: some versions of Node otherwise decode Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "");
  } catch {
    return undefined;
  }
}

/** Text in a code page seldom forms UTF-8 characters by chance, so mostly good ones mean UTF-8 with a bad byte. */
function isDamagedUTF8(bytes: Uint8Array): boolean {
  if (typeof TextDecoder === "undefined") throw needsTextDecoder("text that is not UTF-8");
  const beyondAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  return 2 * beyondAscii.replaceAll("\ufffd", "").length > beyondAscii.length;
}
