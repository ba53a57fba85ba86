// Which columns hold the geometry.
import type { GeometryError } from "@planimeter/core";
import type { ReaderOptions } from "../../common/options.js";
import { malformed } from "./faults.js";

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
export function namesGeometry(names: readonly string[], { geometry, x, y }: ReaderOptions): boolean {
  const given = geometry ?? x ?? y;
  if (given !== undefined) return indexOfName(names, given) >= 0;
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(plainName(name)));
  return (
    (has(LONGITUDE) && has(LATITUDE)) ||
    (has(X) && has(Y)) ||
    names.some((name) => GEOMETRY.test(plainName(name).replaceAll("_", "")))
  );
}

export function findColumns(names: readonly string[], sample: readonly string[][], options: ReaderOptions): Columns {
  const { nameOf } = options;
  const listed = (indexes: readonly number[]): string => indexes.map((i) => JSON.stringify(names[i])).join(", ");
  const named = (wanted: string | undefined): number => {
    const index = indexOfName(names, wanted);
    if (index >= 0 || wanted === undefined) return index;
    throw malformed(`there is no column ${JSON.stringify(wanted)}, only ${listed([...names.keys()])}`);
  };
  const only = (indexes: number[], what: string, choice: string): number => {
    if (indexes.length <= 1) return indexes[0] ?? -1;
    throw malformed(`any of the columns ${listed(indexes)} could be ${what}: choose with ${choice}`);
  };
  const axis = (wanted: string | undefined, patterns: RegExp[], what: string): number =>
    wanted !== undefined
      ? named(wanted)
      : only(
          matching(names, (name) => patterns.some((pattern) => pattern.test(name))),
          what,
          `${nameOf("x")} and ${nameOf("y")}`,
        );

  const ids = { lineId: named(options.lineId), ringId: named(options.ringId) };
  let geometry = named(options.geometry);
  if (geometry < 0 && (options.x ?? options.y) === undefined) {
    geometry = only(geometryColumns(names, sample), "the geometry", nameOf("geometry"));
  }
  if (geometry >= 0) return { geometry, x: -1, y: -1, z: -1, m: -1, ...ids, isGeographic: false };

  const x = axis(options.x, [LONGITUDE, X], "X");
  const y = axis(options.y, [LATITUDE, Y], "Y");
  if (x < 0 || y < 0) throw noGeometryColumns(names, options);
  const z = options.z === undefined ? indexOfName(names, "z") : named(options.z);
  const m = options.m === undefined ? indexOfName(names, "m") : named(options.m);
  const isGeographic = LONGITUDE.test(plainName(names[x])) && LATITUDE.test(plainName(names[y]));
  return { geometry, x, y, z, m, ...ids, isGeographic };
}

export function noGeometryColumns(names: readonly string[], { nameOf }: ReaderOptions): GeometryError {
  const found = names
    .slice(0, 12)
    .map((name) => JSON.stringify(name.slice(0, 40)))
    .join(", ");
  const advice = `name them with ${nameOf("geometry")}, or ${nameOf("x")} and ${nameOf("y")}`;
  return malformed(
    `expected a header with a WKT column, x and y, or lon and lat, found ${found || "nothing"}: ${advice}`,
  );
}
