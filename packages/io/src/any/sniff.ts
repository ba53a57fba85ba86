// What can be told of input from how it starts, with no format's reader loaded.
import { refuseForeignStart } from "../common/foreign.js";
import { type Format, ParseError, unexpectedText } from "../common/parse-error.js";
import { type ChunkDecoder, isText, leadingText } from "../text/decode.js";

const FIRST_CHARACTER = /[^\s\x1e]/;
/** The IRI before GeoSPARQL's WKT. No XML name has a slash or two colons. */
const IRI = /^<(?:https?:\/|urn:[\w-]+:)/i;
/** As long as the shortest WKT with its line ending, so that a live stream flows from its first record. */
const TELLING_LENGTH = 11;
/** Enough to hold the signature of any format that is refused by name. */
const SIGNATURE_BYTES = 64;

/** Whether the start of a text is enough for {@link kindOfText}. */
export function isEnoughText(start: string): boolean {
  const first = start.search(FIRST_CHARACTER);
  return first >= 0 && start.length - first >= TELLING_LENGTH;
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  refuseForeignStart(String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES)));
}

/** Hex is taken for WKB, since TWKB has no signature to tell it by. */
export function kindOfText(text: string): "blank" | "xml" | "geojson" | "wkb" | "wkt" | "unknown" {
  const start = text.search(FIRST_CHARACTER);
  if (start < 0) return "blank";
  const head = text.slice(start, start + 64);
  if (head[0] === "<") return IRI.test(head) ? "wkt" : "xml";
  if (/^[{[]/.test(head)) return "geojson";
  if (/^(?:[\\0]x|[\da-f]+(?:\s|$)|\d[\da-f]{7})/i.test(head)) return "wkb";
  return /^[a-z]/i.test(head) ? "wkt" : "unknown";
}

export function unknownFormat(text: string): ParseError {
  const start = text.search(FIRST_CHARACTER);
  const error = unexpectedText("unknown", text, start < 0 ? text.length : start, "a geometry in a known format");
  return new ParseError("UNKNOWN_FORMAT", error.reason, "unknown", error);
}

/** Whether bytes are a binary geometry and not text, hex included. */
export function isBinary(bytes: Uint8Array, format: Format | undefined): boolean {
  if (format !== "twkb") return (format === undefined || format === "wkb") && !isText(bytes);
  // The second byte of TWKB is below 32, which in hex text it is only in UTF-16 or after a blank line.
  if (!isText(bytes) || bytes.length < 4) return true;
  return !/^\s*(?:[\\0]x)?(?:[\da-f]{4}|[\da-f]*$)/i.test(leadingText(bytes));
}

export function undecodable({ encoding }: ChunkDecoder, format: Format | undefined, offset: number): ParseError {
  const reason = `expected ${encoding} from here on, found bytes that are not: give the encoding`;
  return new ParseError("MALFORMED_INPUT", reason, format ?? "unknown", { offset });
}
