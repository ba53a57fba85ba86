// From the columns of a table to features.
import { type Geometry, GeometryError, Point } from "@planimeter/core";
import { describe, layoutWith } from "@planimeter/core/internal";
import { ParseError, writeWKT } from "@planimeter/io";
import type { ReaderOptions } from "../../common/options.js";
import type { Field } from "../../schema/field.js";
import type { Contents, Row } from "../format.js";
import { type Choice, choose, type TableColumn } from "./choice.js";
import { systemOf } from "./crs.js";
import { type ColumnarFormat, faultAt } from "./faults.js";
import { unusedName } from "./names.js";
import { type GeometryCell, geometryReader } from "./shapes.js";

/** Gives a column's value in a row, or null. It is asked for each row of a group once, in order. */
export type Cells = (row: number) => unknown;

/** A row group or a record batch. */
export interface Group {
  /** One for each column that is read. */
  cells: Cells[];
  length: number;
  /** How many rows of the table come before it. */
  before: number;
  offset: number;
}

export interface Table<C extends TableColumn> {
  format: ColumnarFormat;
  columns: readonly C[];
  primary: string | undefined;
  /** Where the decoders leave their messages. */
  losses: Set<string>;
}

export interface TableReader<C> extends Choice<C> {
  header: Omit<Contents, "batches">;
  /** Those that are read. */
  columns: readonly C[];
  rowsOf(group: Group): Generator<Row[]>;
}

/** A field, and where its value is in a row of cells. */
interface Property extends Field {
  place: number;
  convert?(cell: never): unknown;
}

const BATCH_ROWS = 256;

/** All but those that cannot be read, and the boxes that only repeat what the geometries say. */
function readableColumns<C extends TableColumn>({ columns }: Table<C>, { onLoss }: ReaderOptions): C[] {
  const boxes = new Set(
    columns
      .flatMap(({ geometry }) => geometry?.covering?.filter((path) => path.length > 1) ?? [])
      .map(([name]) => name),
  );
  for (const { name, type } of columns)
    if (type === undefined)
      onLoss(`the column ${describe(name)} is of a type that is not supported, so it is left out`);
  return columns.filter(({ name, type, geometry }) => type !== undefined && (geometry || !boxes.has(name)));
}

function reportGeometry({ name, geometry }: TableColumn, { onLoss }: ReaderOptions): void {
  const { edges = "planar", epoch } = geometry ?? {};
  if (edges.toLowerCase() !== "planar")
    onLoss(
      `the edges in ${describe(name)} are ${edges.toLowerCase()}, and are read as straight lines between their vertices`,
    );
  if (epoch !== undefined) onLoss(`the coordinate epoch of ${describe(name)}, ${epoch}, is left out`);
}

async function propertyOf(column: TableColumn, place: number, options: ReaderOptions): Promise<Property> {
  const { name, type, geometry } = column;
  // Bytes are copied, so that keeping them does not keep their whole group.
  const copy = (bytes: Uint8Array): Uint8Array => new Uint8Array(bytes);
  if (!geometry) return { name, type, place, convert: type === "binary" ? copy : undefined };
  options.onLoss(
    `the further geometry column ${describe(name)} is read as text; ${options.nameOf("geometry")} chooses it`,
  );
  const read = geometryReader((await systemOf(geometry.crs)).srid, options);
  return { name, type: "text", place, convert: (cell) => writeWKT(read(cell), { flavor: "ewkt" }) };
}

async function propertiesOf(
  columns: readonly TableColumn[],
  taken: unknown[],
  options: ReaderOptions,
): Promise<Property[]> {
  const [properties, names] = [new Map<string, Property>(), new Set(columns.map(({ name }) => name))];
  for (const [place, column] of columns.entries()) {
    if (taken.includes(column)) continue;
    const isRepeated = properties.has(column.name);
    const name = isRepeated
      ? unusedName(column.name, (other) => names.has(other) || properties.has(other))
      : column.name;
    if (isRepeated) options.onLoss(`a second column called ${describe(column.name)} is read as ${describe(name)}`);
    properties.set(name, { ...(await propertyOf(column, place, options)), name });
  }
  return [...properties.values()];
}

function geometryMaker<C>(
  { shapes, ordinates }: Choice<C>,
  columns: C[],
  srid: number,
  options: ReaderOptions,
): (row: unknown[]) => Geometry | null {
  if (shapes) {
    const [place, read] = [columns.indexOf(shapes), geometryReader(srid, options)];
    return (row) => (row[place] === null ? null : read(row[place] as GeometryCell));
  }
  if (!ordinates) return () => null;
  const places = ordinates.map((column) => columns.indexOf(column as C));
  const layout = layoutWith(places[2] >= 0, places[3] >= 0);
  return (row) => {
    if (row[places[0]] === null && row[places[1]] === null) return null;
    if (row[places[0]] === null || row[places[1]] === null)
      throw new GeometryError("MALFORMED_INPUT", "a point has only one of X and Y");
    const [x, y, z, m] = places.map((place) => Number(row[place] ?? Number.NaN));
    return new Point(x, y, z, m, layout, srid);
  };
}

function recordMaker(properties: readonly Property[]): (row: unknown[]) => Record<string, unknown> {
  // A copy of this has every key as its own, even "__proto__".
  const blank: Record<string, unknown> = Object.fromEntries(properties.map(({ name }) => [name, null]));
  return (row) => {
    const record = { ...blank };
    for (const { name, place, convert } of properties)
      if (row[place] !== null) record[name] = convert ? convert(row[place] as never) : row[place];
    return record;
  };
}

export async function tableReader<C extends TableColumn>(
  table: Table<C>,
  options: ReaderOptions,
): Promise<TableReader<C>> {
  const { format, losses } = table;
  const columns = readableColumns(table, options);
  const choice = choose(columns, table.primary, options);
  const { shapes, ordinates = [] } = choice;
  if (shapes) reportGeometry(shapes, options);
  const system = await systemOf(shapes?.geometry?.crs ?? null, options.onLoss);
  const properties = await propertiesOf(columns, [shapes, ...ordinates], options);
  const [geometryIn, recordIn] = [geometryMaker(choice, columns, system.srid, options), recordMaker(properties)];

  /** Damage ends the reading, but a bad geometry costs only its own row. */
  function rowAt({ cells, before, offset }: Group, index: number, row: unknown[]): Row {
    try {
      for (let i = 0; i < cells.length; i++) row[i] = cells[i](index);
    } catch (error) {
      return { error: faultAt(error, format, offset, `row ${before + index + 1}: `), isFinal: true };
    }
    try {
      return { feature: { geometry: geometryIn(row), properties: recordIn(row) } };
    } catch (error) {
      if (!(error instanceof GeometryError)) throw error;
      const reason = `row ${before + index + 1}: ${error instanceof ParseError ? error.reason : error.message}`;
      return { error: new ParseError(error.code, reason, format, { offset }) };
    }
  }

  function* rowsOf(group: Group): Generator<Row[]> {
    const cells: unknown[] = [];
    for (let start = 0; start < group.length; start += BATCH_ROWS) {
      const rows: Row[] = [];
      for (let i = start; i < Math.min(group.length, start + BATCH_ROWS); i++) rows.push(rowAt(group, i, cells));
      for (const loss of losses) options.onLoss(loss);
      yield rows;
    }
  }

  const fields = properties.map(({ name, type }) => ({ name, type }));
  const clocks = new Map(columns.flatMap(({ name, clock }) => (clock ? [[name, clock] as const] : [])));
  return { ...choice, columns, rowsOf, header: { ...system, fields, clocks, extent: shapes?.geometry?.extent } };
}
