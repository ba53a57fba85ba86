import {
  type CoordinateSequence,
  type Geometry,
  type GeometryType,
  type Layout,
  LineString,
  Point,
  Polygon,
} from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  commonSRID,
  hasM,
  hasZ,
  LONGEST_PLAIN,
  MAX_NESTING,
  strideOf,
  TYPES_BY_CODE,
} from "@planimeter/core/internal";
import { countOfBytes, endedEarly } from "../binary/bytes.js";
import { collectionOf } from "../common/assemble.js";
import { asParseError, ParseError } from "../common/parse-error.js";
import { AS_WRITTEN, type ShapeOptions } from "../common/read-context.js";
import { readRing } from "../common/rings.js";
import {
  CIRCULAR_STRING,
  GEOMETRY_COLLECTION,
  LINE_STRING,
  MULTI_SURFACE,
  memberCodeOf,
  POINT,
  POLYGON,
} from "../common/type-codes.js";
import { circularString, curveRefusal, mayHold, straightened } from "../curves/curved-types.js";
import { codeOfWord, IS_LITTLE_ENDIAN, layoutOfWord, SRID_FLAG } from "./type-word.js";

/** What the first bytes of a WKB geometry say. */
export interface WKBHeader {
  /** The type of the outermost geometry. */
  type: GeometryType;
  /** The ordinates that each vertex has. */
  layout: Layout;
  /** From EWKB or a wrapper; otherwise 0. */
  srid: number;
}

/** The types that follow GeometryCollection, in the order of their codes. */
const LATER_TYPES = [
  "CircularString",
  "CompoundCurve",
  "CurvePolygon",
  "MultiCurve",
  "MultiSurface",
  "Curve",
  "Surface",
  "PolyhedralSurface",
  "TIN",
  "Triangle",
];
/** In bytes: a byte order, a type and a count of 0. */
const SMALLEST_MEMBER = 9;

/** Reads ISO and extended WKB from the first `end` bytes of a view. */
export class WKBParser {
  /** The next byte to read. */
  at: number;
  readonly #view: DataView;
  readonly #end: number;
  readonly #shapes: ShapeOptions;
  #littleEndian = true;
  #layout: Layout = "XY";
  #srid = 0;
  /** The start of the part that a constructor would be refusing. */
  #partStart = 0;

  constructor(view: DataView, start: number, end: number, shapes: ShapeOptions = AS_WRITTEN) {
    this.#shapes = shapes;
    this.#view = view;
    this.at = start;
    this.#end = end;
  }

  header(srid: number): WKBHeader {
    try {
      const type = TYPES_BY_CODE[this.#header(srid)] as GeometryType;
      return { type, layout: this.#layout, srid: this.#srid };
    } catch (error) {
      throw asParseError(error, "wkb", () => ({ offset: this.#partStart }));
    }
  }

  next(srid: number): Geometry {
    try {
      return this.#body(this.#header(srid), 1);
    } catch (error) {
      throw asParseError(error, "wkb", () => ({ offset: this.#partStart }));
    }
  }

  /** Gives the type code, and sets the byte order, the layout and the SRID. */
  #header(outerSRID: number): number {
    const start = this.at;
    if (start < this.#end && this.#view.getUint8(start) > 1) {
      const reason = `expected a byte order of 0 or 1, found ${this.#view.getUint8(start)}`;
      throw new ParseError("MALFORMED_INPUT", reason, "wkb", { offset: start });
    }
    this.#partStart = this.#take(5, "a byte order and a type");
    this.#littleEndian = this.#view.getUint8(start) === 1;
    const word = this.#view.getInt32(start + 1, this.#littleEndian);
    const code = codeOfWord(word);
    if (code < POINT || code > (this.#shapes.curves ? MULTI_SURFACE : GEOMETRY_COLLECTION))
      throw unknownType(word, start + 1);
    this.#layout = word === code ? "XY" : layoutOfWord(word);
    const own = word & SRID_FLAG ? this.#view.getInt32(this.#take(4, "an SRID"), this.#littleEndian) : 0;
    this.#srid = commonSRID(outerSRID, own);
    return code;
  }

  #body(code: number, depth: number): Geometry {
    if (code === POINT) return this.#point();
    if (code === LINE_STRING) return new LineString(this.#sequence(), this.#srid);
    if (code === CIRCULAR_STRING) return circularString(this.#sequence(), this.#srid);
    return code === POLYGON ? this.#polygon() : this.#collection(code, depth);
  }

  #point(): Point {
    const view = this.#view;
    const layout = this.#layout;
    const littleEndian = this.#littleEndian;
    const at = this.#take(8 * strideOf(layout), "the ordinates of a point");
    const x = view.getFloat64(at, littleEndian);
    const y = view.getFloat64(at + 8, littleEndian);
    const z = hasZ(layout) ? view.getFloat64(at + 16, littleEndian) : Number.NaN;
    const m = hasM(layout) ? view.getFloat64(this.at - 8, littleEndian) : Number.NaN;
    if (Number.isNaN(x) && Number.isNaN(y) && Number.isNaN(z) && Number.isNaN(m))
      return Point.empty(layout, this.#srid);
    return new Point(x, y, z, m, layout, this.#srid);
  }

  #polygon(): Polygon {
    const count = this.#count(4, "rings");
    if (count === 1)
      return new Polygon([readRing(this.#sequence(), this.#shapes.closeRings)], this.#layout, this.#srid);
    const rings = new Array<CoordinateSequence>(count);
    for (let i = 0; i < rings.length; i++) rings[i] = readRing(this.#sequence(), this.#shapes.closeRings);
    return new Polygon(rings, this.#layout, this.#srid);
  }

  #collection(code: number, depth: number): Geometry {
    const start = this.#partStart;
    if (code === GEOMETRY_COLLECTION && depth > MAX_NESTING) {
      throw new ParseError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`, "wkb", { offset: start });
    }
    const layout = this.#layout;
    const srid = this.#srid;
    const members: Geometry[] = [];
    for (let left = this.#count(SMALLEST_MEMBER, "members"); left > 0; left--) {
      const memberCode = this.#header(srid);
      const misfit = code === GEOMETRY_COLLECTION ? undefined : misfitIn(code, memberCode);
      if (misfit) throw new ParseError("WRONG_TYPE", misfit, "wkb", { offset: this.#partStart });
      members.push(this.#body(memberCode, depth + 1));
    }
    this.#partStart = start;
    if (code > GEOMETRY_COLLECTION) return straightened(code, members, layout, srid, this.#shapes);
    return collectionOf(code, members, layout, srid);
  }

  #sequence(): CoordinateSequence {
    const view = this.#view;
    const layout = this.#layout;
    const littleEndian = this.#littleEndian;
    this.#partStart = this.at;
    const length = strideOf(layout) * this.#count(8 * strideOf(layout), "points");
    const start = this.at;
    this.at += 8 * length;
    if (length > LONGEST_PLAIN && littleEndian === IS_LITTLE_ENDIAN) {
      const copy = new Uint8Array(new Uint8Array(view.buffer, view.byteOffset + start, 8 * length));
      return adoptOrdinates(new Float64Array(copy.buffer), layout);
    }
    const ordinates = allocateOrdinates(length);
    if (littleEndian) for (let i = 0; i < length; i++) ordinates[i] = view.getFloat64(start + 8 * i, true);
    else for (let i = 0; i < length; i++) ordinates[i] = view.getFloat64(start + 8 * i);
    return adoptOrdinates(ordinates, layout);
  }

  /** A count, checked against the bytes that remain before anything is allocated for it. */
  #count(leastBytesEach: number, what: string): number {
    const start = this.#take(4, "a count");
    const count = this.#view.getUint32(start, this.#littleEndian);
    const left = this.#end - this.at;
    if (count * leastBytesEach <= left) return count;
    throw endedEarly("wkb", start, `${count} ${what} in at least ${countOfBytes(count * leastBytesEach)}`, left);
  }

  /** Steps over `size` bytes, and gives their start. */
  #take(size: number, what: string): number {
    const start = this.at;
    if (start + size > this.#end) throw endedEarly("wkb", start, what, this.#end - start);
    this.at = start + size;
    return start;
  }
}

function nameOf(code: number): string | undefined {
  return TYPES_BY_CODE[code] ?? LATER_TYPES[code - CIRCULAR_STRING];
}

/** Why a type cannot have such a member, if it cannot. */
function misfitIn(code: number, member: number): string | undefined {
  const isCurved = code > GEOMETRY_COLLECTION;
  if (isCurved ? mayHold(code, member) : member === memberCodeOf(code)) return undefined;
  const expected = isCurved ? "member of" : `${nameOf(memberCodeOf(code))} in`;
  return `expected a ${expected} a ${nameOf(code)}, found a ${nameOf(member)}`;
}

function unknownType(word: number, offset: number): ParseError {
  const code = codeOfWord(word);
  const name = LATER_TYPES[code - CIRCULAR_STRING];
  if (!name)
    return new ParseError("MALFORMED_INPUT", `expected a geometry type, found code ${word >>> 0}`, "wkb", { offset });
  const reason =
    code <= MULTI_SURFACE
      ? curveRefusal(name)
      : `expected a type with straight edges, found ${name}, which is not supported`;
  return new ParseError("UNSUPPORTED_TYPE", reason, "wkb", { offset });
}
