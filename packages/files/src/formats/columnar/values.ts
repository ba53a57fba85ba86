// From what a column stores to the value of a property.
import { describe } from "@planimeter/core/internal";
import { parseValue, stringify, toHex } from "@planimeter/io/internal";
import { type Clock, type FieldType, wholeValue } from "../../schema/field.js";
import { checkCount, malformed } from "./faults.js";

/** What the stored values of a column stand for. */
export interface Meaning {
  type: FieldType;
  clock?: Clock;
  /** Left out where they are right as they stand. */
  convert?(stored: never): unknown;
}

/** Where a column is in its table. */
export interface Place {
  /** The name of the outermost column. */
  name: string;
  isNested: boolean;
  /** Messages wait here until the decoding is over, so that no user's code runs inside it. */
  losses: Set<string>;
}

/** A decimal of 256 bits has no more. */
const MOST_DECIMAL_DIGITS = 77;
/** Every decimal with so many digits comes back from its nearest double. */
const EXACT_DIGITS = 15;

export function textDecoder(): (bytes: Uint8Array) => string {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch {
      throw malformed("expected text in UTF-8");
    }
  };
}

export function textMeaning(): Meaning {
  return { type: "text", convert: textDecoder() };
}

export function jsonOf(text: string, what: string): unknown {
  try {
    return parseValue(text);
  } catch {
    throw malformed(`expected JSON in ${what}, found ${describe(text)}`);
  }
}

export function jsonMeaning({ name }: Place): Meaning {
  const [decode, what] = [textDecoder(), describe(name)];
  return { type: "json", convert: (bytes: Uint8Array) => jsonOf(decode(bytes), what) };
}

/** JSON has no bytes, so those inside a list or an object are hex. */
export function binaryMeaning({ isNested }: Place): Meaning {
  return isNested ? { type: "text", convert: toHex } : { type: "binary" };
}

export function uuidText(bytes: Uint8Array): string {
  return toHex(bytes)
    .toLowerCase()
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

export function unsigned64(value: number | bigint): number | bigint {
  return value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
}

export function halfFloat(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  const size = exponent < 31 ? finite : fraction === 0 ? Infinity : Number.NaN;
  return bits & 0x8000 ? -size : size;
}

/** Two's complement, with the most significant byte first. */
export function signedOf(bytes: Uint8Array): bigint {
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${toHex(bytes)}`));
}

function significantDigits(text: string): string {
  return text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
}

/** For a decimal whose digits `unscaled` gives as a whole number. */
export function decimalMeaning<T>(scale: number, unscaled: (stored: T) => number | bigint, place: Place): Meaning {
  checkCount(Math.abs(scale), MOST_DECIMAL_DIGITS, "a decimal's scale");
  if (scale === 0) return { type: "integer64", convert: (stored: T) => wholeValue(BigInt(unscaled(stored))) };
  const loss = `decimals in ${describe(place.name)} have more digits than a number holds, so they are rounded`;
  function convert(stored: T): number {
    const digits = String(unscaled(stored));
    const value = Number(`${digits}e${-scale}`);
    if (digits.length > EXACT_DIGITS && significantDigits(digits) !== significantDigits(String(value)))
      place.losses.add(loss);
    return value;
  }
  return { type: "real", convert };
}

/** A map's entries as an object. */
export function objectOfEntries(entries: readonly (readonly unknown[])[]): Record<string, unknown> {
  const keyOf = (key: unknown): string => (typeof key === "object" ? stringify(key) : String(key));
  return Object.fromEntries(entries.map(([key, value = null]) => [keyOf(key), value]));
}
