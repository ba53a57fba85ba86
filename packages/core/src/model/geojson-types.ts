/** x, y, and optionally z and then m. */
export type Position = number[];

/** The GeoJSON object of each geometry type. */
export interface GeoJSONByType {
  /** An empty point has no numbers. */
  Point: { type: "Point"; coordinates: Position };
  /** One position for each vertex. */
  LineString: { type: "LineString"; coordinates: Position[] };
  /** GeoJSON has no ring type. */
  LinearRing: GeoJSONByType["LineString"];
  /** The shell, then the holes. */
  Polygon: { type: "Polygon"; coordinates: Position[][] };
  /** One position for each member. */
  MultiPoint: { type: "MultiPoint"; coordinates: Position[] };
  /** One list of positions for each member. */
  MultiLineString: { type: "MultiLineString"; coordinates: Position[][] };
  /** One list of rings for each member. */
  MultiPolygon: { type: "MultiPolygon"; coordinates: Position[][][] };
  /** One object for each member. */
  GeometryCollection: { type: "GeometryCollection"; geometries: GeoJSONGeometry[] };
}

/** A GeoJSON geometry object. It is assignable to `Geometry` of `@types/geojson`. */
export type GeoJSONGeometry = GeoJSONByType[keyof GeoJSONByType];
