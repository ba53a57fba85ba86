// From the bytes of a cell to its value.
import { asciiText } from "../../../common/utf8.js";
import { type FieldType, wholeValue } from "../../../schema/field.js";
import type { Decode } from "./code-pages.js";
import { type Column, INTEGER_WIDTH, SPACE } from "./layout.js";

/** Gives undefined for what is not a value of the cell's type. */
export type CellReader = (bytes: Uint8Array, start: number, end: number) => unknown;

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
/** Those of a 64-bit integer, with its sign. */
const MOST_DIGITS = 20;
/** Below this, whole numbers and powers of ten are exact, so their quotient is correctly rounded. */
const EXACT = 1e15;
const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** Up to any zero byte, and without the spaces that pad it. */
export function textIn(bytes: Uint8Array, start: number, end: number, decode: Decode): string {
  let last = start;
  let bits = 0;
  for (let at = start; at < end && bytes[at] !== 0; at++) {
    if (bytes[at] !== SPACE) last = at + 1;
    bits |= bytes[at];
  }
  return bits < 128 ? asciiText(bytes, start, last) : decode(bytes.subarray(start, last));
}

function wordIn(bytes: Uint8Array, start: number, end: number): string {
  return textIn(bytes, start, end, () => "\ufffd").trim();
}

/** A number of up to 15 digits, at the right of its cell. NaN for anything else. */
function plainNumber(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && bytes[at] === SPACE) at++;
  const sign = bytes[at] === MINUS ? -1 : 1;
  if (sign < 0) at++;
  if (at >= end || bytes[at] === POINT) return Number.NaN;
  let value = 0;
  let scale = 1;
  let digits = 0;
  let power = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (bytes[at] === POINT && power === 0) power = 1;
    else if (digit < 0 || digit > 9) return Number.NaN;
    else {
      digits = 10 * digits + digit;
      power *= 10;
      // Zeros at the end of the decimals count for nothing.
      if (digit !== 0 || power === 0) {
        value = digits;
        scale = power || 1;
      }
    }
  }
  return value < EXACT && scale <= EXACT ? (sign * value) / scale : Number.NaN;
}

/** Asterisks are what dBASE writes for a number that does not fit, and others for null. */
function numberOf(word: string, isWhole: boolean): number | bigint | null | undefined {
  if (/^(?:\**|[-.]|null)$/i.test(word)) return null;
  if (isWhole && /^[-+]?\d+$/.test(word)) return wholeValue(BigInt(word));
  const text = word.replace(",", ".");
  if (NUMBER.test(text)) return Number(text);
  if (/^[-+]?(?:inf|1\.#inf)/i.test(text)) return text[0] === "-" ? -Infinity : Infinity;
  return /^[-+]?(?:nan|1\.#(?:qnan|ind))/i.test(text) ? Number.NaN : undefined;
}

function numberReader(isWhole: boolean): CellReader {
  return (bytes, start, end) => {
    const value = plainNumber(bytes, start, end);
    return Number.isNaN(value) ? numberOf(wordIn(bytes, start, end), isWhole) : value;
  };
}

const readBoolean: CellReader = (bytes, start, end) => {
  const word = wordIn(bytes, start, end);
  if (word === "" || word === "?") return null;
  return /^[tyfn01]/i.test(word) ? /^[ty1]/i.test(word) : undefined;
};

/** A date that is not in the usual form stays as it is written. */
function dateReader(decode: Decode): CellReader {
  return (bytes, start, end) => {
    const word = textIn(bytes, start, end, decode).trim();
    if (/^[0*]*$/.test(word)) return null;
    return /^\d{8}$/.test(word) ? `${word.slice(0, 4)}-${word.slice(4, 6)}-${word.slice(6)}` : word;
  };
}

function numberType({ width, decimals }: Column): FieldType {
  if (decimals > 0 || width > MOST_DIGITS) return "real";
  return width > INTEGER_WIDTH ? "integer64" : "integer";
}

/** Undefined for a type that shapefiles do not use, such as a memo. */
export function cellsOf(column: Column, decode: Decode): { type: FieldType; read: CellReader } | undefined {
  switch (column.type) {
    case "C":
      return { type: "text", read: (bytes, start, end) => textIn(bytes, start, end, decode) || null };
    case "N":
    case "F":
      return { type: numberType(column), read: numberReader(column.decimals === 0) };
    case "L":
      return { type: "boolean", read: readBoolean };
    case "D":
      return { type: "date", read: dateReader(decode) };
    default:
      return undefined;
  }
}
