import { type ErrorCode, GeometryError } from "@planimeter/core";

/** A format that can be read. Each takes its variants too: EWKT, EWKB and hex, one-a-line GeoJSON, KMZ. */
export type Format = "wkt" | "wkb" | "twkb" | "geojson" | "kml" | "gpx" | "georss" | "gml";

/** Where in the input a {@link ParseError} is. */
export interface ParsePosition {
  /** From 0: in characters where there is a `line`, and otherwise in bytes. */
  offset: number;
  /** From 1, for text. */
  line?: number;
  /** From 1, for text. */
  column?: number;
}

/**
 * Input that cannot be read. The message says where, what was expected and what was found.
 *
 * @example
 * ```ts
 * const result = tryReadGeometry("POINT (1 x)");
 * if (!result.ok) result.error.message; // => 'WKT at line 1, column 10: expected a number, found "x"'
 * ```
 */
export class ParseError extends GeometryError {
  /** The format that was being read; "unknown" if none was recognised. */
  readonly format: Format | "unknown";
  /** From 0: in characters where there is a `line`, and otherwise in bytes. */
  readonly offset: number;
  /** From 1, for text. */
  readonly line: number | undefined;
  /** From 1, for text. */
  readonly column: number | undefined;
  /** The message without the format and position. */
  readonly reason: string;

  constructor(code: ErrorCode, reason: string, format: Format | "unknown", { offset, line, column }: ParsePosition) {
    const name = { unknown: "input", geojson: "GeoJSON", georss: "GeoRSS" }[format as string] ?? format.toUpperCase();
    super(code, `${name} at ${line === undefined ? `offset ${offset}` : `line ${line}, column ${column}`}: ${reason}`);
    this.name = "ParseError";
    this.format = format;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }
}

/** Counting goes on from `known`, an earlier position in the same text, if there is one. */
export function positionIn(text: string, offset: number, known?: ParsePosition): ParsePosition {
  const from =
    known && known.offset <= offset ? known : { offset: text.charCodeAt(0) === 0xfeff && offset > 0 ? 1 : 0 };
  let line = from.line ?? 1;
  let lineStart = from.offset - (from.column ?? 1) + 1;
  for (let i = from.offset; i < offset; i++) {
    if (text[i] !== "\n" && (text[i] !== "\r" || text[i + 1] === "\n")) continue;
    line++;
    lineStart = i + 1;
  }
  return { offset, line, column: offset - lineStart + 1 };
}

/** "Expected this, found that", for whatever stands at `offset`. */
export function unexpectedText(format: Format | "unknown", text: string, offset: number, expected: string): ParseError {
  const position = positionIn(text, offset);
  if (offset >= text.length) {
    return new ParseError("UNEXPECTED_END", `expected ${expected}, found the end of the input`, format, position);
  }
  const found = /^(?:[\w.+-]+|.)/su.exec(text.slice(offset, offset + 32))?.[0];
  return new ParseError("MALFORMED_INPUT", `expected ${expected}, found ${JSON.stringify(found)}`, format, position);
}

/** Gives a position to what a geometry's constructor refused. Any other error passes through. */
export function asParseError(error: unknown, format: Format, position: () => ParsePosition): unknown {
  if (!(error instanceof GeometryError) || error instanceof ParseError) return error;
  return new ParseError(error.code, error.message, format, position());
}
