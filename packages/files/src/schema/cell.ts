// A property's value as one of the few kinds that a file can hold, and then as a value of its column's type.
import { stringify, toHex, viewOfBytes } from "@planimeter/io/internal";
import { type FieldType, wholeValue } from "./field.js";

/** A value as a writer gets it. Both kinds of date are text, and so is "json". An "integer64" may be a bigint. */
export type Value = null | boolean | number | bigint | string | Uint8Array;

/** A bigint is always beyond the numbers that are exact. */
export type Cell = Value | { kind: "datetime" | "json"; text: string };

function cellOfObject(value: object): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? null : { kind: "datetime", text: value.toISOString() };
  if (value instanceof Uint8Array || value instanceof ArrayBuffer) return viewOfBytes(value) as Uint8Array;
  return { kind: "json", text: stringify(value) ?? "null" };
}

export function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "bigint") return wholeValue(value);
  return typeof value === "object" && value !== null ? cellOfObject(value) : null;
}

function textOf(cell: NonNullable<Cell>): string {
  if (typeof cell !== "object") return Object.is(cell, -0) ? "-0" : String(cell);
  return cell instanceof Uint8Array ? toHex(cell) : cell.text;
}

/** The value for a column of a type that holds it. */
export function valueIn(type: FieldType, cell: Cell): Value {
  if (cell === null) return null;
  const isTagged = typeof cell === "object" && "kind" in cell;
  if (type !== "json") return type === "text" || isTagged ? textOf(cell) : cell;
  const isQuoted = typeof cell === "string" || (isTagged && cell.kind === "datetime");
  return isQuoted ? JSON.stringify(textOf(cell)) : textOf(cell);
}
