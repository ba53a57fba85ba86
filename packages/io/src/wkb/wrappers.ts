// What databases put round WKB, and the blobs that are mistaken for it.
import { strideOf } from "@planimeter/core/internal";
import { endedEarly } from "../binary/bytes.js";
import { ParseError } from "../common/parse-error.js";
import { codeOfWord, layoutOfWord, SRID_FLAG } from "./type-word.js";

/** Where the WKB starts, and the SRID that the wrapper gives. */
export interface Wrapper {
  start: number;
  srid: number;
}

const NO_WRAPPER: Wrapper = { start: 0, srid: 0 };
/** "GP". */
const GEOPACKAGE_MAGIC = 0x4750;
/** The flag of a geometry type that an extension defines. */
const GEOPACKAGE_EXTENDED = 0x20;
const SPATIALITE_ENVELOPE_END = 0x7c;
const SPATIALITE_END = 0xfe;
/** SQL Server's SRID, version, flags and one point: the shortest blob of either database. */
const SHORTEST_FOREIGN = 22;
/** For each envelope code in the flags: none, XY, XYZ, XYM and XYZM. */
const GEOPACKAGE_ENVELOPE_BYTES = [0, 32, 48, 48, 64];

export function findWrapper(view: DataView, length: number): Wrapper {
  if (length >= 9 && isMySQL(view, length)) return { start: 4, srid: view.getInt32(0, true) };
  return length >= 2 && view.getUint16(0) === GEOPACKAGE_MAGIC ? geoPackage(view, length) : NO_WRAPPER;
}

/** Four bytes of SRID, then little-endian WKB. Only a big-endian point can start alike, and its length tells it apart. */
function isMySQL(view: DataView, length: number): boolean {
  if (view.getUint8(4) !== 1) return false;
  // "GP" and then flags is a GeoPackage header, whatever its SRID spells.
  if (view.getUint16(0) === GEOPACKAGE_MAGIC && view.getUint8(3) !== 0) return false;
  const code = codeOfWord(view.getInt32(5, true));
  if (code < 1 || code > 7) return false;
  const word = view.getInt32(1);
  const pointLength = 5 + (word & SRID_FLAG ? 4 : 0) + 8 * strideOf(layoutOfWord(word));
  return !(view.getUint8(0) === 0 && codeOfWord(word) === 1 && length === pointLength);
}

function geoPackage(view: DataView, length: number): Wrapper {
  if (length < 8) throw endedEarly("wkb", 0, "a GeoPackage header of 8 bytes", length);
  const flags = view.getUint8(3);
  const envelopeBytes = GEOPACKAGE_ENVELOPE_BYTES[(flags >> 1) & 7];
  if (view.getUint8(2) !== 0 || flags & GEOPACKAGE_EXTENDED || envelopeBytes === undefined) {
    const reason = `expected a standard GeoPackage header, found version ${view.getUint8(2)} with flags ${flags}`;
    throw new ParseError("UNSUPPORTED_TYPE", reason, "wkb", { offset: 2 });
  }
  if (length < 8 + envelopeBytes) throw endedEarly("wkb", 8, "the GeoPackage envelope", length - 8);
  // GeoPackage has two ways to say unknown: 0 and -1.
  return { start: 8 + envelopeBytes, srid: Math.max(0, view.getInt32(4, (flags & 1) === 1)) };
}

/** For bytes that did not read as WKB: the advice to give if they look like another database's own format. */
export function foreignFormatHint(view: DataView, length: number): string | undefined {
  if (length < SHORTEST_FOREIGN) return undefined;
  const byte = (at: number): number => view.getUint8(at);
  const isSpatiaLite =
    byte(0) === 0 &&
    byte(length - 1) === SPATIALITE_END &&
    (byte(1) >= 0x80 || (length > 43 && byte(38) === SPATIALITE_ENVELOPE_END));
  if (isSpatiaLite) return "this looks like a SpatiaLite blob: select AsBinary(geometry) to get WKB";
  return isSQLServer(view, length)
    ? "this looks like SQL Server's own format: select geometry.STAsBinary() to get WKB"
    : undefined;
}

/** An SRID, a version and flags; then one point, one segment, or counted points, figures and shapes. */
function isSQLServer(view: DataView, length: number): boolean {
  const version = view.getUint8(4);
  const flags = view.getUint8(5);
  if ((version !== 1 && version !== 2) || flags >= 0x40) return false;
  const pointBytes = 16 + (flags & 1 ? 8 : 0) + (flags & 2 ? 8 : 0);
  if (flags & 0x18) return length === 6 + (flags & 0x08 ? 1 : 2) * pointBytes;
  const figuresAt = 10 + pointBytes * view.getUint32(6, true);
  if (figuresAt + 4 > length) return false;
  const shapesAt = figuresAt + 4 + 5 * view.getUint32(figuresAt, true);
  if (shapesAt + 4 > length) return false;
  const end = shapesAt + 4 + 9 * view.getUint32(shapesAt, true);
  return version === 1 ? end === length : end <= length;
}
