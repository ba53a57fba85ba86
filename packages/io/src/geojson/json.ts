// JSON text to values and back, with whole numbers beyond 2^53 kept as bigints.
import { GeometryError } from "@planimeter/core";
import { scanJSON } from "./json-scan.js";

/** A top-level value, and where it starts in the text. */
export interface JSONDocument {
  value: unknown;
  start: number;
}

// The sticky patterns have their position set just before each use, with no user's code in between.

/** White space, byte-order marks, and the record separators of RFC 8142. */
const BETWEEN_DOCUMENTS = /[\s\x1e]*/y;
/** 2^53 has 16 digits, so a double holds any shorter integer. */
const MAY_HAVE_LONG_INTEGER = /[:[,]\s*-?\d{16,}\s*[,\]}]/;
const LONG_INTEGER = /-?\d{16,}(?![\d.eE])/y;

function skipBetween(text: string, at: number): number {
  BETWEEN_DOCUMENTS.lastIndex = at;
  BETWEEN_DOCUMENTS.test(text);
  return BETWEEN_DOCUMENTS.lastIndex;
}

/** One or more JSON values, one after another. */
export function parseDocuments(text: string): JSONDocument[] {
  let start = skipBetween(text, 0);
  try {
    return [{ value: parseKeepingIntegers(text.slice(start)), start }];
  } catch {
    // Either there are several values, or the scan will say what is wrong with the one.
  }
  const documents: JSONDocument[] = [];
  do {
    const end = scanJSON(text, start);
    documents.push({ value: parseKeepingIntegers(text.slice(start, end)), start });
    start = skipBetween(text, end);
  } while (start < text.length);
  return documents;
}

function parseKeepingIntegers(text: string): unknown {
  const value = JSON.parse(text);
  if (!MAY_HAVE_LONG_INTEGER.test(text)) return value;
  // The parsed value at each depth of the walk, so that no step retraces its path.
  const values = [value];
  const inProperties = [false];
  scanJSON(text, 0, (path, at) => {
    const depth = path.length;
    if (depth === 0) return;
    const key = path[depth - 1];
    const holder = values[depth - 1];
    values[depth] = holder?.[key];
    inProperties[depth] = inProperties[depth - 1] || key === "properties";
    if (key !== "id" && !inProperties[depth]) return;
    LONG_INTEGER.lastIndex = at;
    const digits = LONG_INTEGER.exec(text)?.[0];
    if (!digits || Number.isSafeInteger(Number(digits))) return;
    // Where a name is repeated, the parsed value is the last one, which may not be this one.
    if (values[depth] === Number(digits)) holder[key] = BigInt(digits);
  });
  return value;
}

/** As `JSON.stringify`, with bigints as numbers and a GeometryError for what JSON cannot hold. */
export function stringify(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    // A bigint, or something that will fail again below.
  }
  try {
    const marker = `bigint:${Math.random()}:`;
    const text = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? marker + item : item));
    return text.replace(new RegExp(`"${marker}(-?\\d+)"`, "g"), "$1");
  } catch (cause) {
    throw new GeometryError("NOT_REPRESENTABLE", `cannot write as JSON: ${(cause as Error).message}`, { cause });
  }
}
