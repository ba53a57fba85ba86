/** The name of each kind of geometry. */
export type GeometryType =
  | "Point"
  | "LineString"
  | "LinearRing"
  | "Polygon"
  | "MultiPoint"
  | "MultiLineString"
  | "MultiPolygon"
  | "GeometryCollection";

/** 0 for points, 1 for lines, 2 for areas, and -1 for nothing. */
export type Dimension = -1 | 0 | 1 | 2;

/** How deep collections may nest. It bounds every recursion over a geometry. */
export const MAX_NESTING = 256;

/** Every type, in the order in which `compareTo` sorts them. */
export const GEOMETRY_TYPES: readonly GeometryType[] = [
  "Point",
  "MultiPoint",
  "LineString",
  "LinearRing",
  "MultiLineString",
  "Polygon",
  "MultiPolygon",
  "GeometryCollection",
];

/** The types by their OGC codes, which start at 1. */
export const TYPES_BY_CODE: readonly (GeometryType | undefined)[] = [
  undefined,
  "Point",
  "LineString",
  "Polygon",
  "MultiPoint",
  "MultiLineString",
  "MultiPolygon",
  "GeometryCollection",
];
