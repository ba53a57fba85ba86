// From bytes to text, however the file was saved.
import { GeometryError } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";

/** The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away. */
export function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  const isUnit = (low: number, high: number): boolean => low >= 9 && high === 0;
  if (isUnit(a, b) && isUnit(c, d) && isUnit(bytes[4] ?? 9, bytes[5] ?? 0)) return "utf-16le";
  return isUnit(b, a) && isUnit(d, c) && isUnit(bytes[5] ?? 9, bytes[4] ?? 0) ? "utf-16be" : undefined;
}

/** Text has no control characters near its start; every binary geometry has. */
export function isText(bytes: Uint8Array): boolean {
  return markedEncoding(bytes) !== undefined || bytes.subarray(0, 12).every((byte) => byte >= 9);
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/i.exec(start)?.[1];
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says; and UTF-8 is tried in any case.
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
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
  #decoder: InstanceType<typeof TextDecoder> | undefined;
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

function attempt(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array, isLast: boolean): string | undefined {
  try {
    // Always as a stream: some versions of Node otherwise decode Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : "");
  } catch {
    return undefined;
  }
}

/** Text in a code page seldom forms UTF-8 characters by chance, so mostly good ones mean UTF-8 with a bad byte. */
function isDamagedUTF8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes).replace(/[\0-\x7f]+/g, "");
  return 2 * beyondAscii.replaceAll("\ufffd", "").length > beyondAscii.length;
}
