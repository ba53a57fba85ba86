// Reading whatever comes: text or bytes, in any format.

import { type Geometry, GeometryError, type GeometryOf, type GeometryType } from "@planimeter/core";
import { checkBoolean, checkMappableOptions } from "@planimeter/core/internal";
import type { BinaryInput } from "../binary/bytes.js";
import { type Feature, geometryOfFeatures } from "../common/feature.js";
import { lossReporter } from "../common/losses.js";
import { finishReading, type ReadOptions, type Transform, transformed } from "../common/options.js";
import { readContext } from "../common/read-context.js";
import { readTWKB } from "../twkb/reader.js";
import { featuresOfParts } from "../vertices/members.js";
import { hasTimesInM, timesToM } from "../vertices/times.js";
import { readWKB } from "../wkb/reader.js";
import { readWKTLiteral } from "../wkt/geosparql.js";
import { featuresOfSource } from "./features.js";
import { withMistakeNamed } from "./mistaken.js";
import { openSource, type Source, type SourceOptions } from "./source.js";

/** Options of {@link readGeometry}. */
export interface ReadGeometryOptions<T extends GeometryType = GeometryType> extends ReadOptions<T>, SourceOptions {}

/** Options of {@link readFeatures}. */
export interface ReadFeaturesOptions extends SourceOptions {
  /** With "m", the time of each vertex becomes its M, in seconds since 1970 in UTC. */
  times?: "m";
  /** Makes a feature of each member of a GeometryCollection, each with the collection's properties. */
  splitCollection?: boolean;
  /** Applied to each geometry once it is read. */
  transform?: Transform;
}

/** What {@link tryReadGeometry} gives. */
export type ReadResult<T extends Geometry = Geometry> = { ok: true; geometry: T } | { ok: false; error: GeometryError };

/**
 * Reads one geometry from a string or bytes in any format, or from parsed GeoJSON. A document of several features gives a
 * GeometryCollection.
 *
 * @example
 * ```ts
 * readGeometry('{"type":"LineString","coordinates":[[0,0],[3,4]]}').length; // => 5
 * ```
 */
export function readGeometry<T extends GeometryType = GeometryType>(
  input: BinaryInput | object,
  options?: ReadGeometryOptions<T>,
): GeometryOf<T> {
  const checked = checkMappableOptions(options);
  try {
    return geometryOfSource(openSource(input, checked), checked);
  } catch (error) {
    throw withMistakeNamed(error, input);
  }
}

function geometryOfSource<T extends GeometryType>(source: Source, options: ReadGeometryOptions<T>): GeometryOf<T> {
  const { format, content } = source;
  if (format === "wkb" || format === "twkb")
    return (format === "wkb" ? readWKB : readTWKB)(content as BinaryInput, options);
  const geometry =
    format === "wkt"
      ? readWKTLiteral(content as string, readContext(options))
      : geometryOfFeatures(featuresOfSource(source, options), format === "gml" ? 0 : 4326, format);
  return finishReading(geometry, options, format) as GeometryOf<T>;
}

/**
 * As {@link readGeometry}, with the error as a value.
 *
 * @example
 * ```ts
 * const result = tryReadGeometry("POINT (1");
 * result.ok ? result.geometry : result.error.code; // => "UNEXPECTED_END"
 * ```
 */
export function tryReadGeometry<T extends GeometryType = GeometryType>(
  input: BinaryInput | object,
  options?: ReadGeometryOptions<T>,
): ReadResult<GeometryOf<T>> {
  try {
    return { ok: true, geometry: readGeometry(input, options) };
  } catch (error) {
    if (error instanceof GeometryError) return { ok: false, error };
    throw error;
  }
}

/** Gives what applies `times`, `transform` and `splitCollection` to each feature of a document. */
export function featureFinisher(options: ReadFeaturesOptions): (feature: Feature) => Feature[] {
  const { transform, splitCollection = false } = options;
  const onLoss = hasTimesInM(options) && lossReporter(options);
  return (read) => {
    const timed = onLoss ? timesToM(read, onLoss) : read;
    const geometry = timed.geometry && transformed(timed.geometry, transform);
    const feature = geometry === timed.geometry ? timed : { ...timed, geometry };
    const isSplit = checkBoolean(splitCollection, "splitCollection") && geometry?.type === "GeometryCollection";
    return isSplit && geometry.numGeometries > 0 ? featuresOfParts(feature, geometry.geometries) : [feature];
  };
}

/**
 * Reads every feature from a string or bytes in any format, or from parsed GeoJSON. Formats with no attributes give a feature
 * for each geometry: WKT one after another, hex one to a line, WKB and TWKB concatenated.
 *
 * @example
 * ```ts
 * readFeatures("POINT (1 2)\nPOINT (3 4)").length; // => 2
 * ```
 */
export function readFeatures(input: BinaryInput | object, options?: ReadFeaturesOptions): Feature[] {
  const checked = checkMappableOptions(options);
  try {
    const all = featuresOfSource(openSource(input, checked), checked);
    const finish = featureFinisher(checked);
    const features: Feature[] = [];
    // `flatMap` is slow enough to show on a long list of points.
    for (const read of all) for (const feature of finish(read)) features.push(feature);
    return features;
  } catch (error) {
    throw withMistakeNamed(error, input);
  }
}
