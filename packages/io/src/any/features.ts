import type { Geometry } from "@planimeter/core";
import { bareFeature, type Feature } from "../common/feature.js";
import { type Format, ParseError, positionIn } from "../common/parse-error.js";
import { readGeoJSONFeatures } from "../geojson/reader.js";
import { readAllTWKB, readTWKB } from "../twkb/reader.js";
import { readAllWKB, readWKB } from "../wkb/reader.js";
import { readAllWKT } from "../wkt/reader.js";
import { readXMLFeatures } from "../xml-formats/documents.js";
import { detectTextFormat } from "./detect.js";
import type { Source } from "./source.js";

/** Hex, with white space between geometries. */
function readAllHex(text: string, format: "wkb" | "twkb"): Geometry[] {
  return Array.from(text.matchAll(/\S+/g), ({ 0: hex, index }) => {
    try {
      return format === "wkb" ? readWKB(hex) : readTWKB(hex);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const within = error.line === undefined ? 2 * error.offset + (/^.x/i.test(hex) ? 2 : 0) : error.offset;
      throw new ParseError(error.code, error.reason, format, positionIn(text, index + within));
    }
  });
}

export function featuresOfText(text: string, format: Format = detectTextFormat(text)): Feature[] {
  if (format === "wkt") return readAllWKT(text).map(bareFeature);
  if (format === "wkb" || format === "twkb") return readAllHex(text, format).map(bareFeature);
  return format === "geojson" ? readGeoJSONFeatures(text) : readXMLFeatures(text, format);
}

export function featuresOfSource({ format, content }: Source): Feature[] {
  if (typeof content === "string") return featuresOfText(content, format);
  return (format === "wkb" ? readAllWKB(content) : readAllTWKB(content)).map(bareFeature);
}
