// A geometry with its type, its coordinates and no other member, read with no call of `JSON.parse`.
import { type CoordinateSequence, type Geometry, GeometryError, LineString, Polygon } from "@planimeter/core";
import { TYPES_BY_CODE } from "@planimeter/core/internal";
import { collectionOf } from "../common/assemble.js";
import { WGS84_SRID } from "../common/crs-name.js";
import { LINE_STRING, MULTI_POINT, MULTI_POLYGON, memberCodeOf, POINT, POLYGON } from "../common/type-codes.js";
import { type PlainCoordinates, PlainCoordinatesReader } from "./plain-coordinates.js";

/** As JavaScript, Python, PostGIS and GDAL space it. */
const HEADING = /^\{ ?"type": ?"(\w+)", ?"coordinates":/;

function isSequence(list: PlainCoordinates): list is CoordinateSequence {
  return !Array.isArray(list);
}

/** Undefined if the lists do not nest as the type needs. */
function geometryOf(code: number, list: PlainCoordinates): Geometry | undefined {
  if (isSequence(list)) return code === LINE_STRING ? new LineString(list, WGS84_SRID) : undefined;
  if (code === POLYGON) return list.every(isSequence) ? new Polygon(list, "XY", WGS84_SRID) : undefined;
  if (code <= MULTI_POINT) return undefined;
  const members = list.map((member) => geometryOf(memberCodeOf(code), member));
  return members.includes(undefined) ? undefined : collectionOf(code, members as Geometry[], "XY", WGS84_SRID);
}

function readContent(code: number, reader: PlainCoordinatesReader): Geometry | undefined {
  if (code === POINT) return reader.readPoint(WGS84_SRID);
  const list = reader.readList();
  return list && geometryOf(code, list);
}

/** Undefined for any other text, a MultiPoint's and one with a fault included. */
export function readBareGeometry(text: string): Geometry | undefined {
  const heading = HEADING.exec(text);
  const code = heading ? (TYPES_BY_CODE as readonly unknown[]).indexOf(heading[1]) : -1;
  if (!heading || code < POINT || code > MULTI_POLYGON || code === MULTI_POINT) return undefined;
  const start = heading[0].length;
  // A quote would start a further member.
  if (text.includes('"', start)) return undefined;
  const reader = new PlainCoordinatesReader(text.slice(start));
  try {
    const geometry = readContent(code, reader);
    return reader.endsObject() ? geometry : undefined;
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
}
