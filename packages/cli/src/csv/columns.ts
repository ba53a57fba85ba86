// Which columns hold the geometry.
import { DataError } from "../errors.js";
import type { CSVOptions } from "../options.js";

/** Positions in a row; -1 for what the table does not have. */
export interface Columns {
  geometry: number;
  x: number;
  y: number;
  z: number;
  m: number;
  lineId: number;
  ringId: number;
  /** Whether x and y are named as longitude and latitude. */
  isGeographic: boolean;
}

const GEOMETRY = /^(?:e?wkt|e?wkb|(?:the|wkb|wkt)?geom(?:etry)?(?:wkt|wkb)?|geog(?:raphy)?|shape|stase?(?:text|wkt))$/;
const LONGITUDE = /^(?:[a-z]+_)?(?:decimal)?(?:lon|lng|long|longitude)(?:_?(?:deg|degrees|dd|wgs84))?$/;
const LATITUDE = /^(?:[a-z]+_)?(?:decimal)?(?:lat|latitude)(?:_?(?:deg|degrees|dd|wgs84))?$/;
const X = /^(?:(?:point|coord)_)?(?:x|easting)(?:_?coord(?:inate)?)?$/;
const Y = /^(?:(?:point|coord)_)?(?:y|northing)(?:_?coord(?:inate)?)?$/;
const GEOMETRY_TEXT =
  /^\s*(?:(?:srid=\d+;\s*)?(?:(?:multi)?(?:point|linestring|polygon)|geometrycollection)\s*z?m?\s*(?:\(|empty)|(?:\\x)?0[01][\da-f]{16,}\s*$)/i;

export function isGeometryText(cell: string): boolean {
  return GEOMETRY_TEXT.test(cell);
}

/** In lower case, with no units in brackets, and with underscores between words. */
function plainName(name: string): string {
  return name
    .toLowerCase()
    .replace(/[([].*/, "")
    .replace(/[^\p{L}\p{N}]+/gu, "_")
    .replace(/^_|_$/g, "");
}

function indexOfName(names: readonly string[], wanted: string | undefined): number {
  if (wanted === undefined) return -1;
  const exact = names.indexOf(wanted);
  return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}

function matching(names: readonly string[], test: (name: string, i: number) => boolean): number[] {
  return names.flatMap((name, i) => (test(plainName(name), i) ? [i] : []));
}

/** A column is taken for geometry by what it holds, or by its name while it holds nothing. */
function geometryColumns(names: readonly string[], sample: readonly string[][]): number[] {
  return matching(names, (name, i) => {
    const cells = sample.map((row) => row[i] ?? "").filter((cell) => cell.trim() !== "");
    if (cells.some(isGeometryText)) return true;
    return GEOMETRY.test(name.replaceAll("_", "")) && (cells.length === 0 || name.includes("wk") || names.length === 1);
  });
}

/** Whether a row could be the header of a table of geometries, going by its names alone. */
export function namesGeometry(names: readonly string[], { geometryColumn, xColumn, yColumn }: CSVOptions): boolean {
  const given = geometryColumn ?? xColumn ?? yColumn;
  if (given !== undefined) return indexOfName(names, given) >= 0;
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(plainName(name)));
  return (
    (has(LONGITUDE) && has(LATITUDE)) ||
    (has(X) && has(Y)) ||
    names.some((name) => GEOMETRY.test(plainName(name).replaceAll("_", "")))
  );
}

export function findColumns(names: readonly string[], sample: readonly string[][], options: CSVOptions): Columns {
  const listed = (indexes: readonly number[]): string => indexes.map((i) => JSON.stringify(names[i])).join(", ");
  const named = (wanted: string | undefined): number => {
    const index = indexOfName(names, wanted);
    if (index >= 0 || wanted === undefined) return index;
    throw new DataError(`there is no column ${JSON.stringify(wanted)}, only ${listed([...names.keys()])}`);
  };
  const only = (indexes: number[], what: string, flags: string): number => {
    if (indexes.length <= 1) return indexes[0] ?? -1;
    throw new DataError(`any of the columns ${listed(indexes)} could be ${what}: choose with ${flags}`);
  };
  const axis = (wanted: string | undefined, patterns: RegExp[], what: string): number =>
    wanted !== undefined
      ? named(wanted)
      : only(
          matching(names, (name) => patterns.some((pattern) => pattern.test(name))),
          what,
          "--x-column and --y-column",
        );

  const ids = { lineId: named(options.lineId), ringId: named(options.ringId) };
  let geometry = named(options.geometryColumn);
  if (geometry < 0 && (options.xColumn ?? options.yColumn) === undefined) {
    geometry = only(geometryColumns(names, sample), "the geometry", "--geometry-column");
  }
  if (geometry >= 0) return { geometry, x: -1, y: -1, z: -1, m: -1, ...ids, isGeographic: false };

  const x = axis(options.xColumn, [LONGITUDE, X], "X");
  const y = axis(options.yColumn, [LATITUDE, Y], "Y");
  if (x < 0 || y < 0) throw noGeometryColumns(names);
  const z = options.zColumn === undefined ? indexOfName(names, "z") : named(options.zColumn);
  const m = options.mColumn === undefined ? indexOfName(names, "m") : named(options.mColumn);
  const isGeographic = LONGITUDE.test(plainName(names[x])) && LATITUDE.test(plainName(names[y]));
  return { geometry, x, y, z, m, ...ids, isGeographic };
}

export function noGeometryColumns(names: readonly string[]): DataError {
  const found = names
    .slice(0, 12)
    .map((name) => JSON.stringify(name.slice(0, 40)))
    .join(", ");
  const advice = "name them with --geometry-column, or --x-column and --y-column";
  return new DataError(
    `expected a header with a WKT column, x and y, or lon and lat, found ${found || "nothing"}: ${advice}`,
  );
}
