// How a table is laid out: its delimiter, and where its header is.
import { parse } from "#csv-parse/sync";
import type { ReaderOptions } from "../../common/options.js";
import { splitPair } from "./angles.js";
import { namesGeometry } from "./candidates.js";
import { indexOfName } from "./columns.js";
import { isGeometryText } from "./geometry-text.js";

interface Table {
  delimiter: string;
  /** Whether the header has a space after each delimiter, which is then no part of any cell. */
  isPadded: boolean;
  /** Whether runs of spaces line the columns up. */
  isAligned: boolean;
  /** False if the first row is already data. */
  hasNames: boolean;
  names: string[];
  /** The first rows of data. */
  sample: string[][];
}

export interface Header extends Table {
  /** The lines above the table, such as a title, and how many characters they take. */
  linesAbove: number;
  charactersAbove: number;
}

const DELIMITERS = [",", ";", "\t", "|"];
/** Stands in as the delimiter of a table with one column, whose WKT then needs no quotes. */
const NO_DELIMITER = "\x1f";
const MOST_LINES_ABOVE = 30;

export const PARSER_OPTIONS = {
  relax_column_count: true,
  relax_quotes: true,
  record_delimiter: ["\r\n", "\n", "\r"],
};

function rowsOf(text: string, delimiter: string, ltrim: boolean): string[][] {
  // The text may stop in the middle of a quoted cell.
  return parse(text, {
    ...PARSER_OPTIONS,
    delimiter,
    ltrim,
    to: 200,
    skip_empty_lines: true,
    skip_records_with_error: true,
  });
}

/** Names are trimmed, and blank or repeated ones made distinct, so that no column is lost. */
function distinct(cells: readonly string[]): string[] {
  const names = new Set<string>();
  for (const [i, cell] of cells.entries()) {
    const base = cell.trim() || `field${i + 1}`;
    let name = base;
    for (let n = 2; names.has(name); n++) name = `${base}_${n}`;
    names.add(name);
  }
  return [...names];
}

function filled(row: readonly string[]): number {
  return row.filter((cell) => cell.trim() !== "").length;
}

/** Leaves out the empty cells that runs of spaces make. */
export function withoutGaps(cells: readonly string[]): string[] {
  return cells.filter((cell) => cell !== "");
}

function isWholeGeometry(cell: string, delimiter: string): boolean {
  return (
    isGeometryText(cell) &&
    /(?:\)|empty|[\da-f]{8})\s*$/i.test(cell) &&
    (delimiter !== NO_DELIMITER || !/[";\t|]|\)\s*,\s*[^\s(]+$/.test(cell.replace(/^\s*srid=\d+;/i, "")))
  );
}

/** What the first of some rows is: the header, the first row of data in a table that has none, or neither. */
function roleOf(rows: string[][], delimiter: string, options: ReaderOptions): "names" | "data" | undefined {
  const [first = [], ...rest] = rows;
  const names = first.map((cell) => cell.trim());
  const { keyColumns, geometry, x, y } = options;
  if (keyColumns) return keyColumns.some((name) => indexOfName(names, name) >= 0) ? "names" : undefined;
  const hasGeometry = (row: string[]): boolean => row.some((cell) => isWholeGeometry(cell, delimiter));
  if (filled(first) === 0) return undefined;
  if (hasGeometry(first)) return "data";
  const [next] = rest;
  if (next && hasGeometry(next) && filled(first) >= filled(next) - 1 && first.length >= next.length) return "names";
  // A lone cell is a title, unless there are geometries or pairs of coordinates below it.
  if (filled(first) === 1 && next && !rest.some(hasGeometry) && !(filled(next) === 1 && splitPair(next[0])))
    return undefined;
  const given = geometry ?? x ?? y;
  return (given === undefined ? namesGeometry(names, rest) : indexOfName(names, given) >= 0) ? "names" : undefined;
}

/** The table that starts at the first line of some text, if one does with this delimiter. */
function tableAt(text: string, line: string, delimiter: string, options: ReaderOptions): Table | undefined {
  const afterDelimiters = line.trimEnd().split(delimiter).slice(1).filter(Boolean);
  const isPadded =
    delimiter !== "\t" && afterDelimiters.length > 0 && afterDelimiters.every((cell) => cell.startsWith(" "));
  const isAligned = delimiter === " " && options.delimiter === undefined && /^ |\S {2,}\S/.test(line);
  const rows = rowsOf(text, delimiter, isPadded)
    .filter((row, i) => i === 0 || filled(row) > 0)
    .map((row) => (isAligned ? withoutGaps(row) : row));
  const role = roleOf(rows, delimiter, options);
  if (!role) return undefined;
  const hasNames = role === "names";
  const names = distinct(hasNames ? rows[0] : rows[0].map(() => ""));
  return { delimiter, isPadded, isAligned, hasNames, names, sample: hasNames ? rows.slice(1) : rows };
}

function headerWith(delimiters: readonly string[], head: string, options: ReaderOptions): Header | undefined {
  let charactersAbove = 0;
  for (const [linesAbove, line] of (head.match(/[^\r\n]*(?:\r\n?|\n|$)/g) ?? []).slice(0, MOST_LINES_ABOVE).entries()) {
    const text = head.slice(charactersAbove);
    const found = line.trim() === "" ? [] : delimiters.flatMap((each) => tableAt(text, line, each, options) ?? []);
    if (found.length > 0) {
      const widest = found.reduce((best, next) => (next.names.length > best.names.length ? next : best));
      return { ...widest, linesAbove, charactersAbove };
    }
    charactersAbove += line.length;
  }
  return undefined;
}

/** The first line that names geometry columns, or that stands above a row with WKT in it. */
export function findHeader(head: string, options: ReaderOptions): Header | undefined {
  const given = options.delimiter ?? /^"?sep=(.)"?\s*$/im.exec(head.slice(0, 12))?.[1];
  if (given) return headerWith([given], head, options);
  const usual = headerWith([NO_DELIMITER, ...DELIMITERS], head, options);
  if (usual) return usual;
  // Any sentence has spaces, so they are the last resort, and need a full row with numbers to bear them out.
  const spaced = headerWith([" "], head, options);
  const row = spaced?.hasNames ? spaced.sample[0] : undefined;
  if (!spaced || !row?.some((cell) => /\d/.test(cell))) return undefined;
  // GDAL may end a header with a delimiter that its rows lack.
  const spare = /^[^\r\n]* [\r\n]/.test(head.slice(spaced.charactersAbove)) ? 1 : 0;
  return [0, spare].includes(spaced.names.length - row.length) ? spaced : undefined;
}

/** The first line's cells, to show in a message when no header is found. */
export function firstCells(head: string): string[] {
  return head
    .trim()
    .split(/[\r\n]/, 1)[0]
    .split(/[,;\t|]/)
    .filter(Boolean);
}
