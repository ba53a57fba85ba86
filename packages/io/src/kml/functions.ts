import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import { geometryOfFeatures } from "../common/feature.js";
import { KML_HOLDS } from "../common/holds.js";
import { finishReading, type ReadOptions } from "../common/options.js";
import { WGS84 } from "../xml/shapes.js";
import { writeDocument, type XMLWriteOptions } from "../xml/write-document.js";
import { readKMLFeatures } from "./reader.js";
import { kmlEncoder } from "./writer.js";

/**
 * Reads a KML document, placemark or geometry. Several placemarks give a GeometryCollection.
 *
 * @example
 * ```ts
 * String(readKML("<Point><coordinates>3,4</coordinates></Point>")); // => "POINT (3 4)"
 * ```
 */
export function readKML<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(
    geometryOfFeatures(readKMLFeatures(text, checkMappableOptions(options)), WGS84, "kml"),
    options,
    "kml",
  ) as GeometryOf<T>;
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
  return writeDocument(kmlEncoder, KML_HOLDS, geometry, options);
}
