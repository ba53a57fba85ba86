// Which columns of a table hold its geometry.
import { GeometryError } from "@planimeter/core";
import { describe } from "@planimeter/core/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Clock, FieldType } from "../../schema/field.js";
import type { GeometryColumn } from "./geo-metadata.js";

/** An outermost column. */
export interface TableColumn {
  name: string;
  /** Undefined if its values cannot be read. */
  type: FieldType | undefined;
  clock?: Clock;
  geometry?: GeometryColumn;
}

/** One column of geometries, or those of a point's ordinates, or neither for a table that is read for its properties. */
export interface Choice<C> {
  shapes?: C;
  ordinates?: (C | undefined)[];
}

/** What programs that know nothing of GeoParquet call a column of WKB or WKT. */
const USUAL_NAMES = /^(?:geometry|geom|the_geom|wkb_geometry|wkb|wkt)$/i;
const ENCODED: readonly unknown[] = ["binary", "text"];
const NUMERIC: readonly unknown[] = ["real", "integer", "integer64"];
const MOST_LISTED = 30;

function listOf(columns: readonly TableColumn[]): string {
  const names = columns.slice(0, MOST_LISTED).map(({ name }) => describe(name));
  return names.join(", ") + (columns.length > MOST_LISTED ? " and more" : "") || "none";
}

function columnNamed<C extends TableColumn>(columns: readonly C[], name: string, kind: string): C {
  const column =
    columns.find((c) => c.name === name) ?? columns.find((c) => c.name.toLowerCase() === name.toLowerCase());
  if (column) return column;
  const message = `there is no column of ${kind} called ${describe(name)}; there are: ${listOf(columns)}`;
  throw new GeometryError("INVALID_ARGUMENT", message);
}

function ordinateColumns<C extends TableColumn>(columns: readonly C[], options: ReaderOptions): (C | undefined)[] {
  const { x, y, z, m, geometry, nameOf } = options;
  if (x === undefined || y === undefined || geometry !== undefined)
    throw new GeometryError(
      "INVALID_ARGUMENT",
      `give both ${nameOf("x")} and ${nameOf("y")}, or ${nameOf("geometry")}`,
    );
  const numeric = columns.filter(({ type }) => NUMERIC.includes(type));
  return [x, y, z, m].map((name) => (name === undefined ? undefined : columnNamed(numeric, name, "numbers")));
}

export function choose<C extends TableColumn>(
  columns: readonly C[],
  primary: string | undefined,
  options: ReaderOptions,
): Choice<C> {
  const { x, y, z, m, geometry, keyColumns, nameOf } = options;
  if ((x ?? y ?? z ?? m) !== undefined) return { ordinates: ordinateColumns(columns, options) };
  const candidates = columns.filter((column) => column.geometry || ENCODED.includes(column.type));
  if (geometry !== undefined) return { shapes: columnNamed(candidates, geometry, "geometries") };
  const declared = columns.filter((column) => column.geometry);
  const shapes =
    declared.find(({ name }) => name === primary) ??
    declared[0] ??
    candidates.find(({ name }) => USUAL_NAMES.test(name));
  if (shapes || keyColumns) return { shapes };
  const advice = `name one with ${nameOf("geometry")}, or two with ${nameOf("x")} and ${nameOf("y")}`;
  throw new GeometryError(
    "UNKNOWN_FORMAT",
    `no column is marked as geometry, so ${advice}; there are: ${listOf(columns)}`,
  );
}
