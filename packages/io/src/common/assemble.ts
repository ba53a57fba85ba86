import {
  type Geometry,
  GeometryCollection,
  type Layout,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
} from "@planimeter/core";
import { MULTI_LINE_STRING, MULTI_POINT, MULTI_POLYGON } from "./type-codes.js";

/** The collection with the given type code. Its constructor checks the members' types. */
export function collectionOf(code: number, members: Geometry[], layout: Layout | undefined, srid: number): Geometry {
  if (code === MULTI_POINT) return new MultiPoint(members as never[], layout, srid);
  if (code === MULTI_LINE_STRING) return new MultiLineString(members as never[], layout, srid);
  if (code === MULTI_POLYGON) return new MultiPolygon(members as never[], layout, srid);
  return new GeometryCollection(members, layout, srid);
}
