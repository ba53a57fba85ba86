import type { Geometry } from "@planimeter/core";
import { badArgument, checkInteger } from "@planimeter/core/internal";
import { countOfBytes, viewOfBytes } from "../binary/bytes.js";
import { encode, encodedLength, encodeHex, encodeInto } from "./encode.js";
import { writePlainPoint } from "./plain-point.js";
import { settingsOf, type WKBSettings, type WKBWriteOptions } from "./write-options.js";

/** {@link writeWKB} with its options set once. It can also size its output, and write into a buffer of yours. */
export class WKBWriter {
  readonly #settings: WKBSettings;

  constructor(options?: WKBWriteOptions) {
    this.#settings = settingsOf(options);
  }

  /** Writes one geometry into new bytes. */
  write(input: Geometry): Uint8Array<ArrayBuffer> {
    return encode(this.#settings.prepare(input), this.#settings);
  }

  /** Writes one geometry as upper-case hex. */
  writeHex(geometry: Geometry): string {
    return encodeHex(this.#settings.prepare(geometry), this.#settings);
  }

  /** The exact number of bytes that `write` gives. */
  byteLength(geometry: Geometry): number {
    return encodedLength(this.#settings.prepare(geometry), this.#settings.srid);
  }

  /** Writes into `target` from `offset`, and gives the number of bytes written. If they do not fit, none is. */
  writeInto(input: Geometry, target: ArrayBufferView | ArrayBufferLike, offset = 0): number {
    const settings = this.#settings;
    const geometry = settings.prepare(input);
    const length = encodedLength(geometry, settings.srid);
    const bytes = viewOfBytes(target);
    if (!bytes) throw badArgument("target", "bytes", target);
    const room = bytes.length - checkInteger(offset, "offset", 0, bytes.length);
    if (room < length) throw badArgument("the room in target", countOfBytes(length), room);
    return encodeInto(new DataView(bytes.buffer, bytes.byteOffset + offset), 0, geometry, settings, settings.srid);
  }
}

const DEFAULTS = /* @__PURE__ */ settingsOf();

/**
 * Writes a geometry as WKB: little-endian ISO unless the options say otherwise. An empty point is written as NaN,
 * and a LinearRing as a LineString.
 *
 * @example
 * ```ts
 * writeWKB(point([1, 2])).length; // => 21
 * ```
 */
export function writeWKB(geometry: Geometry, options?: WKBWriteOptions): Uint8Array<ArrayBuffer> {
  const settings = options === undefined ? DEFAULTS : settingsOf(options);
  return (settings === DEFAULTS && writePlainPoint(geometry)) || encode(settings.prepare(geometry), settings);
}

/**
 * As {@link writeWKB}, in upper-case hex.
 *
 * @example
 * ```ts
 * writeHexWKB(point([1, 2]), { srid: 4326 }); // => "0101000020E6100000000000000000F03F0000000000000040"
 * ```
 */
export function writeHexWKB(geometry: Geometry, options?: WKBWriteOptions): string {
  const settings = options === undefined ? DEFAULTS : settingsOf(options);
  return encodeHex(settings.prepare(geometry), settings);
}
