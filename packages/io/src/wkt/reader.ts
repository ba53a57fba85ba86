import type { Geometry, GeometryOf, GeometryType } from "@planimeter/core";
import { badArgument, checkOptions } from "@planimeter/core/internal";
import { checkReadOptions, finishReading, type ReadOptions } from "../common/options.js";
import { WKTParser } from "./parser.js";
import { readPlainPoint } from "./plain-point.js";

/**
 * Reads one geometry from WKT or EWKT. Numbers are correctly rounded.
 *
 * @example
 * ```ts
 * const stop = readWKT("SRID=4326;POINT Z (4.9 52.4 -2)", { expect: "Point" });
 * [stop.z, stop.srid]; // => [-2, 4326]
 * ```
 */
export function readWKT<T extends GeometryType = GeometryType>(text: string, options?: ReadOptions<T>): GeometryOf<T> {
  if (typeof text !== "string") throw badArgument("text", "a string", text);
  const geometry = readPlainPoint(text) ?? new WKTParser(text).only();
  return finishReading(geometry, options, "wkt") as GeometryOf<T>;
}

/** Every geometry in a text, whether they are one to a line or spread over lines. */
export function readAllWKT(text: string): Geometry[] {
  const point = readPlainPoint(text);
  if (point) return [point];
  const parser = new WKTParser(text);
  const geometries: Geometry[] = [];
  while (!parser.done) geometries.push(parser.next());
  return geometries;
}

/** {@link readWKT} with its options set once. */
export class WKTReader<T extends GeometryType = GeometryType> {
  readonly #options: ReadOptions<T>;

  constructor(options?: ReadOptions<T>) {
    this.#options = { ...checkOptions(options) };
    checkReadOptions(this.#options);
  }

  /** Reads one geometry. */
  read(text: string): GeometryOf<T> {
    return readWKT(text, this.#options);
  }
}
