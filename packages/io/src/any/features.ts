import { bareFeature, type Feature } from "../common/feature.js";
import type { Format } from "../common/parse-error.js";
import type { ParseOptions } from "../common/read-context.js";
import { readAllTWKB, readTWKB } from "../twkb/reader.js";
import { readAllWKB, readWKB } from "../wkb/reader.js";
import { isXMLFormat, readXMLFeatures } from "../xml-formats/documents.js";
import { hexReader, type TextReader } from "./codecs/codec.js";
import { GEOJSON_READER } from "./codecs/geojson.js";
import { WKT_READER } from "./codecs/wkt.js";
import type { Source } from "./source.js";

export function textReaderFor(format: Format): TextReader {
  if (format === "wkt") return WKT_READER;
  if (format === "wkb" || format === "twkb") return hexReader(format, format === "wkb" ? readWKB : readTWKB);
  return format === "geojson" ? GEOJSON_READER : { format, read: (text) => readXMLFeatures(text, format) };
}

export function featuresOfSource({ format, content }: Source, options: ParseOptions): Feature[] {
  if (typeof content === "string" && isXMLFormat(format)) return readXMLFeatures(content, format, options);
  if (typeof content === "string") return textReaderFor(format).read(content);
  return (format === "wkb" ? readAllWKB(content) : readAllTWKB(content)).map(bareFeature);
}
