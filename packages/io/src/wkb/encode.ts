// The bytes of a prepared geometry. Each writer starts at `start`, and gives the position after what it wrote.
import type { CoordinateSequence, Geometry, Point } from "@planimeter/core";
import { hasM, hasZ, ordinatesOf, PARTS, ringsOf, strideOf } from "@planimeter/core/internal";
import { allocateBytes } from "../binary/allocate.js";
import { toHex } from "../binary/bytes.js";
import { scratch } from "../binary/scratch.js";
import { checkTextLength } from "../text/longest.js";
import { IS_LITTLE_ENDIAN, SRID_FLAG, typeWord } from "./type-word.js";
import type { WKBSettings } from "./write-options.js";

/** Up to here, writing under a ready DataView and copying is quicker than making a new one. */
const LARGEST_COPIED = 4096;

/** A byte order, a type and any SRID. */
function headerLength(srid: number): number {
  return srid === 0 ? 5 : 9;
}

export function encode(geometry: Geometry, settings: WKBSettings): Uint8Array<ArrayBuffer> {
  const length = encodedLength(geometry, settings.srid);
  if (length <= LARGEST_COPIED) return scratch.take(encodeInto(scratch.view, 0, geometry, settings, settings.srid));
  const bytes = allocateBytes(length);
  encodeInto(new DataView(bytes.buffer), 0, geometry, settings, settings.srid);
  return bytes;
}

export function encodeHex(geometry: Geometry, settings: WKBSettings): string {
  checkTextLength(2 * encodedLength(geometry, settings.srid));
  return toHex(encode(geometry, settings));
}

export function encodedLength(geometry: Geometry, srid: number = geometry.srid): number {
  const { type } = geometry;
  let length = headerLength(srid);
  if (type === "Point") return length + 8 * strideOf(geometry.layout);
  length += 4;
  if (type === "LineString" || type === "LinearRing") return length + 8 * ordinatesOf(geometry.sequence).length;
  if (type === "Polygon") for (const ring of ringsOf(geometry)) length += 4 + 8 * ordinatesOf(ring).length;
  else for (const member of geometry[PARTS]) length += encodedLength(member, 0);
  return length;
}

export function encodeInto(
  view: DataView,
  start: number,
  geometry: Geometry,
  settings: Pick<WKBSettings, "littleEndian" | "extended">,
  srid: number = geometry.srid,
): number {
  const { littleEndian } = settings;
  const { type } = geometry;
  const word = typeWord(geometry.typeCode, geometry.layout, settings.extended);
  view.setUint8(start, littleEndian ? 1 : 0);
  view.setInt32(start + 1, srid === 0 ? word : word | SRID_FLAG, littleEndian);
  if (srid !== 0) view.setInt32(start + 5, srid, littleEndian);
  let at = start + headerLength(srid);
  if (type === "Point") return encodePoint(view, at, geometry, littleEndian);
  if (type === "LineString" || type === "LinearRing") return encodeSequence(view, at, geometry.sequence, littleEndian);
  const parts = type === "Polygon" ? ringsOf(geometry) : geometry[PARTS];
  view.setInt32(at, parts.length, littleEndian);
  at += 4;
  for (const part of parts) {
    at =
      type === "Polygon"
        ? encodeSequence(view, at, part as CoordinateSequence, littleEndian)
        : encodeInto(view, at, part as Geometry, settings, 0);
  }
  return at;
}

function encodePoint(view: DataView, start: number, point: Point, littleEndian: boolean): number {
  const { layout } = point;
  const end = start + 8 * strideOf(layout);
  view.setFloat64(start, point.x, littleEndian);
  view.setFloat64(start + 8, point.y, littleEndian);
  if (hasZ(layout)) view.setFloat64(start + 16, point.z, littleEndian);
  if (hasM(layout)) view.setFloat64(end - 8, point.m, littleEndian);
  return end;
}

function encodeSequence(view: DataView, start: number, sequence: CoordinateSequence, littleEndian: boolean): number {
  const ordinates = ordinatesOf(sequence);
  const { length } = ordinates;
  view.setInt32(start, sequence.size, littleEndian);
  const at = start + 4;
  if (ordinates instanceof Float64Array && littleEndian === IS_LITTLE_ENDIAN) {
    new Uint8Array(view.buffer, view.byteOffset + at).set(
      new Uint8Array(ordinates.buffer, ordinates.byteOffset, 8 * length),
    );
  } else for (let i = 0; i < length; i++) view.setFloat64(at + 8 * i, ordinates[i], littleEndian);
  return at + 8 * length;
}
