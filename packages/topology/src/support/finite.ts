import {
  type Coordinate,
  type CoordinateSequence,
  closeRing,
  coordinateSequence,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiPolygon,
  Polygon,
  point,
} from "@planimeter/core";
import { hasFiniteOrdinates, ringsOf, type SinglePart, singlePartsOf } from "@planimeter/core/internal";

/** The geometry without its vertices that have a non-finite X or Y. What is left may be of a lower dimension. */
export function finitePart(geometry: Geometry): Geometry {
  if (hasFiniteOrdinates(geometry)) return geometry;
  const { layout, srid } = geometry;
  const finite = (sequence: CoordinateSequence): Coordinate[] => [...sequence].filter((vertex) => vertex.isValid);
  const parts = singlePartsOf(geometry).flatMap((part): SinglePart[] => {
    if (part.type === "Polygon") {
      const rings = ringsOf(part).map((ring) => closeRing(finite(ring)));
      const padded = rings.map((ring) =>
        coordinateSequence(ring.length === 1 || ring.length === 2 ? [ring[0], ring[0], ring[0]] : ring, layout),
      );
      return [new Polygon(padded, layout, srid)];
    }
    const vertices = finite(part.sequence);
    if (vertices.length > 1) return [new LineString(coordinateSequence(vertices, layout), srid)];
    return vertices.map((vertex) => point(vertex, { layout, srid }));
  });
  if (geometry.type === "MultiPolygon") return new MultiPolygon(parts as Polygon[], layout, srid);
  return parts.length === 1 ? parts[0] : new GeometryCollection(parts, layout, srid);
}
