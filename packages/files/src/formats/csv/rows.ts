// From the records of a table to its rows, each a feature or an error with a line number.
import { type Geometry, GeometryError } from "@planimeter/core";
import { type Feature, ParseError } from "@planimeter/io";
import { setOwn } from "../../common/set-own.js";
import type { Field } from "../../schema/field.js";
import type { Row } from "../format.js";
import type { Header } from "./dialect.js";
import { malformed } from "./faults.js";
import { unguarded } from "./formulas.js";
import { holdsVertexLists, withVertexLists } from "./lists.js";
import type { Records } from "./records.js";
import { type Summaries, summaryAdvice } from "./summaries.js";

/** What the rows of a table are made of. */
export interface RowLayout {
  /** The columns that are not properties. */
  spent: readonly number[];
  /** How many cells a row must have. Spreadsheets leave out empty ones at the end. */
  leastCells: number;
  geometryOf(cells: string[]): Geometry | null;
  summaries?: Summaries;
}

export function faultAt(line: number | undefined, error: unknown): { error: GeometryError } {
  if (!(error instanceof GeometryError)) throw error;
  const reason =
    error instanceof ParseError
      ? `${error.reason}, at character ${error.column ?? 2 * error.offset + 1} of the geometry`
      : error.message;
  return { error: new GeometryError(error.code, `line ${line}: ${reason}`) };
}

function propertyColumns({ names }: Header, spent: readonly number[]): number[] {
  return [...names.keys()].filter((i) => !spent.includes(i));
}

/** A delimiter at the end of every line makes a column with no name and nothing in it. */
function isPadding({ names, sample }: Header, i: number): boolean {
  return names[i] === `field${i + 1}` && sample.every((row) => !row[i]?.trim());
}

export function fieldsOf(header: Header, spent: readonly number[]): Field[] {
  return propertyColumns(header, spent)
    .filter((i) => !isPadding(header, i))
    .map((i) => ({ name: unguarded(header.names[i]) }));
}

function featureReader(header: Header, { spent, leastCells, geometryOf }: RowLayout): (cells: string[]) => Feature {
  const { names, delimiter } = header;
  const others = propertyColumns(header, spent);
  const padding = new Set(others.filter((i) => isPadding(header, i)));
  const keys = names.map(unguarded);
  const hasLists = holdsVertexLists(names);
  return (cells) => {
    if (cells.length > names.length && cells.slice(names.length).some((cell) => cell.trim() !== "")) {
      throw malformed(
        `expected ${names.length} cells, found ${cells.length}: a cell that holds ${JSON.stringify(delimiter)} needs quotes`,
      );
    }
    // Where spaces line the columns up, nothing shows which cell is the missing one.
    if (cells.length < (header.isAligned ? names.length : leastCells))
      throw malformed(`expected ${names.length} cells, found ${cells.length}`);
    const kept = padding.size === 0 ? others : others.filter((i) => !padding.has(i) || cells[i]?.trim());
    const properties: Record<string, string> = {};
    for (const i of kept) setOwn(properties, keys[i], unguarded(cells[i] ?? ""));
    const geometry = geometryOf(cells);
    return { geometry, properties: hasLists ? withVertexLists(properties, geometry?.numPoints ?? 0) : properties };
  };
}

export async function* tableRows(
  batches: AsyncIterable<Records>,
  header: Header,
  layout: RowLayout,
): AsyncGenerator<Row[]> {
  const featureOf = featureReader(header, layout);
  let line = header.linesAbove + 1;
  let expectsNames = header.hasNames;
  for await (const { records, fault } of batches) {
    const rows: Row[] = [];
    for (const cells of records) {
      const isData = !expectsNames && cells.some((cell) => cell.trim() !== "");
      if (isData && !layout.summaries?.isSummary(cells, line)) rows.push(rowAt(line, cells, featureOf));
      expectsNames = false;
      for (const cell of cells) line += cell.match(/\r\n?|\n/g)?.length ?? 0;
      line++;
    }
    if (fault !== undefined) rows.push({ error: malformed(`line ${line} or later: ${fault}`), isFinal: true });
    yield rows;
  }
  layout.summaries?.end();
}

function rowAt(line: number, cells: string[], featureOf: (cells: string[]) => Feature): Row {
  try {
    return { feature: featureOf(cells), line };
  } catch (error) {
    return { ...faultAt(line, error), advice: summaryAdvice(cells) };
  }
}
