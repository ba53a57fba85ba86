import { bareFeature, type Feature } from "../common/feature.js";
import type { Format } from "../common/parse-error.js";
import { type ReadContext, readContext } from "../common/read-context.js";
import { readGeoJSONFeatures } from "../geojson/reader.js";
import { readKMZ } from "../stream/kmz-entries.js";
import { readAllTWKB, readTWKB } from "../twkb/reader.js";
import { readAllWKB, readWKB } from "../wkb/reader.js";
import { isXMLFormat, readXMLFeatures } from "../xml-formats/documents.js";
import { hexReader, type TextReader } from "./codecs/codec.js";
import { wktReader } from "./codecs/wkt.js";
import type { Source, SourceOptions } from "./source.js";

/** For WKT, or the hex of a binary format. */
export function textReaderFor(format: Format, context: ReadContext): TextReader {
  if (format === "wkt") return wktReader(context);
  return hexReader(format, format === "wkb" ? (hex) => readWKB(hex, context) : readTWKB);
}

export function featuresOfSource({ format, content }: Source, options: SourceOptions): Feature[] {
  if (typeof content === "string" && isXMLFormat(format)) return readXMLFeatures(content, format, options);
  const context = readContext(options);
  if (format === "geojson") return readGeoJSONFeatures(content, context);
  if (typeof content === "string") return textReaderFor(format, context).read(content);
  const bytes = content as Uint8Array;
  if (format === "kml") return readKMZ(bytes, { ...options, ...context });
  return (format === "wkb" ? readAllWKB(bytes, context) : readAllTWKB(bytes)).map(bareFeature);
}
