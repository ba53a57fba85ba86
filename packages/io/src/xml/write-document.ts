import type { Geometry } from "@planimeter/core";
import { checkMappableOptions } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import { bareFeature } from "../common/feature.js";
import { transformed, type WriteOptions } from "../common/options.js";
import { checkDecimals } from "../text/fixed-decimal.js";

/** Options of {@link writeKML}, {@link writeGPX}, {@link writeGeoRSS} and {@link writeGML}. */
export interface XMLWriteOptions extends WriteOptions {
  /** Rounds to this many decimals. By default, numbers have the fewest digits that read back to the same double. */
  decimals?: number;
}

/** A whole document of one feature. */
export function writeDocument(
  encoderOf: (decimals: number | undefined) => Encoder,
  geometry: Geometry,
  options: XMLWriteOptions | undefined,
): string {
  const { decimals, transform } = checkMappableOptions(options);
  const encoder = encoderOf(checkDecimals(decimals));
  return [encoder.write(bareFeature(transformed(geometry, transform))), ...encoder.end()].join("");
}
