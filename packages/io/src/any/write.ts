import { checkList, located } from "@planimeter/core/internal";
import { concatBytes } from "../binary/bytes.js";
import type { Chunk, Encoder } from "../common/encoder.js";
import { type FeatureLike, toFeature } from "../common/feature.js";
import { type Transform, transformed } from "../common/options.js";
import { type BinaryFormat, encoderFor, type TextFormat, type WriteFeaturesOptions } from "./encoders.js";

/** Writes the feature at `index` of some list, and names that index in any error. */
export function encodeFeature(
  encoder: Encoder,
  item: FeatureLike,
  index: number,
  transform: Transform | undefined,
): Chunk {
  try {
    const feature = toFeature(item);
    feature.geometry &&= transformed(feature.geometry, transform);
    return encoder.write(feature);
  } catch (error) {
    throw located(error, `feature ${index}`);
  }
}

/**
 * Writes features, or bare geometries, as one document that {@link readFeatures} reads back.
 * WKT, WKB and TWKB hold no attributes, and write a null geometry as an empty collection.
 *
 * @example
 * ```ts
 * writeFeatures([point([1, 2]), point([3, 4])], { format: "wkt" }); // => "POINT (1 2)\nPOINT (3 4)\n"
 * ```
 */
export function writeFeatures(
  features: Iterable<FeatureLike>,
  options: WriteFeaturesOptions & ({ format: TextFormat } | { hex: true }),
): string;
export function writeFeatures(
  features: Iterable<FeatureLike>,
  options: WriteFeaturesOptions & { format: BinaryFormat; hex?: false },
): Uint8Array;
export function writeFeatures(features: Iterable<FeatureLike>, options: WriteFeaturesOptions): string | Uint8Array;
export function writeFeatures(features: Iterable<FeatureLike>, options: WriteFeaturesOptions): string | Uint8Array {
  const encoder = encoderFor(options);
  const chunks = Array.from(checkList(features, "features"), (item, i) =>
    encodeFeature(encoder, item, i, options.transform),
  );
  return encoder.isBinary ? concatBytes(chunks as Uint8Array[]) : [...chunks, ...encoder.end()].join("");
}
