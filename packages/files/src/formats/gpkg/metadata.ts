// The tables in which a GeoPackage describes itself, with the columns that OGC 12-128 (version 1.2) requires.
import type { Layout } from "@planimeter/core";
import { hasM, hasZ } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import type { Value } from "../../schema/cell.js";
import type { System } from "../../schema/origin.js";
import { wktOf } from "../../schema/system.js";
import type { Staged } from "../staging/staged.js";
import type { Names } from "./names.js";
import type { Database } from "./sqlite/database.js";
import { JSON_MIME_TYPE } from "./types.js";

const TABLES = {
  gpkg_spatial_ref_sys: `srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT`,
  gpkg_contents: `table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id)`,
  gpkg_geometry_columns: `table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
    PRIMARY KEY (table_name, column_name)`,
  gpkg_extensions: `table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name)`,
  gpkg_data_columns: `table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, description TEXT,
    mime_type TEXT, constraint_name TEXT, PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name)`,
  gpkg_data_column_constraints: `constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT,
    min NUMERIC, min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
    UNIQUE (constraint_name, constraint_type, value)`,
};
type Table = keyof typeof TABLES;

const STANDARD = "http://www.geopackage.org/spec120/";
const [UNKNOWN_PLANE, UNKNOWN_GLOBE, WGS84] = [-1, 0, 4326];
/** For a system with no code. EPSG's codes of systems are all lower. */
const OWN_SRS_ID = 100_000;
/** Whether geometries have Z, or M. */
const [NONE, ALL, SOME] = [0, 1, 2];

function add(database: Database, table: Table, ...rows: Value[][]): void {
  database.run(`CREATE TABLE IF NOT EXISTS ${table} (${TABLES[table]})`);
  for (const row of rows) database.run(`INSERT INTO ${table} VALUES (${row.map(() => "?")})`, ...row);
}

export function declareIndex(database: Database, { table, geometry }: Names): void {
  add(database, "gpkg_extensions", [table, geometry, "gpkg_rtree_index", `${STANDARD}#extension_rtree`, "write-only"]);
}

/** Adds the three systems that every file must have, and this one. Gives its srs_id. */
export async function declareSystem(database: Database, system: System, onLoss: LossReporter): Promise<number> {
  const row = (name: string, id: number, organization: string, wkt = "undefined"): void =>
    add(database, "gpkg_spatial_ref_sys", [name, id, organization, id, wkt, null]);
  row("Undefined Cartesian SRS", UNKNOWN_PLANE, "NONE");
  row("Undefined geographic SRS", UNKNOWN_GLOBE, "NONE");
  row("WGS 84", WGS84, "EPSG", (await wktOf({ srid: WGS84 }, onLoss)).wkt);
  const { srid = 0 } = system;
  if (srid === WGS84) return srid;
  const { name = "Unnamed", wkt } = await wktOf(system, onLoss);
  if (srid <= 0 && wkt === undefined) return UNKNOWN_PLANE;
  if (wkt === undefined) onLoss(`no definition of the SRID ${srid} is known, so the file has only its number`);
  row(name, srid || OWN_SRS_ID, srid ? "EPSG" : "NONE", wkt);
  return srid || OWN_SRS_ID;
}

export function geometryTypeOf({ geometryTypes }: Staged): string {
  return geometryTypes.size === 1 ? [...geometryTypes][0].toUpperCase() : "GEOMETRY";
}

function shareWith(has: (layout: Layout) => boolean, layouts: Layout[]): number {
  return layouts.some(has) ? (layouts.every(has) ? ALL : SOME) : NONE;
}

function declareJSON(database: Database, { table, fields }: Names, { columns }: Staged): void {
  const names = fields.filter((_, i) => columns[i].type === "json");
  if (names.length === 0) return;
  add(database, "gpkg_data_columns", ...names.map((name) => [table, name, null, null, null, JSON_MIME_TYPE, null]));
  add(database, "gpkg_data_column_constraints");
  for (const name of ["gpkg_data_columns", "gpkg_data_column_constraints"])
    add(database, "gpkg_extensions", [name, null, "gpkg_schema", `${STANDARD}#extension_schema`, "read-write"]);
}

/** With no srs_id, it is a table of attributes alone. */
export function declareLayer(database: Database, names: Names, staged: Staged, srsId: number | undefined): void {
  const { table, geometry } = names;
  const extent = staged.extent ?? [null, null, null, null];
  const kind = srsId === undefined ? "attributes" : "features";
  add(database, "gpkg_contents", [table, kind, table, "", new Date().toISOString(), ...extent, srsId ?? UNKNOWN_GLOBE]);
  const shares = [hasZ, hasM].map((has) => shareWith(has, [...staged.layouts]));
  add(
    database,
    "gpkg_geometry_columns",
    ...(srsId === undefined ? [] : [[table, geometry, geometryTypeOf(staged), srsId, ...shares]]),
  );
  declareJSON(database, names, staged);
}
