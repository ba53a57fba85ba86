import { type Geometry, GeometryCollection } from "@planimeter/core";
import { checkBoolean, checkOneOf, checkOptions } from "@planimeter/core/internal";
import { toHex } from "../binary/bytes.js";
import type { Chunk, Encoder } from "../common/encoder.js";
import { crsMember, featureText, type GeoJSONWriteOptions } from "../geojson/writer.js";
import { type TWKBWriteOptions, TWKBWriter } from "../twkb/writer.js";
import type { WKBWriteOptions } from "../wkb/write-options.js";
import { WKBWriter } from "../wkb/writer.js";
import { type WKTWriteOptions, WKTWriter } from "../wkt/writer.js";
import { xmlEncoder } from "../xml-formats/documents.js";

/** A format that is written as text. "geojsonl" has one Feature to a line. */
export type TextFormat = "wkt" | "ewkt" | "geojson" | "geojsonl" | "kml" | "gpx" | "georss" | "gml";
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
}

export const WRITTEN_FORMATS: readonly (TextFormat | BinaryFormat)[] = [
  "wkt",
  "ewkt",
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

/** A format with no attributes has no null either. An empty collection keeps the records in step. */
function records(isBinary: boolean, write: (geometry: Geometry) => Chunk): Encoder {
  return { isBinary, write: ({ geometry }) => write(geometry ?? new GeometryCollection([])), end: () => [] };
}

function featureCollection(options: GeoJSONWriteOptions): Encoder {
  let srid: number | undefined;
  const opening = (): string =>
    `${JSON.stringify({ type: "FeatureCollection", ...crsMember(srid ?? 0) }).slice(0, -1)},"features":[`;
  return {
    isBinary: false,
    write(feature) {
      const isFirst = srid === undefined;
      const shared = srid ?? (feature.geometry?.srid || 4326);
      const text = featureText(feature, options, shared);
      srid = shared;
      return `${isFirst ? opening() : ","}\n${text}`;
    },
    end: () => [srid === undefined ? `${opening()}]}\n` : "\n]}\n"],
  };
}

/** The encoder leaves `transform` to its caller. */
export function encoderFor(given: WriteFeaturesOptions): Encoder {
  const options = { ...checkOptions(given), transform: undefined };
  const format = checkOneOf(options.format, "format", WRITTEN_FORMATS);
  switch (format) {
    case "wkt":
    case "ewkt": {
      const writer = new WKTWriter({ ...options, flavor: format === "wkt" ? "iso" : "ewkt" });
      return records(false, (geometry) => `${writer.write(geometry)}\n`);
    }
    case "geojson":
      return featureCollection(options);
    case "geojsonl":
      return { isBinary: false, write: (feature) => `${featureText(feature, options)}\n`, end: () => [] };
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
      const hex = checkBoolean(options.hex ?? false, "hex");
      return records(!hex, (geometry) => (hex ? `${toHex(writer.write(geometry))}\n` : writer.write(geometry)));
    }
  }
}
