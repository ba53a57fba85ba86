import { GeometryError } from "@planimeter/core";
import type { Feature } from "../common/feature.js";
import { ParseError, type ParsePosition } from "../common/parse-error.js";

/** One record of a stream: a feature, with where it starts if that is known, or why it could not be read and whether that ends the stream. */
export type Entry = { feature: Feature; position?: ParsePosition } | { error: ParseError; isFinal?: boolean };

/** The most that is held in memory at once: one record of a stream, or a document that is read whole. */
export const LARGEST_RECORD = 256 * 2 ** 20;

export function checkRecordSize(size: number): void {
  if (size <= LARGEST_RECORD) return;
  const advice = "split it, or use a format with one geometry to a line";
  throw new GeometryError(
    "LIMIT_EXCEEDED",
    `a document or record may be at most ${LARGEST_RECORD >> 20} MiB: ${advice}`,
  );
}

/** An error in a record, with its position counted from the start of the stream. Any other error is thrown on. */
export function failedEntry(error: unknown, start: ParsePosition): Entry {
  if (!(error instanceof ParseError)) throw error;
  const { code, reason, format, offset, line, column } = error;
  const position = { offset: start.offset + offset, line: start.line && start.line + (line ?? 1) - 1, column };
  return { error: new ParseError(code, reason, format, position) };
}
