// Which columns hold the geometry.
import type { GeometryError } from "@planimeter/core";
import { asProperty, type ReaderOptions } from "../../common/options.js";
import { isMarkedAngle, parseAngle, splitPair } from "./angles.js";
import { axisColumns, geometryColumns, holdsHexIds, pairColumns } from "./candidates.js";
import { looksNumeric, quoted, valuesIn } from "./cells.js";
import {
  type Companions,
  companionsOf,
  jointHeading,
  NO_COMPANIONS,
  type Sample,
  strayCompanion,
} from "./companions.js";
import { malformed } from "./faults.js";
import { type Heading, headingsOf, hemispheresOfPair, pairNamed } from "./headings.js";
import type { Axis } from "./hemispheres.js";
import { holdsProjected } from "./projected.js";

/** Where X or Y is, and what its name says of it. */
export interface AxisColumns extends Companions {
  axis: Axis;
  column: number;
  heading: Partial<Heading>;
}

/** Positions in a row; -1 for what the table does not have. */
export interface PointColumns {
  x: AxisColumns;
  y: AxisColumns;
  z: number;
  m: number;
  /** Where one column holds both X and Y: which comes first, unless hemispheres in the cell say. */
  pair?: { first: Axis | undefined };
  /** Whether X and Y are longitude and latitude. */
  isGeographic: boolean;
  /** Whether they are called so, and hold projected coordinates. */
  isMisnamed?: boolean;
}

/** The column of WKT or WKB, or else the columns of a point. */
export type Columns = ({ geometry: number; point?: undefined } | { point: PointColumns }) & {
  /** The columns that the geometry uses up, so that they are not properties. */
  spent: number[];
};

interface Table extends Sample {
  names: readonly string[];
}

export function indexOfName(names: readonly string[], wanted: string | undefined): number {
  if (wanted === undefined) return -1;
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}

function listed(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(", ");
}

/** The column that an option names, which must be there; -1 if the option is not given. */
export function columnNamed(names: readonly string[], wanted: string | undefined): number {
  const index = indexOfName(names, wanted);
  if (index >= 0 || wanted === undefined) return index;
  throw malformed(`there is no column ${JSON.stringify(wanted)}, only ${listed(names)}`);
}

function only({ names }: Table, columns: number[], what: string, choice: string): number {
  if (columns.length <= 1) return columns[0] ?? -1;
  throw malformed(`any of the columns ${listed(columns.map((i) => names[i]))} could be ${what}: choose with ${choice}`);
}

/** A column that just happens to be called Z or M, and holds text, is a property. */
function extraOrdinate({ names, rows }: Table, letter: "z" | "m", given: string | undefined, taken: number[]): number {
  if (given !== undefined) return columnNamed(names, given);
  const column = indexOfName(names, letter);
  const cells = valuesIn(rows, column);
  const isText = cells.length > 0 && !cells.some(looksNumeric);
  return isText || taken.includes(column) ? -1 : column;
}

function withZM(table: Table, plane: Omit<PointColumns, "z" | "m">, options: ReaderOptions): Columns {
  const { names, headings } = table;
  const { x, y } = plane;
  const taken = [x, y].flatMap(({ column, minutes, seconds, hemisphere }) => [column, minutes, seconds, hemisphere]);
  const z = extraOrdinate(table, "z", options.z, taken);
  const m = extraOrdinate(table, "m", options.m, taken);
  // Only beside a bare X is M surely a measure. Elsewhere it may be males or Mondays, so it is a property too.
  const isMeasure = options.m !== undefined || names[x.column].toLowerCase() === "x";
  // A column called just "hemisphere" is a fact in its own right.
  const spent = taken.filter((i) => headings[i]?.words.join() !== "hemisphere");
  return { point: { ...plane, z, m }, spent: [...spent, z, isMeasure ? m : -1] };
}

function plainAxis(axis: Axis, column: number, heading: Partial<Heading> = {}): AxisColumns {
  return { ...NO_COMPANIONS, axis, column, heading };
}

function refuseStray(table: Table, degrees: number, companions: Companions, { nameOf }: ReaderOptions): void {
  const stray = table.headings[degrees].isAngle ? strayCompanion(table, degrees, companions) : -1;
  if (stray < 0) return;
  const [part, whole] = [stray, degrees].map((i) => quoted(table.names[i]));
  throw malformed(
    `the column ${part} seems to be part of ${whole}, and cannot be added to it: give ${nameOf("angles")} signed to read ${whole} alone`,
  );
}

function separateColumns(table: Table, x: number, y: number, options: ReaderOptions): Columns {
  const { headings, rows } = table;
  const columns = { x, y };
  const isNamed = (axis: Axis): boolean => headings[columns[axis]].isAngle && headings[columns[axis]].axis === axis;
  if (isNamed("x") && isNamed("y") && holdsProjected(table, x, y, options)) {
    const plane = { x: plainAxis("x", x), y: plainAxis("y", y), isGeographic: false, isMisnamed: true };
    return withZM(table, plane, options);
  }
  const isMarked = [x, y].every((i) => valuesIn(rows, i).some(isMarkedAngle));
  const isGeographic = (isNamed("x") && isNamed("y")) || isMarked || options.angles !== undefined;
  const isLiteral = options.angles === "signed";
  const companions = isGeographic && !isLiteral ? companionsOf(table, x, y) : undefined;
  const along = (axis: Axis): AxisColumns => {
    const [column, others] = [columns[axis], companions?.[axis] ?? NO_COMPANIONS];
    if (companions) refuseStray(table, column, others, options);
    return { ...others, axis, column, heading: isNamed(axis) && !isLiteral ? jointHeading(table, column, others) : {} };
  };
  return withZM(table, { x: along("x"), y: along("y"), isGeographic }, options);
}

function pairColumn(table: Table, column: number, options: ReaderOptions): Columns {
  const { pairOrder, nameOf } = options;
  const named = pairNamed(table.headings[column]);
  const halves = valuesIn(table.rows, column).flatMap((cell) => splitPair(cell) ?? []);
  const first = pairOrder === undefined ? named?.first : pairOrder === "lat-lon" ? "y" : "x";
  if (!first && !halves.some((half) => parseAngle(half)?.hemisphere)) {
    throw malformed(
      `the column ${quoted(table.names[column])} does not say which coordinate comes first: give ${nameOf("pairOrder")} lat-lon or lon-lat`,
    );
  }
  const along = (axis: Axis): AxisColumns =>
    plainAxis(axis, column, options.angles === "signed" ? {} : hemispheresOfPair(table.names[column], axis));
  const isGeographic = named?.isAngle ?? true;
  return withZM(table, { x: along("x"), y: along("y"), pair: { first }, isGeographic }, options);
}

function wholeColumn(geometry: number): Columns {
  return { geometry, spent: [geometry] };
}

function coordinateColumns(table: Table, options: ReaderOptions): Columns | undefined {
  const { nameOf } = options;
  const [x, y] = (["x", "y"] as const).map((axis) =>
    options[axis] === undefined
      ? only(table, axisColumns(table, axis), axis.toUpperCase(), `${nameOf("x")} and ${nameOf("y")}`)
      : columnNamed(table.names, options[axis]),
  );
  if (x >= 0 && y >= 0) return separateColumns(table, x, y, options);
  if ((options.x ?? options.y) !== undefined) return undefined;
  const pair = only(table, pairColumns(table), "the position", nameOf("geometry"));
  return pair >= 0 ? pairColumn(table, pair, options) : undefined;
}

export function findColumns(names: readonly string[], rows: readonly string[][], options: ReaderOptions): Columns {
  const table = { names, rows, headings: headingsOf(names) };
  const given = columnNamed(names, options.geometry);
  if (given >= 0) return valuesIn(rows, given).some(splitPair) ? pairColumn(table, given, options) : wholeColumn(given);

  const candidates = (options.x ?? options.y) === undefined ? geometryColumns(names, rows) : [];
  const oneOf = (columns: number[]): Columns =>
    wholeColumn(only(table, columns, "the geometry", options.nameOf("geometry")));
  const convincing = candidates.filter((i) => !holdsHexIds(names[i], valuesIn(rows, i)));
  if (convincing.length > 0) return oneOf(convincing);
  const coordinates = coordinateColumns(table, options);
  if (coordinates) return coordinates;
  // With nothing better on offer, the hex may be WKB after all, and its reader will say what is wrong with it.
  if (candidates.length > 0) return oneOf(candidates);
  throw noGeometryColumns(names, options);
}

export function noGeometryColumns(names: readonly string[], { nameOf }: ReaderOptions): GeometryError {
  const found = names.slice(0, 12).map(quoted).join(", ");
  // The command has no flag for this: those of its commands that need no geometry set it themselves.
  const otherwise = nameOf === asProperty ? `; ${nameOf("keyColumns")} reads a table that has no geometry` : "";
  const advice = `name them with ${nameOf("geometry")}, or ${nameOf("x")} and ${nameOf("y")}${otherwise}`;
  return malformed(
    `expected a header with a WKT column, x and y, or lon and lat, found ${found || "nothing"}: ${advice}`,
  );
}
