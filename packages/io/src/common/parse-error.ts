import { type ErrorCode, GeometryError } from "@planimeter/core";

/** A format that can be read. Each takes its variants too: EWKT, EWKB and hex, one-a-line GeoJSON, KMZ. */
export type Format = "wkt" | "wkb" | "twkb" | "geojson" | "kml" | "gpx" | "georss" | "gml";

/** What was being read when a {@link ParseError} was thrown; "unknown" if no format was recognised. */
export type ErrorFormat =
  | Format
  | "polyline"
  | "shp"
  | "dbf"
  | "gpkg"
  | "fgb"
  | "parquet"
  | "arrow"
  | "topojson"
  | "zip"
  | "gzip"
  | "unknown";

/** What a message calls a format, where that is not its name in upper case. */
const NAMES: Partial<Record<ErrorFormat, string>> = {
  unknown: "input",
  polyline: "polyline",
  geojson: "GeoJSON",
  georss: "GeoRSS",
  shp: "Shapefile",
  gpkg: "GeoPackage",
  fgb: "FlatGeobuf",
  parquet: "Parquet",
  arrow: "Arrow",
  topojson: "TopoJSON",
  zip: "zip",
  gzip: "gzip",
};
/** The most characters of the input that a message quotes. */
const LONGEST_QUOTE = 32;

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
  readonly format: ErrorFormat;
  /** From 0: in characters where there is a `line`, and otherwise in bytes. */
  readonly offset: number;
  /** From 1, for text. */
  readonly line: number | undefined;
  /** From 1, for text. */
  readonly column: number | undefined;
  /** The message without the format and position. */
  readonly reason: string;

  constructor(code: ErrorCode, reason: string, format: ErrorFormat, { offset, line, column }: ParsePosition) {
    const name = NAMES[format] ?? format.toUpperCase();
    super(code, `${name} at ${line === undefined ? `offset ${offset}` : `line ${line}, column ${column}`}: ${reason}`);
    this.name = "ParseError";
    this.format = format;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }
}

export function positionIn(text: string, offset: number): ParsePosition {
  let line = 1;
  let lineStart = text[0] === "\ufeff" && offset > 0 ? 1 : 0;
  for (const ending of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = ending.index + ending[0].length;
  }
  return { offset, line, column: offset - lineStart + 1 };
}

/** "Expected this, found that", for whatever stands at `offset`. */
export function unexpectedText(format: ErrorFormat, text: string, offset: number, expected: string): ParseError {
  const position = positionIn(text, offset);
  if (offset >= text.length) {
    return new ParseError("UNEXPECTED_END", `expected ${expected}, found the end of the input`, format, position);
  }
  const found = /^(?:[\w.+-]+|.)/su.exec(text.slice(offset, offset + LONGEST_QUOTE))?.[0];
  return new ParseError("MALFORMED_INPUT", `expected ${expected}, found ${JSON.stringify(found)}`, format, position);
}

/** Gives a position to what a geometry's constructor refused. Any other error passes through. */
export function asParseError(error: unknown, format: ErrorFormat, position: () => ParsePosition): unknown {
  if (!(error instanceof GeometryError) || error instanceof ParseError) return error;
  return new ParseError(error.code, error.message, format, position());
}
