import { narrowest } from "../construct/collect.js";
import { type Geometry, GeometryCollection, MultiLineString, MultiPoint } from "../model/collection.js";
import { LineString } from "../model/curve.js";
import { checkGeometry, type SinglePart, singlePartsOf } from "../model/geometries.js";
import { type Point, pointAt } from "../model/point.js";
import { ringsOf } from "../model/polygon.js";
import type { Coordinate } from "../primitives/coordinate.js";

/**
 * The boundary: the rings of polygons, as lines, and the points at which an odd number of lines end.
 * Points have none, and give an empty GeometryCollection. A GeometryCollection gives that of its members.
 *
 * @example
 * ```ts
 * String(boundary(lineString([[0, 0], [1, 1], [2, 0]]))); // => "MULTIPOINT ((0 0), (2 0))"
 * ```
 */
export function boundary(geometry: Geometry): Geometry {
  const { type, layout, srid, dimension } = checkGeometry(geometry);
  if (dimension <= 0) return new GeometryCollection([], layout, srid);
  const parts = singlePartsOf(geometry);
  const ends = oddEnds(parts).map((end): Point => pointAt(end, layout, srid));
  if (dimension === 1) return new MultiPoint(ends, layout, srid);
  const rings = parts
    .flatMap((part) => (part.type === "Polygon" ? ringsOf(part) : []))
    .filter((ring) => ring.size > 0)
    .map((ring) => new LineString(ring, srid));
  if (ends.length > 0 || (type === "Polygon" && rings.length === 1))
    return narrowest([...ends, ...rings], layout, srid);
  return new MultiLineString(rings, layout, srid);
}

/** In the order in which they are met. */
function oddEnds(parts: readonly SinglePart[]): Coordinate[] {
  const odd = new Map<string, Coordinate>();
  for (const part of parts) {
    if (part.type !== "LineString" || part.isEmpty) continue;
    for (const end of [part.coordinateN(0), part.coordinateN(part.numPoints - 1)]) {
      const key = `${end.x} ${end.y}`;
      if (!odd.delete(key)) odd.set(key, end);
    }
  }
  return [...odd.values()];
}
