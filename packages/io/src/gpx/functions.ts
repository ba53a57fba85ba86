import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import { geometryOfFeatures } from "../common/feature.js";
import { GPX_HOLDS } from "../common/holds.js";
import { finishReading, type ReadOptions } from "../common/options.js";
import { WGS84 } from "../xml/shapes.js";
import { writeDocument, type XMLWriteOptions } from "../xml/write-document.js";
import { readGPXFeatures } from "./reader.js";
import { gpxEncoder } from "./writer.js";

/**
 * Reads a GPX document, waypoint, route or track. Several of them give a GeometryCollection.
 *
 * @example
 * ```ts
 * String(readGPX('<wpt lat="4" lon="3"/>')); // => "POINT (3 4)"
 * ```
 */
export function readGPX<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(
    geometryOfFeatures(readGPXFeatures(text, checkMappableOptions(options)), WGS84, "gpx"),
    options,
    "gpx",
  ) as GeometryOf<T>;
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
  return writeDocument(gpxEncoder, GPX_HOLDS, geometry, options);
}
