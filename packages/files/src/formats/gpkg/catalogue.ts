// What a GeoPackage's own tables say of its layers.
import type { BBox } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { Field } from "../../schema/field.js";
import type { System } from "../../schema/origin.js";
import { systemDefinedBy } from "../../schema/system.js";
import { fault } from "./open.js";
import type { Database } from "./sqlite/database.js";
import { fieldOf, JSON_MIME_TYPE } from "./types.js";

export interface Layer {
  name: string;
  isView: boolean;
  /** The column of feature ids. */
  key: string | undefined;
  /** Undefined for a table of attributes alone. */
  geometry: { column: string; srsId: number } | undefined;
  fields: Field[];
  extent: BBox | undefined;
}

/** What stands for no system: the standard's word, and the definitions that GDAL makes of it. */
const NO_DEFINITION = /^\s*(?:undefined)?\s*$|^\w+\["Undefined (?:Cartesian |geographic )?SRS"/i;

const isSame = (a: unknown, b: unknown): boolean => String(a).toLowerCase() === String(b).toLowerCase();

/** The tables and views of features or attributes, and so not those of tiles. */
export function layerNames(database: Database): string[] {
  const sql = "SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features', 'attributes', 'aspatial')";
  return database.select(1, sql).map(([name]) => String(name));
}

/** The rows that one of the optional tables has for a layer. */
function rowsAbout(database: Database, layer: string, table: string, columns: string[]): unknown[][] {
  const sql = `SELECT ${columns} FROM ${table} WHERE table_name = ? COLLATE NOCASE`;
  return database.has(table) ? database.select(columns.length, sql, layer) : [];
}

function extentOf(database: Database, layer: string): BBox | undefined {
  const [sides] = rowsAbout(database, layer, "gpkg_contents", ["min_x", "min_y", "max_x", "max_y"]);
  return sides?.every(Number.isFinite) ? (sides as BBox) : undefined;
}

export function layerOf(database: Database, name: string): Layer {
  const columns = database
    .select(3, "SELECT name, type, pk FROM pragma_table_xinfo(?) WHERE hidden <> 1", name)
    .map(([column, type, place]) => ({ name: String(column), type: String(type), isKey: place !== 0 }));
  const [shapes] = rowsAbout(database, name, "gpkg_geometry_columns", ["column_name", "srs_id"]);
  const geometry = shapes && columns.find((column) => isSame(column.name, shapes[0]));
  if (columns.length === 0 || (shapes && !geometry)) {
    const missing = columns.length === 0 ? "table" : `column ${JSON.stringify(String(shapes[0]))}`;
    throw fault(`the ${missing} of the layer ${JSON.stringify(name)} is missing`, database.offset);
  }
  const isView =
    database.select(0, "SELECT 1 FROM sqlite_master WHERE type = 'view' AND name = ? COLLATE NOCASE", name).length > 0;
  // A view has no primary key, and the standard has its first column stand in for one.
  const keys = isView ? columns.slice(0, 1) : columns.filter(({ isKey }) => isKey);
  const key = keys.length === 1 && isSame(keys[0].type, "INTEGER") ? keys[0] : undefined;
  const inJSON = rowsAbout(database, name, "gpkg_data_columns", ["column_name", "mime_type"]).filter(([, type]) =>
    isSame(type, JSON_MIME_TYPE),
  );
  const fields = columns
    .filter((column) => column !== geometry && column !== key)
    .map(
      ({ name, type }): Field =>
        inJSON.some(([column]) => isSame(column, name)) ? { name, type: "json" } : fieldOf(name, type),
    );
  return {
    name,
    isView,
    key: key?.name,
    geometry: geometry && { column: geometry.name, srsId: Number(shapes[1]) },
    fields,
    extent: geometry && extentOf(database, name),
  };
}

/** An srs_id is only the key of a row, which may name an EPSG code, define a system, or do neither. */
export async function systemOf(
  database: Database,
  srsId: number,
  onLoss: LossReporter,
): Promise<System & { srid: number }> {
  // An extension adds a column for WKT 2, which is the fuller definition.
  const hasWKT2 =
    database.select(0, "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")
      .length > 0;
  const columns = `organization, organization_coordsys_id, ${hasWKT2 ? "definition_12_063" : "NULL"}, definition`;
  const [row] = database.select(4, `SELECT ${columns} FROM gpkg_spatial_ref_sys WHERE srs_id = ?`, srsId);
  const [organization, code, ...definitions] = row ?? [];
  if (isSame(organization, "EPSG") && typeof code === "number" && code > 0 && (code | 0) === code)
    return { srid: code };
  const definition = definitions.find((text) => typeof text === "string" && !NO_DEFINITION.test(text));
  if (definition) return systemDefinedBy(definition as string, onLoss);
  if (srsId > 0 && !isSame(organization, "GDAL"))
    onLoss(`the file does not define its srs_id ${srsId}, so the coordinate system is unknown`);
  return { srid: 0 };
}
