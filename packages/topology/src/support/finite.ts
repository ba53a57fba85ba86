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
import { type Atom, atomsOf, hasFiniteOrdinates, ringsOf } from "@planimeter/core/internal";

/** The geometry without its vertices that have a non-finite X or Y. What is left may be of a lower dimension. */
export function finitePart(geometry: Geometry): Geometry {
  if (hasFiniteOrdinates(geometry)) return geometry;
  const { layout, srid } = geometry;
  const finite = (sequence: CoordinateSequence): Coordinate[] => [...sequence].filter((vertex) => vertex.isValid);
  const atoms = atomsOf(geometry).flatMap((atom): Atom[] => {
    if (atom.type === "Polygon") {
      const rings = ringsOf(atom).map((ring) => closeRing(finite(ring)));
      const padded = rings.map((ring) =>
        coordinateSequence(ring.length === 1 || ring.length === 2 ? [ring[0], ring[0], ring[0]] : ring, layout),
      );
      return [new Polygon(padded, layout, srid)];
    }
    const vertices = finite(atom.sequence);
    if (vertices.length > 1) return [new LineString(coordinateSequence(vertices, layout), srid)];
    return vertices.map((vertex) => point(vertex, { layout, srid }));
  });
  if (geometry.type === "MultiPolygon") return new MultiPolygon(atoms as Polygon[], layout, srid);
  return atoms.length === 1 ? atoms[0] : new GeometryCollection(atoms, layout, srid);
}
