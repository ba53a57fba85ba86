import type { Geometry } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import { bareFeature } from "../common/feature.js";
import { geometryLosses, watcherOf } from "../common/geometry-losses.js";
import type { Holds } from "../common/holds.js";
import { lossReporter } from "../common/losses.js";
import { transformed, type WriteOptions } from "../common/options.js";
import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLEncoderOptions } from "./codec.js";

/** Options of {@link writeKML}, {@link writeGPX}, {@link writeGeoRSS} and {@link writeGML}. */
export interface XMLWriteOptions extends WriteOptions {
  /** Rounds to this many decimals. By default, numbers have the fewest digits that read back to the same double. */
  decimals?: number;
}

export function encoderOptions(options: XMLWriteOptions): XMLEncoderOptions {
  return { decimals: checkDecimals(options.decimals), onLoss: lossReporter(options) };
}

/** A whole document of one feature. */
export function writeDocument(
  encoderOf: (options: XMLEncoderOptions) => Encoder,
  holds: Holds,
  geometry: Geometry,
  options: XMLWriteOptions | undefined,
): string {
  const checked = checkMappableOptions(options);
  const encoder = encoderOf(encoderOptions(checked));
  const ready = transformed(geometry, checked.transform);
  const text = [encoder.write(bareFeature(ready)), ...encoder.end()].join("");
  watcherOf(geometryLosses, holds, checked)?.(ready);
  return text;
}
