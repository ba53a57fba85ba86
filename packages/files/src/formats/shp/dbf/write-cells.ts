// From the values of a column to the text of its cells.
import { describe } from "@planimeter/core/internal";
import { type LossReporter, toHex } from "@planimeter/io/internal";
import type { Span } from "../../../common/span.js";
import type { Column as Source } from "../../../schema/column.js";
import type { RawValue } from "../../staging/cursor.js";
import { type Column, INTEGER_WIDTH, INTEGER64_WIDTH, SPACE } from "./layout.js";

const LONGEST_TEXT = 254;
/** The most that dBASE lets a field declare. A value that needs more digits still gets them. */
const MOST_DECIMALS = 15;
const WIDEST_REAL = 24;
const [POINT, ZERO] = [0x2e, 0x30];

/** Sees every value of a column, and then lays it out and writes each cell. */
export interface CellWriter {
  measure(value: NonNullable<RawValue>): void;
  layout(): Omit<Column, "name">;
  /** The cell starts as spaces. */
  put(value: RawValue, bytes: Uint8Array, start: number): void;
}

function putASCII(text: string, bytes: Uint8Array, start: number): void {
  for (let i = 0; i < text.length; i++) bytes[start + i] = text.charCodeAt(i);
}

/** As much as fits, in whole characters. */
function putText(text: Span, bytes: Uint8Array, start: number): void {
  let length = Math.min(text.length, LONGEST_TEXT);
  // In UTF-8, the bytes after the first of a character start with the bits 10.
  while (length < text.length && text.bytes[text.start + length] >> 6 === 0b10) length--;
  text.moveTo(text.bytes, text.start, length).copyTo(bytes, start);
}

function isSpoiltByPadding({ bytes, start, length }: Span): boolean {
  for (let i = 0; i < length; i++) if (bytes[start + i] === 0) return true;
  return length > 0 && bytes[start + length - 1] === SPACE;
}

function textWriter({ name, type, width: declared = 1 }: Source, onLoss: LossReporter): CellWriter {
  const textOf = (value: Span): Span =>
    type === "binary" ? value.moveTo(new TextEncoder().encode(toHex(value.toBytes()))) : value;
  let width = declared;
  return {
    measure(value) {
      const text = textOf(value as Span);
      width = Math.max(width, text.length);
      if (text.length > LONGEST_TEXT)
        onLoss(`a shapefile holds ${LONGEST_TEXT} bytes of text, so values of ${describe(name)} are cut`);
      if (text.length === 0) onLoss("a shapefile cannot tell empty text from null");
      if (isSpoiltByPadding(text)) onLoss("a shapefile loses spaces at the end of text, and what follows a zero byte");
    },
    layout: () => ({ type: "C", width: Math.min(width, LONGEST_TEXT), decimals: 0 }),
    put(value, bytes, start) {
      if (value !== null) putText(textOf(value as Span), bytes, start);
    },
  };
}

/** Readers tell the two kinds of integer apart by width. */
function integerWriter({ type, width: declared = Infinity }: Source): CellWriter {
  let width = Math.min(declared, INTEGER_WIDTH);
  if (type === "integer64") width = Math.max(INTEGER_WIDTH + 1, Math.min(declared, INTEGER64_WIDTH));
  let [least, most]: (number | bigint)[] = [0, 0];
  return {
    measure(given) {
      const value = given as number | bigint;
      if (value < least) least = value;
      if (value > most) most = value;
    },
    layout() {
      width = Math.max(width, String(least).length, String(most).length);
      return { type: "N", width, decimals: 0 };
    },
    put(value, bytes, start) {
      const text = value === null ? "" : `${value}`;
      putASCII(text, bytes, start + width - text.length);
    },
  };
}

/** Each number has the fewest digits that read back exactly, and then zeros up to the column's decimals. */
function realWriter({ width: declared = 0 }: Source): CellWriter {
  let [width, wholeWidth, decimals] = [Math.min(declared, WIDEST_REAL), 1, 1];
  return {
    measure(value) {
      if (!Number.isFinite(value)) return;
      const text = `${value}`;
      const point = text.indexOf(".");
      if (text.includes("e")) decimals = MOST_DECIMALS;
      else {
        wholeWidth = Math.max(wholeWidth, point < 0 ? text.length : point);
        if (point >= 0) decimals = Math.min(MOST_DECIMALS, Math.max(decimals, text.length - point - 1));
      }
      width = Math.max(width, text.length);
    },
    layout() {
      width = Math.max(width, wholeWidth + 1 + decimals);
      return { type: "N", width, decimals };
    },
    put(value, bytes, start) {
      if (!Number.isFinite(value)) return;
      const text = `${value}`;
      const point = text.indexOf(".");
      const length = Math.max(text.length, text.includes("e") ? 0 : (point < 0 ? text.length : point) + 1 + decimals);
      const at = start + width - length;
      putASCII(text, bytes, at);
      for (let i = text.length; i < length; i++) bytes[at + i] = point < 0 && i === text.length ? POINT : ZERO;
    },
  };
}

function fixedWriter(type: string, width: number, textOf: (value: RawValue) => string): CellWriter {
  return {
    measure() {},
    layout: () => ({ type, width, decimals: 0 }),
    put: (value, bytes, start) => putASCII(textOf(value), bytes, start),
  };
}

/** Where the digits of a date are in its ISO form. */
const DATE_DIGITS = [0, 1, 2, 3, 5, 6, 8, 9];

function digitsOf({ bytes, start }: Span): string {
  return String.fromCharCode(...DATE_DIGITS.map((i) => bytes[start + i]));
}

export function cellWriter(source: Source, onLoss: LossReporter): CellWriter {
  switch (source.type) {
    case "integer":
    case "integer64":
      return integerWriter(source);
    case "real":
      return realWriter(source);
    case "boolean":
      return fixedWriter("L", 1, (value) => (value === null ? "?" : value ? "T" : "F"));
    case "date":
      return fixedWriter("D", 8, (value) => (value === null ? "00000000" : digitsOf(value as Span)));
    default:
      return textWriter(source, onLoss);
  }
}
