// What each format can hold. Every message about what a writer leaves out for want of a place is derived from this.

/** The kinds of property value besides text and null. A date counts as text, since ISO 8601 loses none of it. */
export type PropertyType = "number" | "non-finite" | "boolean" | "nested";

/** The members of a feature in which a format keeps its own structure, such as KML's folders. */
export type StructureMember = "kml" | "gpx";

/** What a format has a place for. What is not named, it has none for. */
export interface Holds {
  /** What messages call the format. */
  readonly title: string;
  readonly z?: boolean;
  readonly m?: boolean | "beside Z";
  /** Any SRID, or only this one. */
  readonly srid?: true | number;
  /** An SRID that goes without saying, since whoever opens such a file takes it for granted. */
  readonly assumedSRID?: number;
  /** A form of the format that does hold the SRID. */
  readonly withSRID?: string;
  readonly properties?: boolean;
  /** A value of any other type is written as text, or as null where that is "non-finite" and there are numbers. */
  readonly propertyTypes?: readonly PropertyType[];
  /** Whether a property may be bytes. Elsewhere a dataset has them as hex. */
  readonly bytes?: boolean;
  /** Whether `times` and `coordinateProperties` have a place of their own. The writer says when they do not fit it. */
  readonly vertexLists?: boolean;
  readonly ids?: boolean | "as the property id";
  readonly nullGeometries?: boolean;
  readonly foreignMembers?: boolean;
  /** Whether its text is XML's, which lacks a few characters. */
  readonly isXML?: boolean;
  readonly structure?: StructureMember;
}

// Each is a plain literal, so that a bundle has only those of its own writers.

export const WKT_HOLDS: Holds = { title: "WKT", z: true, m: true, withSRID: "EWKT" };
export const EWKT_HOLDS: Holds = { title: "EWKT", z: true, m: true, srid: true };
export const WKB_HOLDS: Holds = { title: "WKB", z: true, m: true, withSRID: "EWKB" };
const EWKB_HOLDS: Holds = { title: "EWKB", z: true, m: true, srid: true };
export const TWKB_HOLDS: Holds = { title: "TWKB", z: true, m: true };

export const GEOJSON_HOLDS: Holds = {
  title: "GeoJSON",
  z: true,
  m: "beside Z",
  srid: true,
  properties: true,
  propertyTypes: ["number", "boolean", "nested"],
  ids: true,
  nullGeometries: true,
  foreignMembers: true,
};

const TOPOJSON_HOLDS: Holds = {
  title: "TopoJSON",
  z: true,
  m: "beside Z",
  srid: true,
  properties: true,
  propertyTypes: ["number", "boolean", "nested"],
  ids: true,
  nullGeometries: true,
};

/** One geometry as an object, which has no `crs`. */
export const GEOJSON_OBJECT_HOLDS: Holds = { title: "a GeoJSON object", z: true, m: "beside Z", srid: 4326 };

export const KML_HOLDS: Holds = {
  title: "KML",
  isXML: true,
  z: true,
  srid: 4326,
  properties: true,
  vertexLists: true,
  ids: true,
  nullGeometries: true,
  structure: "kml",
};

export const GPX_HOLDS: Holds = {
  title: "GPX",
  isXML: true,
  z: true,
  srid: 4326,
  properties: true,
  vertexLists: true,
  ids: "as the property id",
  nullGeometries: true,
  structure: "gpx",
};

export const GEORSS_HOLDS: Holds = {
  title: "GeoRSS",
  isXML: true,
  z: true,
  srid: 4326,
  properties: true,
  ids: true,
  nullGeometries: true,
};
export const GML_HOLDS: Holds = {
  title: "GML",
  isXML: true,
  z: true,
  srid: true,
  properties: true,
  ids: true,
  nullGeometries: true,
};

/**
 * CSV and TSV. A cell has no type, and whoever opens a table takes digits for a number, so those lose nothing.
 * The writer itself says which lists will be read back as text.
 */
const TABLE_HOLDS: Holds = {
  title: "a table",
  z: true,
  m: true,
  assumedSRID: 4326,
  properties: true,
  propertyTypes: ["number", "non-finite", "boolean", "nested"],
  ids: true,
  nullGeometries: true,
};

const SHAPEFILE_HOLDS: Holds = {
  title: "a shapefile",
  z: true,
  m: true,
  srid: true,
  properties: true,
  propertyTypes: ["number", "boolean"],
  ids: "as the property id",
  nullGeometries: true,
};

/** Its writer says what becomes of NaN, and of ids that cannot be the keys of rows. */
const GEOPACKAGE_HOLDS: Holds = {
  title: "GeoPackage",
  z: true,
  m: true,
  srid: true,
  properties: true,
  propertyTypes: ["number", "non-finite", "boolean", "nested"],
  bytes: true,
  ids: true,
  nullGeometries: true,
};

/** The formats that keep a geometry whole beside typed columns, and have no place of their own for an id. */
function typedColumns(title: string): Holds {
  return {
    title,
    z: true,
    m: true,
    srid: true,
    properties: true,
    propertyTypes: ["number", "non-finite", "boolean", "nested"],
    bytes: true,
    ids: "as the property id",
    nullGeometries: true,
  };
}

const FLATGEOBUF_HOLDS: Holds = /* @__PURE__ */ typedColumns("FlatGeobuf");

const PARQUET_HOLDS: Holds = /* @__PURE__ */ typedColumns("GeoParquet");

const ARROW_HOLDS: Holds = /* @__PURE__ */ typedColumns("GeoArrow");

/** By the name of the format. */
export const HOLDS = {
  wkt: WKT_HOLDS,
  ewkt: EWKT_HOLDS,
  sqlserver: WKT_HOLDS,
  wkb: WKB_HOLDS,
  ewkb: EWKB_HOLDS,
  twkb: TWKB_HOLDS,
  geojson: GEOJSON_HOLDS,
  geojsonl: GEOJSON_HOLDS,
  topojson: TOPOJSON_HOLDS,
  kml: KML_HOLDS,
  kmz: KML_HOLDS,
  gpx: GPX_HOLDS,
  georss: GEORSS_HOLDS,
  gml: GML_HOLDS,
  csv: TABLE_HOLDS,
  tsv: TABLE_HOLDS,
  parquet: PARQUET_HOLDS,
  arrow: ARROW_HOLDS,
  gpkg: GEOPACKAGE_HOLDS,
  fgb: FLATGEOBUF_HOLDS,
  shp: SHAPEFILE_HOLDS,
};
