import { GeometryError } from "@planimeter/core";
import { ParseError } from "@planimeter/io";

/** Many programs keep a position in a file as a signed number of 32 bits. */
const LARGEST_FILE = 2 ** 31 - 1;

export function damage(format: "shp" | "dbf", offset: number, reason: string): ParseError {
  return new ParseError("MALFORMED_INPUT", reason, format, { offset });
}

export function cutShort(extension: "shp" | "shx" | "dbf", size: number, expected: string): ParseError {
  const reason = `expected ${expected}, found the end of the .${extension} file`;
  return new ParseError("UNEXPECTED_END", reason, extension === "dbf" ? "dbf" : "shp", { offset: size });
}

export function checkFileSize(extension: "shp" | "dbf", size: number): void {
  if (size <= LARGEST_FILE) return;
  const message = `the .${extension} file would pass 2 GB, which a shapefile cannot: split the data, or use another format`;
  throw new GeometryError("LIMIT_EXCEEDED", message);
}
