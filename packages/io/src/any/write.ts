import { checkList, located } from "@planimeter/core/internal";
import { concatBytes } from "../binary/bytes.js";
import type { Chunk, Encoder } from "../common/encoder.js";
import { type FeatureLike, toFeature } from "../common/feature.js";
import { type Transform, transformed } from "../common/options.js";
import { type BinaryFormat, encoderFor, type TextFormat, type WriteFeaturesOptions } from "./encoders.js";

/** So many features are joined early, unless their text is so long that another copy would cost more than it saves. */
const RUN_COUNT = 64;
const LONGEST_RUN = 1 << 15;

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
  const chunks: Chunk[] = [];
  let count = 0;
  for (const item of checkList(features, "features")) {
    chunks.push(encodeFeature(encoder, item, count++, options.transform));
    if (!encoder.isBinary && count % RUN_COUNT === 0) joinLastRun(chunks as string[]);
  }
  return encoder.isBinary ? concatBytes(chunks as Uint8Array[]) : [...chunks, ...encoder.end()].join("");
}

/** A feature's text is a tree of small strings until it is joined, and the collector would copy every one of them. */
function joinLastRun(texts: string[]): void {
  const length = texts.slice(-RUN_COUNT).reduce((sum, text) => sum + text.length, 0);
  if (length <= LONGEST_RUN) texts.push(texts.splice(-RUN_COUNT).join(""));
}
