import { type Geometry, GeometryCollection } from "@planimeter/core";
import { checkFiniteGeometry, commonSRID, indexOf, type SinglePart } from "@planimeter/core/internal";
import { validParts } from "../overlay/operands.js";
import { splitLine } from "./split-line.js";
import { splitPolygon } from "./split-polygon.js";

/**
 * The pieces into which a blade cuts a geometry. The blade's points, lines and rings all cut.
 *
 * A line is cut wherever the blade meets it, but not where it only crosses itself, and its pieces come in order and in
 * its direction. A polygon is cut where the blade goes right across it. A part that is not cut is one piece.
 *
 * @example
 * ```ts
 * const road = readWKT("LINESTRING M (0 0 0, 10 0 50)");
 * split(road, point([4, 0])).geometries.map(String); // => ["LINESTRING M (0 0 0, 4 0 20)", "LINESTRING M (4 0 20, 10 0 50)"]
 * ```
 */
export function split(geometry: Geometry, blade: Geometry): GeometryCollection {
  const srid = commonSRID(checkFiniteGeometry(geometry).srid, checkFiniteGeometry(blade, "the blade").srid);
  const pieces = validParts(geometry).flatMap((part): SinglePart[] => {
    if (part.type === "Point") return [part];
    return part.type === "Polygon" ? splitPolygon(part, blade) : splitLine(part, indexOf(blade));
  });
  return new GeometryCollection(pieces, geometry.layout, srid);
}
