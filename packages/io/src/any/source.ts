// From whatever was given to text or bytes of a known kind.
import { badArgument, checkOneOf } from "@planimeter/core/internal";
import { type BinaryInput, viewOfBytes } from "../binary/bytes.js";
import { type Format, ParseError } from "../common/parse-error.js";
import { isZip } from "../common/zip-signature.js";
import { kmlOfKMZ } from "../kml/kmz.js";
import { ChunkDecoder, isText, leadingText } from "../text/decode.js";
import { detectTextFormat } from "./detect.js";

/** How to take input of any format. */
export interface SourceOptions {
  /** Detected by default, but for TWKB, which has no signature. */
  format?: Format;
  /** For text given as bytes with no byte-order mark. By default it is what XML declares, else UTF-8, else Windows-1252. */
  encoding?: string;
}

export interface Source {
  format: Format;
  content: string | Uint8Array;
}

export const FORMATS: readonly Format[] = ["wkt", "wkb", "twkb", "geojson", "kml", "gpx", "georss", "gml"];

export function checkFormat(format: Format | undefined): void {
  if (format !== undefined) checkOneOf(format, "format", FORMATS);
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

export function openSource(input: BinaryInput, { format, encoding }: SourceOptions): Source {
  checkFormat(format);
  if (typeof input === "string") return { format: format ?? detectTextFormat(input), content: input };
  let bytes = viewOfBytes(input);
  if (!bytes) throw badArgument("input", "a string or bytes", input);
  if ((format ?? "kml") === "kml" && isZip(bytes)) bytes = kmlOfKMZ(bytes);
  else if (isBinary(bytes, format)) return { format: format ?? "wkb", content: bytes };
  const decoder = new ChunkDecoder(bytes, encoding);
  const text = decoder.decode(bytes, true);
  if (text === undefined) throw undecodable(decoder, format, 0);
  return openSource(text, { format });
}
