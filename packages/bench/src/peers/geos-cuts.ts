// GEOS has no split and no subdivide, so its users put them together from what it has.
import { geos, out, returned, withPointers } from "./geos.js";

const GEOMETRY_COLLECTION = 7;

/** Frees a geometry once it has been used. */
function using<T>(geometry: number, use: (geometry: number) => T): T {
  const result = use(geometry);
  geos.Geom_destroy(geometry);
  return result;
}

function membersOf(geometry: number): number[] {
  return Array.from({ length: geos.GetNumGeometries(geometry) }, (_, i) => geos.GetGeometryN(geometry, i));
}

/** The faces of the outline and the blade that are inside the area. */
export function geosSplit(area: number, blade: number): number {
  const noded = using(geos.Boundary(area), (outline) => geos.Union(outline, blade));
  const faces = using(noded, (lines) => withPointers([lines], (list) => geos.Polygonize(list, 1)));
  const prepared = geos.Prepare(area);
  const isInside = (face: number): boolean =>
    using(geos.PointOnSurface(face), (point) => geos.PreparedContains(prepared, point) === 1);
  const pieces = using(faces, (all) =>
    membersOf(all)
      .filter(isInside)
      .map((face) => geos.Geom_clone(face)),
  );
  geos.PreparedGeom_destroy(prepared);
  return collectionOf(pieces);
}

/** Halves the envelope until each piece is small enough. */
export function geosSubdivide(area: number, maxVertices: number): number {
  const piecesOf = (part: number): number[] => {
    if (geos.GetNumCoordinates(part) <= maxVertices) return [geos.Geom_clone(part)];
    const [minX, minY, maxX, maxY] = ["XMin", "YMin", "XMax", "YMax"].map((side) =>
      returned(geos[`Geom_get${side}`](part, out)),
    );
    const [x, y] = [(minX + maxX) / 2, (minY + maxY) / 2];
    const isWide = maxX - minX > maxY - minY;
    return [
      geos.Geom_createRectangle(minX, minY, isWide ? x : maxX, isWide ? maxY : y),
      geos.Geom_createRectangle(isWide ? x : minX, isWide ? minY : y, maxX, maxY),
    ]
      .map((box) => using(box, () => geos.Intersection(part, box)))
      .flatMap((half) => using(half, () => membersOf(half).flatMap(piecesOf)));
  };
  return collectionOf(membersOf(area).flatMap(piecesOf));
}

/** It takes over the members. */
function collectionOf(members: number[]): number {
  return withPointers(members, (list) => geos.Geom_createCollection(GEOMETRY_COLLECTION, list, members.length));
}
