import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import { geometryOfFeatures } from "../common/feature.js";
import { GEORSS_HOLDS } from "../common/holds.js";
import { finishReading, type ReadOptions } from "../common/options.js";
import { WGS84 } from "../xml/shapes.js";
import { writeDocument, type XMLWriteOptions } from "../xml/write-document.js";
import { readGeoRSSFeatures } from "./reader.js";
import { geoRSSEncoder } from "./writer.js";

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
    geometryOfFeatures(readGeoRSSFeatures(text, checkMappableOptions(options)), WGS84, "georss"),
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
  return writeDocument(geoRSSEncoder, GEORSS_HOLDS, geometry, options);
}
