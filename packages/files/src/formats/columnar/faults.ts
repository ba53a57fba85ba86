// Decoders say what is wrong, and whoever knows where they are in the file adds that.
import { GeometryError } from "@planimeter/core";
import { ParseError } from "@planimeter/io";

export type ColumnarFormat = "parquet" | "arrow";

export function malformed(reason: string): GeometryError {
  return new GeometryError("MALFORMED_INPUT", reason);
}

export function unsupported(what: string): GeometryError {
  return new GeometryError("UNSUPPORTED_TYPE", `${what} is not supported`);
}

/** A count or a position from the file, which must be from 0 to `most`. */
export function checkCount(count: number | bigint | undefined, most: number, what: string): number {
  const value = Number(count);
  if (Number.isInteger(value) && value >= 0 && value <= most) return value;
  throw malformed(`expected ${what} from 0 to ${most}, found ${count ?? "none"}`);
}

/** For an error in decoding, which runs none of a user's code. A `DataView` or a library throws plain errors at damage. */
export function faultAt(error: unknown, format: ColumnarFormat, offset: number, context = ""): ParseError {
  if (error instanceof ParseError && error.format === format) return error;
  const { message } = error as Error;
  if (error instanceof GeometryError) return new ParseError(error.code, context + message, format, { offset });
  return new ParseError("MALFORMED_INPUT", `${context}the data is damaged (${message})`, format, { offset });
}

export function decodedAt<T>(format: ColumnarFormat, offset: number, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    throw faultAt(error, format, offset);
  }
}
