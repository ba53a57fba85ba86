import type { Geometry } from "@planimeter/core";
import { badArgument, checkInteger } from "@planimeter/core/internal";
import { countOfBytes, toHex, viewOfBytes } from "../binary/bytes.js";
import { encode, encodedLength, encodeInto } from "./encode.js";
import { writePlainPoint } from "./plain-point.js";
import { type Style, styleOf, type WKBWriteOptions } from "./style.js";

/** {@link writeWKB} with its options set once. It can also size its output, and write into a buffer of yours. */
export class WKBWriter {
  readonly #style: Style;

  constructor(options?: WKBWriteOptions) {
    this.#style = styleOf(options);
  }

  /** Writes one geometry into new bytes. */
  write(input: Geometry): Uint8Array<ArrayBuffer> {
    return encode(this.#style.prepare(input), this.#style);
  }

  /** Writes one geometry as upper-case hex. */
  writeHex(geometry: Geometry): string {
    return toHex(this.write(geometry));
  }

  /** The exact number of bytes that `write` gives. */
  byteLength(geometry: Geometry): number {
    return encodedLength(this.#style.prepare(geometry), this.#style.srid);
  }

  /** Writes into `target` from `offset`, and gives the number of bytes written. If they do not fit, none is. */
  writeInto(input: Geometry, target: ArrayBufferView | ArrayBufferLike, offset = 0): number {
    const style = this.#style;
    const geometry = style.prepare(input);
    const length = encodedLength(geometry, style.srid);
    const bytes = viewOfBytes(target);
    if (!bytes) throw badArgument("target", "bytes", target);
    const room = bytes.length - checkInteger(offset, "offset", 0, bytes.length);
    if (room < length) throw badArgument("the room in target", countOfBytes(length), room);
    return encodeInto(new DataView(bytes.buffer, bytes.byteOffset + offset), 0, geometry, style, style.srid);
  }
}

const PLAIN = /* @__PURE__ */ styleOf();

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
  const style = options === undefined ? PLAIN : styleOf(options);
  return (style === PLAIN && writePlainPoint(geometry)) || encode(style.prepare(geometry), style);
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
  return toHex(writeWKB(geometry, options));
}
