// The OGC type codes, which WKB and TWKB share.
export const POINT = 1;
export const LINE_STRING = 2;
export const POLYGON = 3;
export const MULTI_POINT = 4;
export const MULTI_LINE_STRING = 5;
export const MULTI_POLYGON = 6;
export const GEOMETRY_COLLECTION = 7;
// Those that may have arcs, which are read as the types above.
export const CIRCULAR_STRING = 8;
export const COMPOUND_CURVE = 9;
export const CURVE_POLYGON = 10;
export const MULTI_SURFACE = 12;

/** The type of the members of a MultiPoint, MultiLineString or MultiPolygon. */
export function memberCodeOf(multiCode: number): number {
  return multiCode - MULTI_POINT + POINT;
}
