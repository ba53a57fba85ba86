import { type Format, ParseError, unexpectedText } from "../common/parse-error.js";
import { detectXMLFormat } from "../xml-formats/detect.js";

const FIRST_CHARACTER = /[^\s\x1e]/;

/** The format of a text, from how it starts. Hex is taken for WKB, since TWKB has no signature to tell it by. */
export function detectTextFormat(text: string): Format {
  const start = text.search(FIRST_CHARACTER);
  const head = text.slice(start, start + 64);
  if (start >= 0) {
    if (head[0] === "<") return detectXMLFormat(text);
    if (/^[{[]/.test(head)) return "geojson";
    if (/^(?:[\\0]x|[\da-f]+(?:\s|$)|\d[\da-f]{7})/i.test(head)) return "wkb";
    if (/^[a-z]/i.test(head)) return "wkt";
  }
  const error = unexpectedText("unknown", text, start < 0 ? text.length : start, "a geometry in a known format");
  throw new ParseError("UNKNOWN_FORMAT", error.reason, "unknown", error);
}
