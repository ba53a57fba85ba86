import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import { geometryOfFeatures } from "../common/feature.js";
import { GML_HOLDS } from "../common/holds.js";
import { finishReading, type ReadOptions } from "../common/options.js";
import { writeDocument, type XMLWriteOptions } from "../xml/write-document.js";
import { readGMLFeatures } from "./reader.js";
import { gmlEncoder } from "./writer.js";

/**
 * Reads a geometry, feature or collection in GML 2 or 3. The SRID and the order of the axes follow `srsName`.
 *
 * @example
 * ```ts
 * String(readGML("<gml:Point><gml:pos>3 4</gml:pos></gml:Point>")); // => "POINT (3 4)"
 * ```
 */
export function readGML<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  return finishReading(
    geometryOfFeatures(readGMLFeatures(text, checkMappableOptions(options)), 0, "gml"),
    options,
    "gml",
  ) as GeometryOf<T>;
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
  return writeDocument(gmlEncoder, GML_HOLDS, geometry, options);
}
