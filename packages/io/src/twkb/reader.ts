import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { checkMappableOptions, checkOneOf, checkOptions } from "@planimeter/core/internal";
import { type BinaryInput, leftOver, toBytes } from "../binary/bytes.js";
import { checkReadOptions, finishReading, type ReadOptions } from "../common/options.js";
import { type TWKBEnvelope, TWKBParser } from "./parser.js";
import { readPlainPoint } from "./plain-xy.js";

/** Three bytes, a size and a box of four ranges take no more than this. */
const LONGEST_HEADER = 96;

/** Options of {@link readTWKB}. */
export interface TWKBReadOptions<T extends GeometryType = GeometryType> extends ReadOptions<T> {
  /** "userData" puts each member's id, as a bigint, in its `userData`. */
  ids?: "userData";
}

function wantsIds({ ids }: TWKBReadOptions): boolean {
  return ids !== undefined && checkOneOf(ids, "ids", ["userData"]) === "userData";
}

/**
 * Reads one geometry from TWKB. Bytes left over are an error.
 *
 * @example
 * ```ts
 * String(readTWKB("2100060E")); // => "POINT (0.3 0.7)"
 * ```
 */
export function readTWKB<T extends GeometryType = GeometryType>(
  input: BinaryInput,
  options?: TWKBReadOptions<T>,
): GeometryOf<T> {
  const bytes = toBytes(input, "twkb");
  const idsToUserData = options !== undefined && wantsIds(checkMappableOptions(options));
  return finishReading(readPlainPoint(bytes) ?? parse(bytes, idsToUserData), options, "twkb") as GeometryOf<T>;
}

function parse(bytes: Uint8Array, idsToUserData: boolean): Geometry {
  const parser = new TWKBParser(bytes, idsToUserData);
  const geometry = parser.next();
  const { at } = parser.input;
  if (at < bytes.length) throw leftOver("twkb", at, bytes.length - at);
  return geometry;
}

/** Every geometry in a run of concatenated TWKB. */
export function readAllTWKB(bytes: Uint8Array): Geometry[] {
  const parser = new TWKBParser(bytes);
  const geometries: Geometry[] = [];
  while (parser.input.at < bytes.length) geometries.push(parser.next());
  return geometries;
}

function headerOf(input: BinaryInput): Uint8Array {
  return toBytes(input, "twkb").subarray(0, LONGEST_HEADER);
}

/** The bounding box in the header, without reading the geometry; undefined if there is none. */
export function readTWKBEnvelope(input: BinaryInput): TWKBEnvelope | undefined {
  return new TWKBParser(headerOf(input)).headerEnvelope();
}

/**
 * The id list in the header, without reading the members; undefined if there is none.
 *
 * @example
 * ```ts
 * readTWKBIds(writeTWKB(multiPoint([[1, 2], [3, 4]]), { ids: [7, 8] })); // => [7n, 8n]
 * ```
 */
export function readTWKBIds(input: BinaryInput): bigint[] | undefined {
  return new TWKBParser(toBytes(input, "twkb")).headerIds();
}

/** The whole length in bytes, header included, as the header gives it; undefined if it does not. */
export function readTWKBSize(input: BinaryInput): number | undefined {
  return new TWKBParser(headerOf(input)).headerSize();
}

/** {@link readTWKB} with its options set once. */
export class TWKBReader<T extends GeometryType = GeometryType> {
  readonly #options: TWKBReadOptions<T>;

  constructor(options?: TWKBReadOptions<T>) {
    this.#options = { ...checkOptions(options) };
    checkReadOptions(this.#options);
    wantsIds(this.#options);
  }

  /** Reads one geometry. */
  read(input: BinaryInput): GeometryOf<T> {
    return readTWKB(input, this.#options);
  }
}
