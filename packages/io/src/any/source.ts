// From whatever was given to text or bytes of a known kind.
import { badArgument, checkOneOf } from "@planimeter/core/internal";
import { type BinaryInput, viewOfBytes } from "../binary/bytes.js";
import type { Format } from "../common/parse-error.js";
import type { ParseOptions } from "../common/read-context.js";
import { isZip } from "../common/zip-signature.js";
import { kmlOfKMZ } from "../kml/kmz.js";
import { ChunkDecoder } from "../text/decode.js";
import { detectTextFormat } from "./detect.js";
import { isBinary, undecodable } from "./sniff.js";

/** How to take input of any format. */
export interface SourceOptions extends ParseOptions {
  /** Detected by default, but for TWKB, which has no signature. */
  format?: Format;
  /** For text given as bytes with no byte-order mark. By default it is what XML declares, else UTF-8, else Windows-1252. */
  encoding?: string;
}

export interface Source {
  format: Format;
  content: string | Uint8Array;
}

const FORMATS: readonly Format[] = ["wkt", "wkb", "twkb", "geojson", "kml", "gpx", "georss", "gml"];

export function checkFormat(format: Format | undefined): void {
  if (format !== undefined) checkOneOf(format, "format", FORMATS);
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
