import { GeometryError, type GeometryOf, type GeometryType, type Layout } from "@planimeter/core";
import { badArgument, checkLayout, checkMappableOptions, checkOptions } from "@planimeter/core/internal";
import { WGS84_SRID } from "../common/crs-name.js";
import { bareFeature, type Feature, geometryOfFeatures } from "../common/feature.js";
import { checkReadOptions, finishReading, type ReadOptions } from "../common/options.js";
import { ParseError, type ParsePosition, positionIn } from "../common/parse-error.js";
import { type ReadContext, readContext } from "../common/read-context.js";
import { readBareGeometry } from "./bare-geometry.js";
import { type JSONDocument, parseDocuments, parseItem } from "./json.js";
import { type JSONPath, offsetOfPath } from "./json-scan.js";
import { lift } from "./lift.js";
import { GeoJSONParser } from "./parser.js";

/** Options of {@link readGeoJSON}. */
export interface GeoJSONReadOptions<T extends GeometryType = GeometryType> extends ReadOptions<T> {
  /** The layout of the result. "XYM" takes the third of three numbers as M; by default it is Z. */
  layout?: Layout;
}

/** The most of a path that a message spells out. */
const LONGEST_PATH = 12;

/** Gives what the parser refused its path and position. Any other error passes through. */
function placed(error: unknown, path: JSONPath, position: () => ParsePosition): unknown {
  if (!(error instanceof GeometryError)) return error;
  const steps = path.slice(-LONGEST_PATH).map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const place = path.length === 0 ? "" : ` (at ${steps.join("").replace(/^\./, "")})`;
  return new ParseError(error.code, error.message + place, "geojson", position());
}

/**
 * The fast path: parses the outline of a text whose lists of positions have been read apart. Undefined if anything is
 * amiss, or a list turns out to be no geometry's, and then the plain path has the last word.
 */
export function readLifted<T>(
  text: string,
  context: ReadContext,
  layout: Layout | undefined,
  read: (outline: string, parser: GeoJSONParser) => T,
): T | undefined {
  // A lifted list has taken its third numbers for Z.
  const lifted = layout === "XYM" ? undefined : lift(text);
  if (!lifted) return undefined;
  const losses = new Set<string>();
  const parser = new GeoJSONParser(
    { closeRings: context.closeRings, onLoss: (loss) => losses.add(loss) },
    layout,
    lifted.lists,
  );
  let result: T;
  try {
    result = read(lifted.outline, parser);
  } catch (error) {
    if (error instanceof GeometryError) return undefined;
    throw error;
  }
  if (parser.listCount < lifted.lists.length) return undefined;
  for (const loss of losses) context.onLoss(loss);
  return result;
}

export function featuresOfOutline(outline: string, parser: GeoJSONParser): Feature[] {
  const documents = parseDocuments(outline);
  return documents.length === 1
    ? parser.features(documents[0].value)
    : documents.flatMap(({ value }) => parser.features(value));
}

export function readGeoJSONFeatures(input: string | object, context: ReadContext, layout?: Layout): Feature[] {
  if (typeof input !== "string") return readPlainly(input, context, layout);
  const bare = layout === undefined ? readBareGeometry(input) : undefined;
  if (bare) return [bareFeature(bare)];
  return readLifted(input, context, layout, featuresOfOutline) ?? readPlainly(input, context, layout);
}

export function readPlainly(input: string | object, context: ReadContext, layout?: Layout): Feature[] {
  const parser = new GeoJSONParser(context, layout);
  const read = ({ value, start }: JSONDocument): Feature[] => {
    try {
      return parser.features(value);
    } catch (error) {
      throw placed(error, parser.path, () =>
        typeof input === "string" ? positionIn(input, offsetOfPath(input, start, parser.path)) : { offset: 0 },
      );
    }
  };
  const documents = typeof input === "string" ? parseDocuments(input) : [{ value: input, start: 0 }];
  return documents.length === 1 ? read(documents[0]) : documents.flatMap(read);
}

/** One item of a list, with the "," or "]" after it. `path` leads to it from the top of the document. */
export function readGeoJSONItem(text: string, path: JSONPath, srid: number, context: ReadContext): Feature {
  const feature = readLifted(text, context, undefined, (outline, parser) => parser.feature(parseItem(outline), srid));
  if (feature) return feature;
  const value = parseItem(text);
  const parser = new GeoJSONParser(context);
  try {
    return parser.feature(value, srid);
  } catch (error) {
    throw placed(error, [...path, ...parser.path], () => positionIn(text, offsetOfPath(text, 0, parser.path)));
  }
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
  if (typeof input !== "string" && (typeof input !== "object" || input === null))
    throw badArgument("input", "GeoJSON as a string or an object", input);
  const layout = checked.layout === undefined ? undefined : checkLayout(checked.layout);
  const geometry = geometryOfFeatures(readGeoJSONFeatures(input, readContext(checked), layout), WGS84_SRID, "geojson");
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
