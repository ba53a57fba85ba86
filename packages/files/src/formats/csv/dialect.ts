// How a table is laid out: its delimiter, and where its header is.
import { parse } from "#csv-parse/sync";
import type { ReaderOptions } from "../../common/options.js";
import { isGeometryText, namesGeometry } from "./columns.js";

export interface Header {
  delimiter: string;
  /** The lines above the table, such as a title, and how many characters they take. */
  linesAbove: number;
  charactersAbove: number;
  /** Whether the header has a space after each delimiter, which is then no part of any cell. */
  isPadded: boolean;
  /** False if the first row is already data. */
  hasNames: boolean;
  names: string[];
  /** The first rows of data. */
  sample: string[][];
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

/** The first line that names geometry columns, or that stands above a row with WKT in it. */
export function findHeader(head: string, options: ReaderOptions): Header | undefined {
  const hint = /^"?sep=(.)"?\s*$/im.exec(head.slice(0, 12))?.[1];
  const given = options.delimiter ?? hint;
  let charactersAbove = 0;
  for (const [linesAbove, line] of (head.match(/[^\r\n]*(?:\r\n?|\n|$)/g) ?? []).slice(0, MOST_LINES_ABOVE).entries()) {
    const found: (Header & { score: number })[] = [];
    for (const delimiter of line.trim() === "" ? [] : given ? [given] : [NO_DELIMITER, ...DELIMITERS]) {
      const afterDelimiters = line.trimEnd().split(delimiter).slice(1).filter(Boolean);
      const isPadded =
        delimiter !== "\t" && afterDelimiters.length > 0 && afterDelimiters.every((cell) => cell.startsWith(" "));
      const [first = [], ...rest] = rowsOf(head.slice(charactersAbove), delimiter, isPadded).filter(
        (row, i) => i === 0 || filled(row) > 0,
      );
      const isWhole = (cell: string): boolean =>
        isGeometryText(cell) &&
        /(?:\)|empty|[\da-f]{8})\s*$/i.test(cell) &&
        (delimiter !== NO_DELIMITER || !/[";\t|]|\)\s*,\s*[^\s(]+$/.test(cell.replace(/^\s*srid=\d+;/i, "")));
      const hasNames = !first.some(isWhole);
      const headsGeometry =
        rest[0]?.some(isWhole) && filled(first) >= filled(rest[0]) - 1 && first.length >= rest[0].length;
      const isTitle = filled(first) === 1 && rest.length > 0 && !rest.some((row) => row.some(isWhole));
      if (
        filled(first) === 0 ||
        (hasNames &&
          !headsGeometry &&
          (isTitle ||
            !namesGeometry(
              first.map((cell) => cell.trim()),
              options,
            )))
      )
        continue;
      const names = distinct(hasNames ? first : first.map(() => ""));
      found.push({
        delimiter,
        isPadded,
        linesAbove,
        charactersAbove,
        hasNames,
        names,
        sample: hasNames ? rest : [first, ...rest],
        score: first.length,
      });
    }
    if (found.length > 0) return found.reduce((best, next) => (next.score > best.score ? next : best));
    charactersAbove += line.length;
  }
  return undefined;
}

/** The first line's cells, to show in a message when no header is found. */
export function firstCells(head: string): string[] {
  return head
    .trim()
    .split(/[\r\n]/, 1)[0]
    .split(/[,;\t|]/)
    .filter(Boolean);
}
