// Reading whatever comes: text or bytes, in any format.
import { type Geometry, GeometryError, type GeometryOf, type GeometryType } from "@planimeter/core";
import { badArgument, checkBoolean, checkMappableOptions, checkOneOf } from "@planimeter/core/internal";
import { type BinaryInput, toBytes, viewOfBytes } from "../binary/bytes.js";
import { bareFeature, type Feature, geometryOfFeatures } from "../common/feature.js";
import { finishReading, type ReadOptions, type Transform, transformed } from "../common/options.js";
import { type Format, ParseError, positionIn } from "../common/parse-error.js";
import { readGeoJSONFeatures } from "../geojson/reader.js";
import { ChunkDecoder, isText } from "../text/decode.js";
import { readAllTWKB, readTWKB } from "../twkb/reader.js";
import { readAllWKB, readWKB } from "../wkb/reader.js";
import { readAllWKT, readWKT } from "../wkt/reader.js";
import { detectTextFormat } from "./detect.js";

/** How to take input of any format. */
export interface SourceOptions {
  /** Detected by default, but for TWKB, which has no signature. */
  format?: Format;
  /** For text given as bytes with no byte-order mark. By default it is what XML declares, else UTF-8, else Windows-1252. */
  encoding?: string;
}

/** Options of {@link readGeometry}. */
export interface ReadGeometryOptions<T extends GeometryType = GeometryType> extends ReadOptions<T>, SourceOptions {}

/** Options of {@link readFeatures}. */
export interface ReadFeaturesOptions extends SourceOptions {
  /** Makes a feature of each member of a GeometryCollection, each with the collection's properties. */
  splitCollection?: boolean;
  /** Applied to each geometry once it is read. */
  transform?: Transform;
}

/** What {@link tryReadGeometry} gives. */
export type ReadResult<T extends Geometry = Geometry> = { ok: true; geometry: T } | { ok: false; error: GeometryError };

export const FORMATS: readonly Format[] = ["wkt", "wkb", "twkb", "geojson"];

interface Source {
  format: Format;
  content: string | Uint8Array;
}

/** Whether bytes are a binary geometry and not text, hex included. */
export function isBinary(bytes: Uint8Array, format: Format | undefined): boolean {
  if (format !== "twkb") return (format === undefined || format === "wkb") && !isText(bytes);
  // The second byte of TWKB is below 32, which in hex text it is only in UTF-16 or after a blank line.
  return !(
    isText(bytes) &&
    /^\s*(?:[\\0]x)?[\da-f]{4}/i.test(new ChunkDecoder(bytes).decode(bytes.subarray(0, 64), false) ?? "")
  );
}

function open(input: BinaryInput, { format, encoding }: SourceOptions): Source {
  if (format !== undefined) checkOneOf(format, "format", FORMATS);
  if (typeof input === "string") return { format: format ?? detectTextFormat(input), content: input };
  const bytes = viewOfBytes(input);
  if (!bytes) throw badArgument("input", "a string or bytes", input);
  if (isBinary(bytes, format)) return { format: format ?? "wkb", content: bytes };
  const decoder = new ChunkDecoder(bytes, encoding);
  const text = decoder.decode(bytes, true);
  if (text !== undefined) return open(text, { format });
  const reason = `expected text in ${decoder.encoding}, found bytes that are not`;
  throw new ParseError("MALFORMED_INPUT", reason, format ?? "unknown", { offset: 0 });
}

/** Concatenated bytes, or hex with one geometry to a line. */
function binaryRecords(content: string | Uint8Array, format: "wkb" | "twkb"): Geometry[] {
  if (typeof content !== "string") return format === "wkb" ? readAllWKB(content) : readAllTWKB(content);
  return Array.from(content.matchAll(/\S+/g), ({ 0: hex, index }) => {
    try {
      return (format === "wkb" ? readWKB : readTWKB)(toBytes(hex, format));
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const within = error.line === undefined ? 2 * error.offset + (/^.x/i.test(hex) ? 2 : 0) : error.offset;
      throw new ParseError(error.code, error.reason, format, positionIn(content, index + within));
    }
  });
}

function featuresOf({ format, content }: Source): Feature[] {
  if (format === "wkb" || format === "twkb") return binaryRecords(content, format).map(bareFeature);
  return format === "wkt" ? readAllWKT(content as string).map(bareFeature) : readGeoJSONFeatures(content);
}

/**
 * Reads one geometry from a string or bytes, in whatever format they are. A document of several features gives a
 * GeometryCollection.
 *
 * @example
 * ```ts
 * readGeometry('{"type":"LineString","coordinates":[[0,0],[3,4]]}').length; // => 5
 * ```
 */
export function readGeometry<T extends GeometryType = GeometryType>(
  input: BinaryInput,
  options?: ReadGeometryOptions<T>,
): GeometryOf<T> {
  const checked = checkMappableOptions(options);
  const source = open(input, checked);
  const { format, content } = source;
  if (format === "wkt") return readWKT(content as string, checked);
  if (format === "wkb" || format === "twkb") return (format === "wkb" ? readWKB : readTWKB)(content, checked);
  return finishReading(geometryOfFeatures(featuresOf(source), 4326, format), checked, format) as GeometryOf<T>;
}

/** As {@link readGeometry}, with the error as a value. */
export function tryReadGeometry<T extends GeometryType = GeometryType>(
  input: BinaryInput,
  options?: ReadGeometryOptions<T>,
): ReadResult<GeometryOf<T>> {
  try {
    return { ok: true, geometry: readGeometry(input, options) };
  } catch (error) {
    if (error instanceof GeometryError) return { ok: false, error };
    throw error;
  }
}

/** Applies `transform` and `splitCollection` to one feature. */
export function finishFeature(
  feature: Feature,
  { transform, splitCollection = false }: ReadFeaturesOptions,
): Feature[] {
  const geometry = feature.geometry && transformed(feature.geometry, transform);
  if (
    checkBoolean(splitCollection, "splitCollection") &&
    geometry?.type === "GeometryCollection" &&
    geometry.numGeometries > 0
  ) {
    return geometry.geometries.map((member) => ({
      ...feature,
      geometry: member,
      properties: { ...feature.properties },
    }));
  }
  return [geometry === feature.geometry ? feature : { ...feature, geometry }];
}

/**
 * Reads every feature from a string or bytes, in whatever format they are. Formats with no attributes give a feature
 * for each geometry: WKT one after another, hex one to a line, WKB and TWKB concatenated.
 *
 * @example
 * ```ts
 * readFeatures("POINT (1 2)\nPOINT (3 4)").length; // => 2
 * ```
 */
export function readFeatures(input: BinaryInput, options?: ReadFeaturesOptions): Feature[] {
  const checked = checkMappableOptions(options);
  return featuresOf(open(input, checked)).flatMap((feature) => finishFeature(feature, checked));
}
