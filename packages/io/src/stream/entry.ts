import { GeometryError } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { ParseError, type ParsePosition } from "../common/parse-error.js";

/** One record of a stream: a feature, with where it starts if that is known, or why it could not be read and whether that ends the stream. */
export type Entry = { feature: Feature; position?: ParsePosition } | { error: ParseError; isFinal?: boolean };

/** The most that is held in memory at once: one record of a stream, or a document that is read whole. */
export const LARGEST_RECORD = 256 * 2 ** 20;

export function checkRecordSize(size: number): void {
  if (size <= LARGEST_RECORD) return;
  throw new GeometryError(
    "LIMIT_EXCEEDED",
    `one feature or record may be at most ${LARGEST_RECORD >> 20} MiB: split it`,
  );
}

/** An error in a record, with its position counted from the start of the stream. Any other error is thrown on. */
export function errorInStream(error: unknown, start: ParsePosition): ParseError {
  if (!(error instanceof ParseError)) throw error;
  const { code, reason, format, offset, line = 1, column } = error;
  return new ParseError(code, reason, format, {
    offset: start.offset + offset,
    line: start.line && start.line + line - 1,
    column: column && line === 1 ? column + (start.column ?? 1) - 1 : column,
  });
}

/** A record that could not be read. JSON that turns out to be of another format ends the stream. */
export function failedEntry(error: unknown, start: ParsePosition): Entry {
  const placed = errorInStream(error, start);
  return { error: placed, isFinal: placed.code === "UNKNOWN_FORMAT" && placed.format === "geojson" };
}
