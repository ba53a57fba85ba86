import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkOptions } from "@planimeter/core/internal";
import { type BinaryInput, leftOver, toBytes } from "../binary/bytes.js";
import { scratch } from "../binary/scratch.js";
import { checkReadOptions, finishReading, type ReadOptions, shapeOptions } from "../common/options.js";
import { ParseError } from "../common/parse-error.js";
import type { ShapeOptions } from "../common/read-context.js";
import { type WKBHeader, WKBParser } from "./parser.js";
import { readPlainPoint } from "./plain-point.js";
import { findWrapper, foreignFormatHint } from "./wrappers.js";

/** Up to here, copying the input under a ready DataView is quicker than making a new one. */
const LARGEST_COPIED = 4096;

function viewOf(bytes: Uint8Array): DataView {
  if (bytes.length > LARGEST_COPIED) return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  scratch.bytes.set(bytes);
  return scratch.view;
}

function explained(error: unknown, view: DataView, length: number): unknown {
  const hint = error instanceof ParseError && foreignFormatHint(view, length);
  return hint ? new ParseError("UNKNOWN_FORMAT", `${error.reason}; ${hint}`, "wkb", error) : error;
}

/**
 * Reads one geometry from WKB: ISO or extended, in either byte order, bare or as MySQL or GeoPackage stores it.
 * Bytes left over are an error.
 *
 * @example
 * ```ts
 * String(readWKB("0101000000000000000000F03F0000000000000040")); // => "POINT (1 2)"
 * ```
 */
export function readWKB<T extends GeometryType = GeometryType>(
  input: BinaryInput,
  options?: ReadOptions<T>,
): GeometryOf<T> {
  return finishReading(readWKBBytes(toBytes(input, "wkb"), shapeOptions(options)), options, "wkb") as GeometryOf<T>;
}

export function readWKBBytes(bytes: Uint8Array, shapes: ShapeOptions): Geometry {
  return readPlainPoint(bytes) ?? parse(bytes, shapes);
}

function parse(bytes: Uint8Array, shapes: ShapeOptions): Geometry {
  const { length } = bytes;
  const view = viewOf(bytes);
  try {
    const { start, srid } = findWrapper(view, length);
    const parser = new WKBParser(view, start, length, shapes);
    const geometry = parser.next(srid);
    if (parser.at < length) throw leftOver("wkb", parser.at, length - parser.at);
    return geometry;
  } catch (error) {
    throw explained(error, view, length);
  }
}

/** Every geometry in a run of concatenated WKB, or the one in a wrapper. */
export function readAllWKB(bytes: Uint8Array, shapes: ShapeOptions): Geometry[] {
  const { length } = bytes;
  const view = viewOf(bytes);
  let wrapperError: unknown;
  if (findWrapper(view, length).start > 0) {
    try {
      return [parse(bytes, shapes)];
    } catch (error) {
      // A run that opens with a big-endian point can look like a MySQL value.
      wrapperError = error;
    }
  }
  const parser = new WKBParser(view, 0, length, shapes);
  const geometries: Geometry[] = [];
  try {
    while (parser.at < length) geometries.push(parser.next(0));
  } catch (error) {
    throw wrapperError ?? explained(error, view, length);
  }
  return geometries;
}

/** The type, layout and SRID of a WKB geometry, without reading or checking the rest. */
export function readWKBHeader(input: BinaryInput): WKBHeader {
  const bytes = toBytes(input, "wkb");
  const view = viewOf(bytes);
  const { start, srid } = findWrapper(view, bytes.length);
  return new WKBParser(view, start, bytes.length).header(srid);
}

/** {@link readWKB} with its options set once. */
export class WKBReader<T extends GeometryType = GeometryType> {
  readonly #options: ReadOptions<T>;

  constructor(options?: ReadOptions<T>) {
    this.#options = { ...checkOptions(options) };
    checkReadOptions(this.#options);
  }

  /** Reads one geometry. */
  read(input: BinaryInput): GeometryOf<T> {
    return readWKB(input, this.#options);
  }
}
