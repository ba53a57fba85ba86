// From whatever was given to text or bytes of a known kind.
import { isGeometry } from "@planimeter/core";
import { badArgument, checkOneOf } from "@planimeter/core/internal";
import { type BinaryInput, viewOfBytes } from "../binary/bytes.js";
import type { Format } from "../common/parse-error.js";
import type { ParseOptions } from "../common/read-context.js";
import { isZip } from "../common/zip-signature.js";
import { ChunkDecoder } from "../text/decode.js";
import { detectTextFormat } from "./detect.js";
import { isBinary, refuseForeignBytes, undecodable } from "./sniff.js";

/** How to take input of any format. */
export interface SourceOptions extends ParseOptions {
  /** Detected by default, but for TWKB, which has no signature. */
  format?: Format;
  /** For text given as bytes with no byte-order mark. By default it is what XML declares, else UTF-8, else Windows-1252. */
  encoding?: string;
}

export interface Source {
  format: Format;
  /** Text, bytes, or GeoJSON that has been parsed. */
  content: string | Uint8Array | object;
}

const FORMATS: readonly Format[] = ["wkt", "wkb", "twkb", "geojson", "kml", "gpx", "georss", "gml"];

export function checkFormat(format: Format | undefined): void {
  if (format !== undefined) checkOneOf(format, "format", FORMATS);
}

/** Blobs, promises and the like have tags of their own, and an array of numbers is more likely to be meant as bytes. */
function isParsedJSON(input: unknown): input is object {
  if (Array.isArray(input)) return typeof input[0] !== "number";
  return Object.prototype.toString.call(input) === "[object Object]" && !isGeometry(input);
}

export function openSource(input: BinaryInput | object, { format, encoding }: SourceOptions): Source {
  checkFormat(format);
  if (typeof input === "string") return { format: format ?? detectTextFormat(input), content: input };
  const bytes = viewOfBytes(input);
  if (!bytes && (format ?? "geojson") === "geojson" && isParsedJSON(input))
    return { format: "geojson", content: input };
  if (!bytes) throw badArgument("input", format ? "a string or bytes" : "a string, bytes or parsed GeoJSON", input);
  if (format === undefined) refuseForeignBytes(bytes);
  if ((format ?? "kml") === "kml" && isZip(bytes)) return { format: "kml", content: bytes };
  if (isBinary(bytes, format)) return { format: format ?? "wkb", content: bytes };
  const decoder = new ChunkDecoder(bytes, encoding);
  const text = decoder.decode(bytes, true);
  if (text === undefined) throw undecodable(decoder, format, 0);
  return openSource(text, { format });
}
