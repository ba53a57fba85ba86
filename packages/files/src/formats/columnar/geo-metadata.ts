// GeoParquet's "geo" metadata, which Feather files carry too.
import type { BBox } from "@planimeter/core";
import { describe, hasM, hasZ } from "@planimeter/core/internal";
import type { Staged } from "../staging/staged.js";
import { malformed, unsupported } from "./faults.js";
import { isNative, type NativeEncoding } from "./shapes.js";
import { jsonOf } from "./values.js";

/** What is meant where GeoParquet or Parquet's own types name no system. */
export const DEFAULT_CRS = "OGC:CRS84";
export const SIDES = ["xmin", "ymin", "xmax", "ymax"] as const;

/** What a file says of a column of geometries. */
export interface GeometryColumn {
  /** Undefined for WKB, for WKT, and for a union of native encodings. */
  native?: NativeEncoding;
  /** PROJJSON, or text that names or defines a system. Null if it is unknown. */
  crs: string | object | null;
  /** How a segment runs between its vertices, such as "spherical". */
  edges?: string;
  epoch?: number;
  extent?: BBox;
  /** The paths of the columns that hold the sides of each row's box, in the order of {@link SIDES}. */
  covering?: string[][];
}

export interface GeoMetadata {
  primary?: string;
  columns: ReadonlyMap<string, GeometryColumn>;
}

type JSONObject = Record<string, unknown>;

export function objectIn(value: unknown, what: string): JSONObject {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as JSONObject;
  throw malformed(`expected an object for ${what}, found ${describe(value)}`);
}

/** The lows come first and then the highs, with Z and M among them if there are any. */
function extentOf(bbox: unknown): BBox | undefined {
  if (!Array.isArray(bbox) || ![4, 6, 8].includes(bbox.length) || !bbox.every(Number.isFinite)) return undefined;
  return [bbox[0], bbox[1], bbox[bbox.length / 2], bbox[bbox.length / 2 + 1]];
}

function coveringOf(covering: unknown): string[][] | undefined {
  const paths = SIDES.map((side) => Object(Object(covering).bbox)[side]);
  return paths.every(Array.isArray) ? paths : undefined;
}

export function crsIn(crs: unknown): GeometryColumn["crs"] {
  return typeof crs === "string" || crs === null ? crs : objectIn(crs, "a crs");
}

function columnOf({ encoding, crs = DEFAULT_CRS, edges, epoch, bbox, covering }: JSONObject): GeometryColumn {
  const name = String(encoding).toLowerCase();
  if (name !== "wkb" && name !== "wkt" && !isNative(name)) throw unsupported(`the encoding ${describe(encoding)}`);
  return {
    native: isNative(name) ? name : undefined,
    crs: crsIn(crs),
    edges: typeof edges === "string" ? edges : undefined,
    epoch: typeof epoch === "number" ? epoch : undefined,
    extent: extentOf(bbox),
    covering: coveringOf(covering),
  };
}

export function readGeoMetadata(text: string | undefined): GeoMetadata {
  if (text === undefined) return { columns: new Map() };
  const what = 'the "geo" metadata';
  const { primary_column: primary, columns } = objectIn(jsonOf(text, what), what);
  const entries = Object.entries(objectIn(columns, `the columns of ${what}`));
  return {
    primary: typeof primary === "string" ? primary : undefined,
    columns: new Map(entries.map(([name, column]) => [name, columnOf(objectIn(column, describe(name)))])),
  };
}

/** An empty list stands for any. Version 1.1 has no names for M, and of mixed layouts it is not known which type has which. */
function typeNames({ geometryTypes, layouts, layout }: Staged): string[] {
  if (hasM(layout) || layouts.size > 1) return [];
  return [...geometryTypes].map((type) => (hasZ(layout) ? `${type} Z` : type)).sort();
}

export function writeGeoMetadata(name: string, column: GeometryColumn, schema: Staged): string {
  const { native = "WKB", crs, covering } = column;
  const described = {
    encoding: native,
    geometry_types: typeNames(schema),
    crs: typeof crs === "object" ? crs : null,
    bbox: extentOf(schema.extent),
    covering: covering && { bbox: Object.fromEntries(SIDES.map((side, i) => [side, covering[i]])) },
  };
  return JSON.stringify({ version: "1.1.0", primary_column: name, columns: { [name]: described } });
}
