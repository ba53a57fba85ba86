// Reading the ids and numbers in a feature's properties, whatever format it came from.
import { isMissing } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import type { RouteId } from "@planimeter/linearref";
import { finiteNumber } from "../../arguments.js";
import { DataError } from "../../errors.js";
import type { Opened } from "../../input/reader.js";

/** What an open input says of its columns. */
export type Table = Pick<Opened, "fields" | "numbersIn"> | undefined;

/** A name in the letter case that the input has it. */
export function nameIn(names: readonly string[], wanted: string): string {
  return names.includes(wanted)
    ? wanted
    : (names.find((name) => name.toLowerCase() === wanted.toLowerCase()) ?? wanted);
}

function plainNumber(cell: string, column: string): number {
  try {
    return finiteNumber(cell);
  } catch {
    throw new DataError(`expected a number in ${JSON.stringify(column)}, found ${JSON.stringify(cell.slice(0, 40))}`);
  }
}

/** Gives a feature's value in a column. A column that a table is known to lack is refused at once. */
export function valueReader(table: Table, column: string): (feature: Feature) => unknown {
  const names = table?.fields?.map(({ name }) => name) ?? [];
  const name = nameIn(names, column);
  if (names.length > 0 && !names.includes(name) && name !== "id")
    throw new DataError(
      `there is no column ${JSON.stringify(column)}, only ${names.map((each) => JSON.stringify(each)).join(", ")}`,
    );
  return ({ properties, id }) => (Object.hasOwn(properties, name) ? properties[name] : name === "id" ? id : undefined);
}

/** Gives null where a feature has no id. */
export function idReader(table: Table, column: string): (feature: Feature) => RouteId | null {
  const read = valueReader(table, column);
  return (feature) => {
    const value = read(feature);
    return typeof value === "string" || typeof value === "number" || typeof value === "bigint" ? value : null;
  };
}

/** A reader for each column, which gives NaN for a blank. A table's decimal mark is judged from all of them. */
export function numberReaders(
  table: Table,
  columns: readonly (string | undefined)[],
): ((feature: Feature) => number)[] {
  const parse = table?.numbersIn?.(columns.filter((column) => column !== undefined)) ?? plainNumber;
  return columns.map((column) => {
    if (column === undefined) return () => Number.NaN;
    const read = valueReader(table, column);
    return (feature) => {
      const value = read(feature) ?? "";
      if (typeof value === "number") return value;
      return isMissing(String(value)) ? Number.NaN : parse(String(value), column);
    };
  });
}

/** Gives a note if a feature lacks one of the columns. In a format with no header, that is all that shows a misspelling. */
export function absenceReader(
  table: Table,
  columns: readonly (string | undefined)[],
): (feature: Feature) => string | undefined {
  const readers = columns.flatMap((name) => (name === undefined ? [] : [{ name, read: valueReader(table, name) }]));
  return (feature) => {
    const absent = readers.find(({ read }) => read(feature) === undefined);
    return absent && `it has no property ${JSON.stringify(absent.name)}`;
  };
}
