import type { GeometryOf, GeometryType } from "@planimeter/core";
import { badArgument, checkOptions } from "@planimeter/core/internal";
import { checkReadOptions, finishReading, type ReadOptions, shapeOptions } from "../common/options.js";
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
  const geometry = readPlainPoint(text) ?? new WKTParser(text, shapeOptions(options)).only();
  return finishReading(geometry, options, "wkt") as GeometryOf<T>;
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
