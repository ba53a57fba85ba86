// From a row's columns of coordinates to its point.
import { Point } from "@planimeter/core";
import { layoutWith } from "@planimeter/core/internal";
import type { ReaderOptions } from "../../common/options.js";
import { MOST_LATITUDE, MOST_LONGITUDE, parseAngle, splitPair, WGS84 } from "./angles.js";
import { isMissing, quoted } from "./cells.js";
import type { AxisColumns, PointColumns } from "./columns.js";
import { DegreesReader, packedAdvice } from "./degrees.js";
import type { Header } from "./dialect.js";
import { malformed } from "./faults.js";
import { axisOf } from "./hemispheres.js";
import { numberReader } from "./numbers.js";

export function sridOf({ isGeographic }: PointColumns): number {
  return isGeographic ? WGS84 : 0;
}

/** The text of X and of Y, from a cell that holds both. */
function halvesOf(cell: string, name: string, { pair }: PointColumns, { nameOf }: ReaderOptions): string[] {
  const halves = splitPair(cell);
  if (!halves) throw malformed(`expected two coordinates in column ${quoted(name)}, found ${quoted(cell)}`);
  const hemisphere = parseAngle(halves[0])?.hemisphere;
  const first = hemisphere ? axisOf(hemisphere) : pair?.first;
  if (first) return first === "x" ? halves : halves.reverse();
  throw malformed(`${quoted(cell)} does not say which coordinate comes first: give ${nameOf("pairOrder")}`);
}

function outOfRange(x: number, y: number, { pair }: PointColumns, options: ReaderOptions): Error {
  const { nameOf } = options;
  const what = Math.abs(y) > MOST_LATITUDE ? `${y} is not a latitude` : `${x} is not a longitude`;
  if (Math.abs(x) > MOST_LATITUDE || Math.abs(y) > MOST_LONGITUDE)
    return malformed(`${what}: give ${nameOf("srid")} if it is projected; ${packedAdvice(options)}`);
  const choice = pair ? nameOf("pairOrder") : `${nameOf("x")} and ${nameOf("y")}`;
  return malformed(`${what}: if longitude and latitude are swapped, give ${choice}`);
}

export function pointReader(
  { names, sample, delimiter }: Header,
  columns: PointColumns,
  options: ReaderOptions,
): (cells: string[]) => Point | null {
  const { x, y, z, m, pair, isGeographic } = columns;
  if (columns.isMisnamed && options.srid === undefined) {
    options.onLoss(
      `${quoted(names[x.column])} and ${quoted(names[y.column])} do not hold degrees, so they are read as X and Y with no SRID: ${options.nameOf("srid")} names their system`,
    );
  }
  const evidence = sample.flatMap((row) => [x.column, y.column, z, m].map((i) => row[i] ?? ""));
  const readNumber = numberReader(
    { sample: pair ? evidence.flatMap((cell) => splitPair(cell) ?? cell) : evidence, delimiter, isGeographic },
    options,
  );
  const readerOf = (axis: AxisColumns): Pick<DegreesReader, "read"> =>
    isGeographic || axis.heading.isAngle
      ? new DegreesReader(axis, names, readNumber, options)
      : { read: (text) => readNumber(text, names[axis.column]) };
  const [xReader, yReader] = [readerOf(x), readerOf(y)];
  const layout = layoutWith(z >= 0, m >= 0);
  const hasRange = isGeographic && options.angles !== "signed" && (options.srid ?? WGS84) === WGS84;

  return (cells) => {
    if (isMissing(cells[x.column]) && isMissing(cells[y.column])) return null;
    const texts = pair ? halvesOf(cells[x.column], names[x.column], columns, options) : undefined;
    const east = xReader.read(texts?.[0] ?? cells[x.column], cells);
    const north = yReader.read(texts?.[1] ?? cells[y.column], cells);
    if (hasRange && (Math.abs(east) > MOST_LONGITUDE || Math.abs(north) > MOST_LATITUDE))
      throw outOfRange(east, north, columns, options);
    const optional = (i: number): number =>
      i < 0 || isMissing(cells[i]) ? Number.NaN : readNumber(cells[i], names[i]);
    return new Point(east, north, optional(z), optional(m), layout, sridOf(columns));
  };
}
