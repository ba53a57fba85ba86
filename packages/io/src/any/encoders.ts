import { checkBoolean, checkOneOf, checkOptions } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import { reportingLosses } from "../common/feature-losses.js";
import { HOLDS } from "../common/holds.js";
import { lossReporter } from "../common/losses.js";
import type { GeoJSONWriteOptions } from "../geojson/writer.js";
import { type TWKBWriteOptions, TWKBWriter } from "../twkb/writer.js";
import { writingTimes } from "../vertices/times.js";
import type { WKBWriteOptions } from "../wkb/write-options.js";
import { WKBWriter } from "../wkb/writer.js";
import type { WKTWriteOptions } from "../wkt/writer.js";
import { xmlEncoder } from "../xml-formats/documents.js";
import { binaryEncoder } from "./codecs/codec.js";
import { featureCollectionEncoder, featureLinesEncoder } from "./codecs/geojson.js";
import { wktEncoder } from "./codecs/wkt.js";

/** A format that is written as text. "sqlserver" is WKT with no Z or M tags, and "geojsonl" has one Feature to a line. */
export type TextFormat = "wkt" | "ewkt" | "sqlserver" | "geojson" | "geojsonl" | "kml" | "gpx" | "georss" | "gml";
/** A format that is written as bytes, or as hex on request. */
export type BinaryFormat = "wkb" | "ewkb" | "twkb";

/** Options of {@link writeFeatures}: the format, and any options of that format's writer. */
export interface WriteFeaturesOptions
  extends Omit<WKTWriteOptions, "flavor">,
    Omit<WKBWriteOptions, "flavor">,
    TWKBWriteOptions,
    GeoJSONWriteOptions {
  /** What to write. */
  format: TextFormat | BinaryFormat;
  /** Writes a binary format as upper-case hex, one geometry to a line. */
  hex?: boolean;
  /** With "m", M is written as times, unless the format has a place for M and none for lists. */
  times?: "m";
}

const WRITTEN_FORMATS: readonly (TextFormat | BinaryFormat)[] = [
  "wkt",
  "ewkt",
  "sqlserver",
  "wkb",
  "ewkb",
  "twkb",
  "geojson",
  "geojsonl",
  "kml",
  "gpx",
  "georss",
  "gml",
];

/** The encoder leaves `transform` to its caller. */
export function encoderFor(given: WriteFeaturesOptions): Encoder {
  const checked = checkOptions(given);
  const format = checkOneOf(checked.format, "format", WRITTEN_FORMATS);
  // One reporter for the document, however many parts of the writer have the same thing to say.
  const onLoss = checked.onLoss === undefined ? undefined : lossReporter(checked);
  // Whoever sets the SRID of WKB, or turns it off, has what they asked for.
  const holds = HOLDS[format === "wkb" && checked.srid !== undefined ? "ewkb" : format];
  const encoder = plainEncoder({ ...checked, format, transform: undefined, onLoss });
  return writingTimes(reportingLosses(encoder, holds, { onLoss }), holds, { times: checked.times, onLoss });
}

function plainEncoder(options: WriteFeaturesOptions): Encoder {
  const { format } = options;
  switch (format) {
    case "wkt":
    case "ewkt":
    case "sqlserver":
      return wktEncoder({ ...options, flavor: format === "wkt" ? "iso" : format });
    case "geojson":
      return featureCollectionEncoder(options);
    case "geojsonl":
      return featureLinesEncoder(options);
    case "kml":
    case "gpx":
    case "georss":
    case "gml":
      return xmlEncoder(format, options);
    default: {
      const writer =
        format === "twkb"
          ? new TWKBWriter(options)
          : new WKBWriter({ ...options, flavor: format === "wkb" ? "iso" : "ewkb" });
      return binaryEncoder(writer, checkBoolean(options.hex ?? false, "hex"));
    }
  }
}
