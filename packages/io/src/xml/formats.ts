// One call to read or write each XML format. Each function uses only its own format, so bundlers drop the rest.
import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import { bareFeature, geometryOfFeatures } from "../common/feature.js";
import { finishReading, type ReadOptions, transformed, type WriteOptions } from "../common/options.js";
import { readGeoRSSFeatures } from "../georss/reader.js";
import { geoRSSEncoder } from "../georss/writer.js";
import { readGMLFeatures } from "../gml/reader.js";
import { gmlEncoder } from "../gml/writer.js";
import { readGPXFeatures } from "../gpx/reader.js";
import { gpxEncoder } from "../gpx/writer.js";
import { readKMLFeatures } from "../kml/reader.js";
import { kmlEncoder } from "../kml/writer.js";
import { checkDecimals } from "../text/fixed-decimal.js";

/** Options of {@link writeKML}, {@link writeGPX}, {@link writeGeoRSS} and {@link writeGML}. */
export interface XMLWriteOptions extends WriteOptions {
  /** Rounds to this many decimals. By default, numbers have the fewest digits that read back to the same double. */
  decimals?: number;
}

function writeDocument(
  encoderOf: (decimals: number | undefined) => Encoder,
  geometry: Geometry,
  options: XMLWriteOptions | undefined,
): string {
  const { decimals, transform } = checkMappableOptions(options);
  const encoder = encoderOf(checkDecimals(decimals));
  return [encoder.write(bareFeature(transformed(geometry, transform))), ...encoder.end()].join("");
}

/**
 * Reads a KML document, placemark or geometry. Several placemarks give a GeometryCollection.
 *
 * @example
 * ```ts
 * String(readKML("<Point><coordinates>3,4</coordinates></Point>")); // => "POINT (3 4)"
 * ```
 */
export function readKML<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(geometryOfFeatures(readKMLFeatures(text), 4326, "kml"), options, "kml") as GeometryOf<T>;
}

/**
 * Writes a KML document of one placemark. The SRID must be 0 or 4326.
 *
 * @example
 * ```ts
 * String(readKML(writeKML(point([4, 50])))); // => "POINT (4 50)"
 * ```
 */
export function writeKML(geometry: Geometry, options?: XMLWriteOptions): string {
  return writeDocument(kmlEncoder, geometry, options);
}

/**
 * Reads a GPX document, waypoint, route or track. Several of them give a GeometryCollection.
 *
 * @example
 * ```ts
 * String(readGPX('<wpt lat="4" lon="3"/>')); // => "POINT (3 4)"
 * ```
 */
export function readGPX<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(geometryOfFeatures(readGPXFeatures(text), 4326, "gpx"), options, "gpx") as GeometryOf<T>;
}

/**
 * Writes a GPX 1.1 document: points as waypoints, and lines and rings as a track. The SRID must be 0 or 4326.
 *
 * @example
 * ```ts
 * String(readGPX(writeGPX(point([4, 50])))); // => "POINT (4 50)"
 * ```
 */
export function writeGPX(geometry: Geometry, options?: XMLWriteOptions): string {
  return writeDocument(gpxEncoder, geometry, options);
}

/**
 * Reads a GeoRSS feed, entry or geometry. Several entries give a GeometryCollection.
 *
 * @example
 * ```ts
 * String(readGeoRSS("<georss:point>4 3</georss:point>")); // => "POINT (3 4)"
 * ```
 */
export function readGeoRSS<T extends GeometryType = GeometryType>(
  text: string,
  options?: ReadOptions<T>,
): GeometryOf<T> {
  return finishReading(
    geometryOfFeatures(readGeoRSSFeatures(text), 4326, "georss"),
    options,
    "georss",
  ) as GeometryOf<T>;
}

/**
 * Writes an RSS 2.0 feed of one item, or of one for each member of a GeometryCollection. The SRID must be 0 or 4326.
 *
 * @example
 * ```ts
 * String(readGeoRSS(writeGeoRSS(point([4, 50])))); // => "POINT (4 50)"
 * ```
 */
export function writeGeoRSS(geometry: Geometry, options?: XMLWriteOptions): string {
  return writeDocument(geoRSSEncoder, geometry, options);
}

/**
 * Reads a geometry, feature or collection in GML 2 or 3. The SRID and the order of the axes follow `srsName`.
 *
 * @example
 * ```ts
 * String(readGML("<gml:Point><gml:pos>3 4</gml:pos></gml:Point>")); // => "POINT (3 4)"
 * ```
 */
export function readGML<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(geometryOfFeatures(readGMLFeatures(text), 0, "gml"), options, "gml") as GeometryOf<T>;
}

/**
 * Writes a GML 3.2 collection of one feature, with the SRID as its `srsName`.
 *
 * @example
 * ```ts
 * String(readGML(writeGML(point([4, 50])))); // => "POINT (4 50)"
 * ```
 */
export function writeGML(geometry: Geometry, options?: XMLWriteOptions): string {
  return writeDocument(gmlEncoder, geometry, options);
}
