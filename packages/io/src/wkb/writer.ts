import type { CoordinateSequence, Geometry, Layout, Point, PrecisionModel } from "@planimeter/core";
import {
  badArgument,
  checkInteger,
  checkLayout,
  checkMappableOptions,
  checkOneOf,
  checkOrdinate,
  checkPrecisionModel,
  checkSRID,
  hasM,
  hasZ,
  ordinatesOf,
  PARTS,
  ringsOf,
  strideOf,
} from "@planimeter/core/internal";
import { countOfBytes, toHex, viewOfBytes } from "../binary/bytes.js";
import { scratch } from "../binary/scratch.js";
import { checkTransform, type Transform, transformed, type WriteOptions } from "../common/options.js";
import { writePlainPoint } from "./plain-point.js";
import { IS_LITTLE_ENDIAN, SRID_FLAG, typeWord } from "./type-word.js";

/** Options of {@link writeWKB}. */
export interface WKBWriteOptions extends WriteOptions {
  /** "ewkb" is PostGIS's extended form, which holds the SRID. "iso" by default. */
  flavor?: "iso" | "ewkb";
  /** "little" by default. */
  byteOrder?: "little" | "big";
  /** A number is written in place of the geometry's SRID, and implies "ewkb". False leaves the SRID out. */
  srid?: number | false;
  /** Drops ordinates, or adds them as `nodataZ` and `nodataM`. */
  layout?: Layout;
  /** 0 by default. */
  nodataZ?: number;
  /** 0 by default. */
  nodataM?: number;
  /** Rounds all four ordinates. */
  precisionModel?: PrecisionModel;
}

/** Up to here, writing under a ready DataView and copying is quicker than making a new one. */
const LARGEST_COPIED = 4096;

/** {@link writeWKB} with its options set once. It can also size its output, and write into a buffer of yours. */
export class WKBWriter {
  readonly #extended: boolean;
  readonly #littleEndian: boolean;
  readonly #srid: number | undefined;
  readonly #layout: Layout | undefined;
  readonly #fill: { z: number; m: number };
  readonly #precisionModel: PrecisionModel | undefined;
  readonly #transform: Transform | undefined;

  constructor(options?: WKBWriteOptions) {
    const {
      flavor,
      byteOrder = "little",
      srid,
      layout,
      nodataZ = 0,
      nodataM = 0,
      precisionModel,
      transform,
    } = checkMappableOptions(options);
    this.#srid = srid === undefined ? undefined : srid === false ? 0 : checkSRID(srid);
    this.#extended = checkOneOf(flavor ?? "iso", "flavor", ["iso", "ewkb"]) === "ewkb" || typeof srid === "number";
    this.#littleEndian = checkOneOf(byteOrder, "byteOrder", ["little", "big"]) === "little";
    this.#layout = layout === undefined ? undefined : checkLayout(layout);
    this.#fill = { z: checkOrdinate(nodataZ, "nodataZ"), m: checkOrdinate(nodataM, "nodataM") };
    this.#precisionModel = precisionModel === undefined ? undefined : checkPrecisionModel(precisionModel);
    this.#transform = checkTransform(transform);
  }

  /** Writes one geometry into new bytes. */
  write(input: Geometry): Uint8Array<ArrayBuffer> {
    const geometry = this.#prepared(input);
    const length = this.#length(geometry);
    if (length <= LARGEST_COPIED)
      return scratch.take(this.#geometry(scratch.view, 0, geometry, this.#sridOf(geometry)));
    const bytes = new Uint8Array(length);
    this.#geometry(new DataView(bytes.buffer), 0, geometry, this.#sridOf(geometry));
    return bytes;
  }

  /** Writes one geometry as upper-case hex. */
  writeHex(geometry: Geometry): string {
    return toHex(this.write(geometry));
  }

  /** The exact number of bytes that `write` gives. */
  byteLength(geometry: Geometry): number {
    return this.#length(this.#prepared(geometry));
  }

  /** Writes into `target` from `offset`, and gives the number of bytes written. If they do not fit, none is. */
  writeInto(input: Geometry, target: ArrayBufferView | ArrayBufferLike, offset = 0): number {
    const geometry = this.#prepared(input);
    const length = this.#length(geometry);
    const bytes = viewOfBytes(target);
    if (!bytes) throw badArgument("target", "bytes", target);
    const room = bytes.length - checkInteger(offset, "offset", 0, bytes.length);
    if (room < length) throw badArgument("the room in target", countOfBytes(length), room);
    return this.#geometry(new DataView(bytes.buffer, bytes.byteOffset + offset), 0, geometry, this.#sridOf(geometry));
  }

  #prepared(input: Geometry): Geometry {
    let geometry = transformed(input, this.#transform);
    const model = this.#precisionModel;
    if (model)
      geometry = geometry.mapCoordinates(({ x, y, z, m }) => [x, y, z, m].map((value) => model.makePrecise(value)));
    return this.#layout && this.#layout !== geometry.layout ? geometry.withLayout(this.#layout, this.#fill) : geometry;
  }

  #sridOf(geometry: Geometry): number {
    return this.#extended ? (this.#srid ?? geometry.srid) : 0;
  }

  #length(geometry: Geometry): number {
    return lengthOf(geometry) + (this.#sridOf(geometry) === 0 ? 0 : 4);
  }

  // Each of these writes at `start`, and gives the position after what it wrote.

  #geometry(view: DataView, start: number, geometry: Geometry, srid: number): number {
    const littleEndian = this.#littleEndian;
    const word = typeWord(geometry.typeCode, geometry.layout, this.#extended);
    view.setUint8(start, littleEndian ? 1 : 0);
    view.setInt32(start + 1, srid === 0 ? word : word | SRID_FLAG, littleEndian);
    if (srid !== 0) view.setInt32(start + 5, srid, littleEndian);
    let at = start + (srid === 0 ? 5 : 9);
    const { type } = geometry;
    if (type === "Point") return this.#point(view, at, geometry);
    if (type === "LineString" || type === "LinearRing") return this.#sequence(view, at, geometry.sequence);
    const parts = type === "Polygon" ? ringsOf(geometry) : geometry[PARTS];
    view.setUint32(at, parts.length, littleEndian);
    at += 4;
    for (let i = 0; i < parts.length; i++) {
      at =
        type === "Polygon"
          ? this.#sequence(view, at, parts[i] as CoordinateSequence)
          : this.#geometry(view, at, parts[i] as Geometry, 0);
    }
    return at;
  }

  #point(view: DataView, start: number, point: Point): number {
    const littleEndian = this.#littleEndian;
    const { layout } = point;
    const end = start + 8 * strideOf(layout);
    view.setFloat64(start, point.x, littleEndian);
    view.setFloat64(start + 8, point.y, littleEndian);
    if (hasZ(layout)) view.setFloat64(start + 16, point.z, littleEndian);
    if (hasM(layout)) view.setFloat64(end - 8, point.m, littleEndian);
    return end;
  }

  #sequence(view: DataView, start: number, sequence: CoordinateSequence): number {
    const littleEndian = this.#littleEndian;
    const ordinates = ordinatesOf(sequence);
    const { length } = ordinates;
    view.setUint32(start, sequence.size, littleEndian);
    const at = start + 4;
    if (ordinates instanceof Float64Array && littleEndian === IS_LITTLE_ENDIAN) {
      new Uint8Array(view.buffer, view.byteOffset + at).set(
        new Uint8Array(ordinates.buffer, ordinates.byteOffset, 8 * length),
      );
    } else if (littleEndian) for (let i = 0; i < length; i++) view.setFloat64(at + 8 * i, ordinates[i], true);
    else for (let i = 0; i < length; i++) view.setFloat64(at + 8 * i, ordinates[i]);
    return at + 8 * length;
  }
}

function lengthOf(geometry: Geometry): number {
  const { type } = geometry;
  if (type === "Point") return 5 + 8 * strideOf(geometry.layout);
  if (type === "LineString" || type === "LinearRing") return 9 + 8 * ordinatesOf(geometry.sequence).length;
  let length = 9;
  if (type === "Polygon") for (const ring of ringsOf(geometry)) length += 4 + 8 * ordinatesOf(ring).length;
  else for (const member of geometry[PARTS]) length += lengthOf(member);
  return length;
}

const plainWriter = /* @__PURE__ */ new WKBWriter();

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
  if (options !== undefined) return new WKBWriter(options).write(geometry);
  return writePlainPoint(geometry) ?? plainWriter.write(geometry);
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
