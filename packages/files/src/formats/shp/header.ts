// The header that a .shp and its .shx both have.
import type { BBox } from "@planimeter/core";
import { ParseError } from "@planimeter/io";
import type { RandomAccess } from "../../input/random-access.js";
import { cutShort, damage } from "./faults.js";
import { FILE_CODE, HEADER_BYTES, MULTIPATCH, type ShapeType, shapeTypeOf, VERSION, WORD } from "./layout.js";

const AT = { length: 24, version: 28, type: 32, bounds: 36 };

export interface Header {
  type: ShapeType;
  /** Of the whole file, in bytes. */
  length: number;
  extent: BBox;
}

export async function readHeader(file: RandomAccess, extension: "shp" | "shx"): Promise<Header> {
  const bytes = await file.read(0, HEADER_BYTES);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 4 && view.getInt32(0) !== FILE_CODE)
    throw damage("shp", 0, `expected the file code ${FILE_CODE} in the .${extension} file, found ${view.getInt32(0)}`);
  if (bytes.length < HEADER_BYTES) throw cutShort(extension, bytes.length, `a header of ${HEADER_BYTES} bytes`);
  const code = view.getInt32(AT.type, true);
  if (code === MULTIPATCH) {
    const reason = "MultiPatch is not supported: convert it to polygons with ogr2ogr";
    throw new ParseError("UNSUPPORTED_TYPE", reason, "shp", { offset: AT.type });
  }
  const type = shapeTypeOf(code);
  if (!type) throw damage("shp", AT.type, `expected a shape type in the .${extension} file, found ${code}`);
  const extent = [0, 1, 2, 3].map((i) => view.getFloat64(AT.bounds + 8 * i, true)) as BBox;
  return { type, length: WORD * view.getUint32(AT.length), extent };
}

/** The bounds are the box, then the range of Z and that of M. */
export function headerBytes(type: number, length: number, bounds: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(HEADER_BYTES));
  view.setInt32(0, FILE_CODE);
  view.setInt32(AT.length, length / WORD);
  view.setInt32(AT.version, VERSION, true);
  view.setInt32(AT.type, type, true);
  for (const [i, bound] of bounds.entries()) view.setFloat64(AT.bounds + 8 * i, bound, true);
  return new Uint8Array(view.buffer);
}
