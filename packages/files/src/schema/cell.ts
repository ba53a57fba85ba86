// A property's value in a form that JSON keeps exactly, and back.
import { stringify, toHex, viewOfBytes } from "@planimeter/io/internal";
import type { FieldType } from "./field.js";

export type Cell =
  | null
  | boolean
  | number
  | string
  | [tag: "number" | "bigint" | "datetime" | "json" | "binary", string];

/** A value as a writer gets it. Both kinds of date are text, and so is "json". An "integer64" may be a bigint. */
export type Value = null | boolean | number | bigint | string | Uint8Array;

function cellOfObject(value: object): Cell {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? null : ["datetime", value.toISOString()];
  if (value instanceof Uint8Array || value instanceof ArrayBuffer)
    return ["binary", toHex(viewOfBytes(value) as Uint8Array)];
  return ["json", stringify(value) ?? "null"];
}

export function cellOf(value: unknown): Cell {
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number") {
    if (Object.is(value, -0)) return ["number", "-0"];
    return Number.isFinite(value) ? value : ["number", String(value)];
  }
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : ["bigint", String(value)];
  return typeof value === "object" && value !== null ? cellOfObject(value) : null;
}

function bytesOfHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

/** The value for a column of a type that holds it. */
export function valueIn(type: FieldType, cell: Cell | undefined): Value {
  if (cell === null || cell === undefined) return null;
  if (typeof cell !== "object") return type === "text" ? String(cell) : type === "json" ? JSON.stringify(cell) : cell;
  const [tag, text] = cell;
  if (type === "json" && tag === "datetime") return JSON.stringify(text);
  if (type === "text" || type === "json" || type === "datetime") return text;
  if (tag === "binary") return bytesOfHex(text);
  return tag === "bigint" ? BigInt(text) : Number(text);
}
