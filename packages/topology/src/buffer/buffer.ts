import { type Geometry, GeometryError, LineString, type MultiPolygon, type Polygon } from "@planimeter/core";
import {
  checkComputable,
  checkFinite,
  isComputable,
  narrowest,
  PARTS,
  refuseMetric,
  type SinglePart,
  singlePartsOf,
} from "@planimeter/core/internal";
import { dissolve } from "../overlay/dissolve.js";
import { validParts } from "../overlay/operands.js";
import { isTooSmall, shapeAround } from "./circle.js";
import { bufferOfPart } from "./parts.js";
import { checkArcsFit } from "./size.js";
import { type BufferOptions, type BufferStyle, styleOf } from "./style.js";

export function checkDistance(distance: number): number {
  if (isComputable(checkFinite(distance, "distance"))) return distance;
  throw new GeometryError("LIMIT_EXCEEDED", `a distance of ${distance} is too large to compute with`);
}

/**
 * All that is within a distance of a geometry, as a valid polygon or polygons. A negative distance erodes polygons,
 * and leaves nothing of points and lines. Each new vertex has the Z and M of the one that it is drawn from.
 *
 * @example
 * ```ts
 * buffer(readWKT("LINESTRING (0 0, 10 0)"), 1, { cap: "square" }).area; // => 24
 * ```
 */
export function buffer(geometry: Geometry, distance: number, options?: BufferOptions): Polygon | MultiPolygon {
  refuseMetric(options, "buffer");
  const style = styleOf(options);
  checkComputable(geometry);
  checkDistance(distance);
  if (
    geometry.type === "Point" &&
    style.cap !== "flat" &&
    !geometry.isEmpty &&
    !isTooSmall(geometry, distance, style)
  ) {
    return shapeAround(geometry, distance, style);
  }
  checkArcsFit(geometry, distance, style);
  return bufferOfAny(geometry, distance, style);
}

function bufferOfAny(geometry: Geometry, distance: number, style: BufferStyle): Polygon | MultiPolygon {
  const { layout, srid } = geometry;
  const frame = { layout, srid, isOneOutline: true };
  let parts = validParts(geometry);
  // Repair drops a spike, which has no area; but what is near the spike is still near the geometry.
  if (distance > 0 && geometry.dimension === 2) parts = [...parts, ...ringsOfRepaired(geometry, parts)];
  if (distance <= 0 && geometry.type === "GeometryCollection") {
    parts = [
      ...parts.filter((part) => part.type !== "Polygon"),
      ...dissolve(
        parts.filter((part) => part.type === "Polygon"),
        frame,
      ),
    ];
  }
  const areas = parts.flatMap((part) => bufferOfPart(part, distance, style, frame));
  const mayMeet =
    parts.length > 1 && (distance > 0 || (style.singleSided && parts.some((part) => part.dimension === 1)));
  return narrowest(mayMeet ? dissolve(areas, frame) : areas, layout, srid, 2) as Polygon | MultiPolygon;
}

function ringsOfRepaired(geometry: Geometry, valid: readonly SinglePart[]): LineString[] {
  if (valid.length === 1 && valid[0] === geometry) return [];
  const kept = new Set(valid);
  const repaired = singlePartsOf(geometry).filter(
    (part): part is Polygon => part.type === "Polygon" && !kept.has(part),
  );
  return repaired
    .flatMap((polygon) => polygon[PARTS].map((ring) => new LineString(ring, geometry.srid)))
    .filter(({ length }) => length > 0);
}
