import { GeometryError, type GeometryOf, type GeometryType, type Layout } from "@planimeter/core";
import { badArgument, checkLayout, checkMappableOptions, checkOptions } from "@planimeter/core/internal";
import { WGS84_SRID } from "../common/crs-name.js";
import { type Feature, geometryOfFeatures } from "../common/feature.js";
import { checkReadOptions, finishReading, type ReadOptions } from "../common/options.js";
import { ParseError, type ParsePosition, positionAfter } from "../common/parse-error.js";
import { parseDocuments } from "./json.js";
import { pathFinder } from "./json-scan.js";
import { GeoJSONParser } from "./parser.js";

/** Options of {@link readGeoJSON}. */
export interface GeoJSONReadOptions<T extends GeometryType = GeometryType> extends ReadOptions<T> {
  /** The layout of the result. "XYM" takes the third of three numbers as M; by default it is Z. */
  layout?: Layout;
}

/** The most of a path that a message spells out. */
const LONGEST_PATH = 12;

/** With `visit`, it takes each feature or its error in place of the result, and reading goes on past a bad feature. */
export function readGeoJSONFeatures(
  input: string | object,
  layout?: Layout,
  visit?: (result: Feature | ParseError) => void,
): Feature[] {
  if (typeof input !== "string" && (typeof input !== "object" || input === null)) {
    throw badArgument("input", "GeoJSON as a string or an object", input);
  }
  const parser = new GeoJSONParser(layout === undefined ? undefined : checkLayout(layout));
  const features: Feature[] = [];
  let last: ParsePosition | undefined;
  for (const { value, start } of typeof input === "string" ? parseDocuments(input) : [{ value: input, start: 0 }]) {
    const offsetOf = typeof input === "string" ? pathFinder(input, start) : undefined;
    const positioned = ({ code, message }: GeometryError): ParseError => {
      const { path } = parser;
      const steps = path.slice(-LONGEST_PATH).map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
      last = offsetOf ? positionAfter(input as string, offsetOf(path), last) : { offset: 0 };
      return new ParseError(
        code,
        path.length === 0 ? message : `${message} (at ${steps.join("").replace(/^\./, "")})`,
        "geojson",
        last,
      );
    };
    try {
      parser.features(value, (result) => {
        if (visit) visit(result instanceof GeometryError ? positioned(result) : result);
        else if (result instanceof GeometryError) throw result;
        else features.push(result);
      });
    } catch (error) {
      throw error instanceof GeometryError ? positioned(error) : error;
    }
  }
  return features;
}

/**
 * Reads GeoJSON from text or from a parsed object. A Feature gives its geometry, and several give a
 * GeometryCollection; to keep properties, use {@link readFeatures}. The SRID is 4326 unless a `crs` names another.
 *
 * @example
 * ```ts
 * String(readGeoJSON({ type: "Point", coordinates: [1, 2, 3] })); // => "POINT Z (1 2 3)"
 * ```
 */
export function readGeoJSON<T extends GeometryType = GeometryType>(
  input: string | object,
  options?: GeoJSONReadOptions<T>,
): GeometryOf<T> {
  const checked = checkMappableOptions(options);
  const geometry = geometryOfFeatures(readGeoJSONFeatures(input, checked.layout), WGS84_SRID, "geojson");
  return finishReading(geometry, checked, "geojson") as GeometryOf<T>;
}

/** {@link readGeoJSON} with its options set once. */
export class GeoJSONReader<T extends GeometryType = GeometryType> {
  readonly #options: GeoJSONReadOptions<T>;

  constructor(options?: GeoJSONReadOptions<T>) {
    this.#options = { ...checkOptions(options) };
    checkReadOptions(this.#options);
    if (this.#options.layout !== undefined) checkLayout(this.#options.layout);
  }

  /** Reads one geometry. */
  read(input: string | object): GeometryOf<T> {
    return readGeoJSON(input, this.#options);
  }
}
