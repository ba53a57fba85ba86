import { pipeline, Readable } from "node:stream";
import { type Geometry, GeometryError, Point } from "@planimeter/core";
import { layoutWith } from "@planimeter/core/internal";
import { type Feature, ParseError, readGeometry } from "@planimeter/io";
import { LARGEST_RECORD } from "@planimeter/io/internal";
import { CsvError, parse } from "csv-parse";
import { DataError } from "../errors.js";
import type { Row } from "../input/row.js";
import type { CSVOptions } from "../options.js";
import { type Columns, findColumns, noGeometryColumns } from "./columns.js";
import { findHeader, firstCells, type Header, PARSER_OPTIONS } from "./dialect.js";
import { unguarded } from "./formulas.js";
import { joinRows } from "./join.js";
import { numberReader } from "./numbers.js";

const NO_VALUE = /^\s*(?:null|\\N|NA)?\s*$/i;

/** `head` is the start of `text`, from which the layout of the table is worked out. */
export async function* readCSV(text: AsyncIterable<string>, head: string, options: CSVOptions): AsyncGenerator<Row[]> {
  if (head.trim() === "") return;
  const header = findHeader(head, options);
  if (!header) {
    findColumns(firstCells(head), [], options);
    throw noGeometryColumns(firstCells(head));
  }
  const columns = findColumns(header.names, header.sample, options);
  const rows = tableRows(text, header, featureReader(header, columns, options));
  const [lineId, ringId] = [header.names[columns.lineId], header.names[columns.ringId]];
  yield* lineId === undefined && ringId === undefined ? rows : joinRows(rows, lineId, ringId);
}

async function* below(text: AsyncIterable<string>, characters: number): AsyncGenerator<string> {
  let left = characters;
  for await (const chunk of text) {
    if (left < chunk.length) yield chunk.slice(Math.max(0, left));
    left -= chunk.length;
  }
}

async function* tableRows(
  text: AsyncIterable<string>,
  header: Header,
  featureOf: (cells: string[]) => Feature,
): AsyncGenerator<Row[]> {
  const parser = parse({
    ...PARSER_OPTIONS,
    delimiter: header.delimiter,
    ltrim: header.isPadded,
    max_record_size: LARGEST_RECORD,
  });
  // A failure on either side comes out of the loop below.
  pipeline(Readable.from(below(text, header.charactersAbove), { highWaterMark: 1 }), parser, () => {});
  let line = header.linesAbove + 1;
  let expectsNames = header.hasNames;
  let batch: Row[] = [];
  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      if (!expectsNames && cells.some((cell) => cell.trim() !== "")) batch.push(rowAt(line, cells, featureOf));
      expectsNames = false;
      for (const cell of cells) line += cell.match(/\r\n?|\n/g)?.length ?? 0;
      line++;
      if (parser.readableLength > 0) continue;
      yield batch;
      batch = [];
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const reason = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quoted cell is never closed" : error.message;
    batch.push({ error: new DataError(`line ${line} or later: ${reason}`), isFinal: true });
  }
  yield batch;
}

function rowAt(line: number, cells: string[], featureOf: (cells: string[]) => Feature): Row {
  try {
    return { feature: featureOf(cells), line };
  } catch (error) {
    if (!(error instanceof DataError || error instanceof GeometryError)) throw error;
    const reason =
      error instanceof ParseError
        ? `${error.reason}, at character ${error.column ?? 2 * error.offset + 1} of the geometry`
        : error.message;
    return { error: new DataError(`line ${line}: ${reason}`) };
  }
}

function featureReader(
  { names, sample, delimiter }: Header,
  columns: Columns,
  options: CSVOptions,
): (cells: string[]) => Feature {
  const { geometry, x, y, z, m, isGeographic } = columns;
  const coordinateCells = sample.flatMap((row) => [x, y, z, m].map((i) => row[i] ?? ""));
  const readNumber = numberReader({ given: options.decimal, sample: coordinateCells, delimiter, isGeographic });
  const layout = layoutWith(z >= 0, m >= 0);
  // A delimiter at the end of every line makes a column with no name and nothing in it.
  const isPadding = (i: number): boolean => names[i] === `field${i + 1}` && sample.every((row) => !row[i]?.trim());
  const others = [...names.keys()].filter((i) => ![geometry, x, y, z, m].includes(i));
  const padding = new Set(others.filter(isPadding));

  const geometryOf = (cells: string[]): Geometry | null => {
    const isMissing = (i: number): boolean => NO_VALUE.test(cells[i] ?? "");
    if (geometry >= 0) return isMissing(geometry) ? null : readGeometry(cells[geometry]);
    if (isMissing(x) && isMissing(y)) return null;
    const required = (i: number): number => readNumber(cells[i] ?? "", JSON.stringify(names[i]));
    const optional = (i: number): number => (isMissing(i) ? Number.NaN : required(i));
    return new Point(required(x), required(y), optional(z), optional(m), layout, isGeographic ? 4326 : 0);
  };
  return (cells) => {
    if (cells.length > names.length && cells.slice(names.length).some((cell) => cell.trim() !== "")) {
      throw new DataError(
        `expected ${names.length} cells, found ${cells.length}: a cell that holds ${JSON.stringify(delimiter)} needs quotes`,
      );
    }
    if (cells.length <= Math.max(geometry, x, y))
      throw new DataError(`expected ${names.length} cells, found ${cells.length}`);
    const kept = padding.size === 0 ? others : others.filter((i) => !padding.has(i) || cells[i]?.trim());
    const properties = Object.fromEntries(kept.map((i) => [unguarded(names[i]), unguarded(cells[i] ?? "")]));
    return { geometry: geometryOf(cells), properties };
  };
}
