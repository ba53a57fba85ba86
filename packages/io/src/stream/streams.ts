import type { Geometry } from "@planimeter/core";
import { badArgument, checkFunction, checkOptions, isIterable } from "@planimeter/core/internal";
import { encoderFor, type WriteFeaturesOptions } from "../any/encoders.js";
import { featureFinisher, type ReadFeaturesOptions } from "../any/read.js";
import { encodeFeature } from "../any/write.js";
import type { Feature, FeatureLike } from "../common/feature.js";
import type { ParseError } from "../common/parse-error.js";
import type { ChunkSource } from "./chunks.js";
import { readEntries } from "./entries.js";

/** Options of {@link readFeatureStream}. */
export interface ReadStreamOptions extends ReadFeaturesOptions {
  /** Takes the error of each bad record, which is then skipped. Without it, the first one is thrown. */
  onInvalid?(error: ParseError): void;
}

/**
 * Reads features from chunks that may be cut anywhere. Memory follows the largest feature, which may be up to 256 MiB.
 *
 * @example
 * ```ts
 * const lengths = [];
 * for await (const { geometry } of readFeatureStream(["LINESTRING (0 0,", " 3 4)\nPOINT (1 2)\n"])) {
 *   lengths.push(geometry?.length);
 * }
 * lengths; // => [5, 0]
 * ```
 */
export async function* readFeatureStream(
  source: ChunkSource,
  options?: ReadStreamOptions,
): AsyncGenerator<Feature, void> {
  const checked = checkOptions(options);
  const { onInvalid } = checked;
  if (onInvalid !== undefined) checkFunction(onInvalid, "onInvalid");
  const finish = featureFinisher(checked);
  for await (const entries of readEntries(source, checked)) {
    for (const entry of entries) {
      if ("feature" in entry) for (const feature of finish(entry.feature)) yield feature;
      else if (onInvalid && !entry.isFinal) onInvalid(entry.error);
      else throw entry.error;
    }
  }
}

/** As {@link readFeatureStream}, for the geometries alone. Features that have none are passed over. */
export async function* readGeometryStream(
  source: ChunkSource,
  options?: ReadStreamOptions,
): AsyncGenerator<Geometry, void> {
  for await (const { geometry } of readFeatureStream(source, options)) if (geometry) yield geometry;
}

/**
 * Writes features, or bare geometries, as chunks of bytes, with text in UTF-8. It takes each only when the last chunk
 * has been taken, so a slow destination holds back the source.
 *
 * @example
 * ```ts
 * const sizes = [];
 * for await (const bytes of writeFeatureStream([point([1, 2])], { format: "wkb" })) sizes.push(bytes.length);
 * sizes; // => [21]
 * ```
 */
export async function* writeFeatureStream(
  features: AsyncIterable<FeatureLike> | Iterable<FeatureLike>,
  options: WriteFeaturesOptions,
): AsyncGenerator<Uint8Array, void> {
  const encoder = encoderFor(options);
  if (!isIterable(features) && !(Symbol.asyncIterator in Object(features)))
    throw badArgument("features", "an iterable", features);
  const utf8 = new TextEncoder();
  let index = 0;
  for await (const feature of features) {
    const chunk = encodeFeature(encoder, feature, index++, options.transform);
    if (chunk.length > 0) yield typeof chunk === "string" ? utf8.encode(chunk) : chunk;
  }
  for (const text of encoder.end()) yield utf8.encode(text);
}
