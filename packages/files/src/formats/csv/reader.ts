import { type Geometry, GeometryError, Point } from "@planimeter/core";
import { layoutWith } from "@planimeter/core/internal";
import { type Feature, ParseError } from "@planimeter/io";
import type { ReaderOptions } from "../../common/options.js";
import { SAMPLE_BYTES } from "../../input/input.js";
import type { Reader, Row } from "../format.js";
import { type Columns, findColumns, noGeometryColumns } from "./columns.js";
import { findHeader, firstCells, type Header } from "./dialect.js";
import { malformed } from "./faults.js";
import { unguarded } from "./formulas.js";
import { joinRows } from "./join.js";
import { numberReader } from "./numbers.js";
import { type Records, recordsOf } from "./records.js";

type GeometryReader = (cells: string[]) => Geometry | null;

const NO_VALUE = /^\s*(?:null|\\N|NA)?\s*$/i;

/** The layout of the table is worked out from its start. */
export const read: Reader = async (input, options) => {
  await input.readAhead(SAMPLE_BYTES);
  const head = input.text;
  if (head.trim() === "") return { fields: [], batches: [] };
  const header = findHeader(head, options);
  if (!header) {
    findColumns(firstCells(head), [], options);
    throw noGeometryColumns(firstCells(head), options);
  }
  const { names } = header;
  const columns = findColumns(names, header.sample, options);
  const geometryOf = columns.geometry >= 0 ? await cellReader(columns) : pointReader(header, columns, options);
  const rows = tableRows(recordsOf(input, header, options), header, featureReader(header, columns, geometryOf));
  const [lineId, ringId] = [names[columns.lineId], names[columns.ringId]];
  const fields = propertyColumns(header, columns).filter((i) => i !== columns.ringId && !isPadding(header, i));
  return {
    fields: fields.map((i) => ({ name: unguarded(names[i]) })),
    srid: columns.geometry >= 0 ? undefined : sridOf(columns),
    batches: lineId === undefined && ringId === undefined ? rows : joinRows(rows, lineId, ringId),
  };
};

async function* tableRows(
  batches: AsyncIterable<Records>,
  header: Header,
  featureOf: (cells: string[]) => Feature,
): AsyncGenerator<Row[]> {
  let line = header.linesAbove + 1;
  let expectsNames = header.hasNames;
  for await (const { records, fault } of batches) {
    const rows: Row[] = [];
    for (const cells of records) {
      if (!expectsNames && cells.some((cell) => cell.trim() !== "")) rows.push(rowAt(line, cells, featureOf));
      expectsNames = false;
      for (const cell of cells) line += cell.match(/\r\n?|\n/g)?.length ?? 0;
      line++;
    }
    if (fault !== undefined) rows.push({ error: malformed(`line ${line} or later: ${fault}`), isFinal: true });
    yield rows;
  }
}

function rowAt(line: number, cells: string[], featureOf: (cells: string[]) => Feature): Row {
  try {
    return { feature: featureOf(cells), line };
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    const reason =
      error instanceof ParseError
        ? `${error.reason}, at character ${error.column ?? 2 * error.offset + 1} of the geometry`
        : error.message;
    return { error: new GeometryError(error.code, `line ${line}: ${reason}`) };
  }
}

function isMissing(cell: string | undefined): boolean {
  return NO_VALUE.test(cell ?? "");
}

function sridOf({ isGeographic }: Columns): number {
  return isGeographic ? 4326 : 0;
}

async function cellReader({ geometry }: Columns): Promise<GeometryReader> {
  const { readGeometry } = await import("./geometry-cell.js");
  return (cells) => (isMissing(cells[geometry]) ? null : readGeometry(cells[geometry]));
}

function pointReader(
  { names, sample, delimiter }: Header,
  columns: Columns,
  { decimal, nameOf }: ReaderOptions,
): GeometryReader {
  const { x, y, z, m, isGeographic } = columns;
  const coordinateCells = sample.flatMap((row) => [x, y, z, m].map((i) => row[i] ?? ""));
  const readNumber = numberReader({ given: decimal, sample: coordinateCells, delimiter, isGeographic, nameOf });
  const layout = layoutWith(z >= 0, m >= 0);
  const quotedNames = names.map((name) => JSON.stringify(name));
  return (cells) => {
    if (isMissing(cells[x]) && isMissing(cells[y])) return null;
    const required = (i: number): number => readNumber(cells[i] ?? "", quotedNames[i]);
    const optional = (i: number): number => (isMissing(cells[i]) ? Number.NaN : required(i));
    return new Point(required(x), required(y), optional(z), optional(m), layout, sridOf(columns));
  };
}

function propertyColumns({ names }: Header, { geometry, x, y, z, m }: Columns): number[] {
  return [...names.keys()].filter((i) => ![geometry, x, y, z, m].includes(i));
}

/** A delimiter at the end of every line makes a column with no name and nothing in it. */
function isPadding({ names, sample }: Header, i: number): boolean {
  return names[i] === `field${i + 1}` && sample.every((row) => !row[i]?.trim());
}

function featureReader(header: Header, columns: Columns, geometryOf: GeometryReader): (cells: string[]) => Feature {
  const { names, delimiter } = header;
  const { geometry, x, y } = columns;
  const others = propertyColumns(header, columns);
  const padding = new Set(others.filter((i) => isPadding(header, i)));
  return (cells) => {
    if (cells.length > names.length && cells.slice(names.length).some((cell) => cell.trim() !== "")) {
      throw malformed(
        `expected ${names.length} cells, found ${cells.length}: a cell that holds ${JSON.stringify(delimiter)} needs quotes`,
      );
    }
    if (cells.length <= Math.max(geometry, x, y))
      throw malformed(`expected ${names.length} cells, found ${cells.length}`);
    const kept = padding.size === 0 ? others : others.filter((i) => !padding.has(i) || cells[i]?.trim());
    const properties = Object.fromEntries(kept.map((i) => [unguarded(names[i]), unguarded(cells[i] ?? "")]));
    return { geometry: geometryOf(cells), properties };
  };
}
