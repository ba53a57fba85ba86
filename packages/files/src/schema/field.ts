import { parseValue } from "@planimeter/io/internal";

/**
 * What the values of a field are, besides null.
 *
 * - "integer" has 32 bits. "integer64" is a number up to 2^53, and a bigint beyond.
 * - "date" and "datetime" are ISO 8601 text, such as "2024-05-01" and "2024-05-01T10:04:30Z".
 * - "json" is any JSON value, parsed, and "binary" is a `Uint8Array`.
 */
export type FieldType = "boolean" | "integer" | "integer64" | "real" | "text" | "date" | "datetime" | "json" | "binary";

/** A property that the features of a dataset have. */
export interface Field {
  /** Its key in `properties`. */
  readonly name: string;
  /** Undefined where the format has no types, as in CSV. */
  readonly type?: FieldType;
  /** The most characters or digits that a value may have, where the format sets a limit. */
  readonly width?: number;
}

/** How a format that stores datetimes as counts has those of one field. */
export interface Clock {
  /** The decimals of a second in a tick. */
  digits: number;
  /** Whether the values have a time zone. */
  isUTC: boolean;
}

/** The value of an "integer64" field. */
export function wholeValue(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** The value of a "json" field. What is not one JSON value stays text. */
export function jsonValue(text: string): unknown {
  try {
    return parseValue(text);
  } catch {
    return text;
  }
}

/** The properties of a feature that has no values. A copy takes any name as its own key, even `__proto__`. */
export function nullProperties(fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map(({ name }) => [name, null]));
}
