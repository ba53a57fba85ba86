import {
  type Geometry,
  GeometryCollection,
  type Layout,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
} from "@planimeter/core";

// The OGC type codes, which WKB and TWKB share.
export const POINT = 1;
export const LINE_STRING = 2;
export const POLYGON = 3;
export const MULTI_POINT = 4;
export const MULTI_LINE_STRING = 5;
export const MULTI_POLYGON = 6;
export const GEOMETRY_COLLECTION = 7;

/** The collection with the given type code. Its constructor checks the members' types. */
export function collectionOf(code: number, members: Geometry[], layout: Layout, srid: number): Geometry {
  if (code === MULTI_POINT) return new MultiPoint(members as never[], layout, srid);
  if (code === MULTI_LINE_STRING) return new MultiLineString(members as never[], layout, srid);
  if (code === MULTI_POLYGON) return new MultiPolygon(members as never[], layout, srid);
  return new GeometryCollection(members, layout, srid);
}
