// JSON text to values and back, with whole numbers beyond 2^53 kept as bigints. NaN and infinities are read too.
import { GeometryError } from "@planimeter/core";
import { ParseError, unexpectedText } from "../common/parse-error.js";
import { afterNonFinite, afterSpace, scanJSON } from "./json-scan.js";

export type JSONObject = Record<string, unknown>;

export function isObject(value: unknown): value is JSONObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A top-level value, and where it starts in the text. */
export interface JSONDocument {
  value: unknown;
  start: number;
}

// The sticky patterns have their position set just before each use, with no user's code in between.

/** White space, byte-order marks, and the record separators of RFC 8142. */
const BETWEEN_DOCUMENTS = /[\s\x1e]*/y;
/** 2^53 has 16 digits, so a double holds any shorter integer. Written out, this lets the search take strides. */
const SIXTEEN_DIGITS = /\d\d\d\d\d\d\d\d\d{8}/;
/** Slower, and so tried second. */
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
    return [{ value: parseStrictly(text.slice(start)), start }];
  } catch {
    // There are several values, or a NaN, or the scan will say what is wrong.
  }
  const documents: JSONDocument[] = [];
  do {
    const end = scanJSON(text, start);
    documents.push({ value: parseChecked(text.slice(start, end)), start });
    start = skipBetween(text, end);
  } while (start < text.length);
  return documents;
}

/** The value of a property that is stored as JSON. Throws a SyntaxError for anything but one value of standard JSON. */
export function parseValue(text: string): unknown {
  const value = JSON.parse(text);
  return SIXTEEN_DIGITS.test(text) ? (parseStrictly(`{"properties":${text}}`) as JSONObject).properties : value;
}

/** An item of a list, with the "," or "]" after it. */
export function parseItem(text: string): unknown {
  const item = text.slice(0, -1);
  try {
    return parseStrictly(item);
  } catch {
    if (afterSpace(text, scanJSON(text, 0)) < item.length) throw itemError(text);
    return parseChecked(item);
  }
}

/** What is wrong with an item of a list, or with what follows it. */
export function itemError(text: string): ParseError {
  try {
    return unexpectedText("geojson", text, afterSpace(text, scanJSON(text, 0)), '"," or "]"');
  } catch (error) {
    if (error instanceof ParseError) return error;
    throw error;
  }
}

/** Throws a SyntaxError for anything but one value of standard JSON. */
function parseStrictly(text: string): unknown {
  const value = JSON.parse(text);
  return SIXTEEN_DIGITS.test(text) && MAY_HAVE_LONG_INTEGER.test(text) ? withExactNumbers(value, text) : value;
}

/** For a value that `scanJSON` has passed. */
function parseChecked(text: string): unknown {
  if (!/nan|inf/i.test(text)) return parseStrictly(text);
  let standard = "";
  let from = 0;
  scanJSON(text, 0, (_, at) => {
    const end = afterNonFinite(text, at);
    if (end === at) return;
    standard += `${text.slice(from, at)}null`;
    from = end;
  });
  return withExactNumbers(JSON.parse(standard + text.slice(from)), text);
}

/** Puts back the numbers of the text that parsing has rounded or had to take as null. */
function withExactNumbers(value: unknown, text: string): unknown {
  // The parsed value at each depth of the walk, so that no step retraces its path.
  const values = [value];
  const inProperties = [false];
  scanJSON(text, 0, (path, at) => {
    const depth = path.length;
    if (depth === 0) return;
    const key = path[depth - 1];
    const holder = values[depth - 1] as JSONObject;
    values[depth] = holder?.[key];
    inProperties[depth] = inProperties[depth - 1] || key === "properties";
    // Where a name is repeated, the parsed value is the last one, which may not be this one.
    if (values[depth] === null && afterNonFinite(text, at) > at) holder[key] = nonFiniteAt(text, at);
    if (key !== "id" && !inProperties[depth]) return;
    LONG_INTEGER.lastIndex = at;
    const digits = LONG_INTEGER.exec(text)?.[0];
    if (!digits || Number.isSafeInteger(Number(digits))) return;
    if (values[depth] === Number(digits)) holder[key] = BigInt(digits);
  });
  return value;
}

function nonFiniteAt(text: string, at: number): number {
  if (/^-?n/i.test(text.slice(at, at + 2))) return Number.NaN;
  return text[at] === "-" ? -Infinity : Infinity;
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
