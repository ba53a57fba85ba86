// The start of a result that is a table, for the page to show.
import type { Feature } from "@planimeter/io";
import { rounded } from "../numbers.js";
import { columnsOf } from "../operations/columns.js";
import type { Preview } from "../protocol.js";

const MOST_ROWS = 100;

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (typeof value === "number") return String(rounded(value));
  if (typeof value !== "object") return String(value);
  return JSON.stringify(value, (_, member) => (typeof member === "bigint" ? String(member) : member));
}

export function previewOf(features: readonly Feature[]): Preview {
  const shown = features.slice(0, MOST_ROWS);
  const columns = columnsOf(shown);
  const rows = shown.map(({ properties }) => {
    const values = new Map(Object.entries(properties));
    return columns.map((name) => cellOf(values.get(name)));
  });
  return { columns, rows, total: features.length };
}
