import {
  type CoordinateSequence,
  type ErrorCode,
  type Geometry,
  type Layout,
  LinearRing,
  LineString,
  Point,
  Polygon,
} from "@planimeter/core";
import {
  adoptOrdinates,
  checkSRID,
  coordinateAt,
  emptySequence,
  layoutOfCount,
  layoutWith,
  MAX_NESTING,
  pointAt,
  strideOf,
} from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { collectionOf } from "../common/assemble.js";
import { asParseError, ParseError, positionIn, unexpectedText } from "../common/parse-error.js";
import type { ShapeOptions } from "../common/read-context.js";
import { readRing } from "../common/rings.js";
import {
  CIRCULAR_STRING,
  GEOMETRY_COLLECTION,
  LINE_STRING,
  memberCodeOf,
  POINT,
  POLYGON,
} from "../common/type-codes.js";
import { circularString, curveRefusal, mayHold, plainMemberOf, straightened } from "../curves/curved-types.js";
import { asciiView, windowOf } from "../text/ascii.js";
import { pending } from "../text/pending.js";
import { readDecimal } from "../text/read-decimal.js";

/** What `asciiView` puts after the text. */
const END = 0;
const TAB = 9;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
const LESS_THAN = 60;
const LOWER_E = 101;
const LOWER_S = 115;
const LOWER_CASE_BIT = 32;

/** LINEARRING has no OGC code, and takes the one that is free. */
const LINEAR_RING = 0;
/** In lower case, each at its type code. */
const KEYWORDS = [
  "linearring",
  "point",
  "linestring",
  "polygon",
  "multipoint",
  "multilinestring",
  "multipolygon",
  "geometrycollection",
  "circularstring",
  "compoundcurve",
  "curvepolygon",
  "multicurve",
  "multisurface",
];

// `#match` sets the position of each of these patterns just before it uses it.
const UNSUPPORTED = /(?:polyhedralsurface|triangle|tin)(?=z?m?\b)/iy;
const SRID_PREFIX = /srid\s*=\s*([-+]?\d+)\s*;/iy;
const IRI = /<([^\s<>]+)>(?!\s*srid)/iy;
/** It may be joined to the keyword, and where there is none it matches the end of the word. */
const TAG = /\s*(z)?(m)?\b/iy;
const EMPTY = /empty\b/iy;
const SPECIAL_NUMBER = /(?:(-)?|\+)(?:nan|(inf)(?:inity)?)\b|(null)\b/iy;

const MOST_ORDINATES = 4;
// Sets of axes, with a bit for each place in a vertex.
const THIRD_AXIS = 1 << 2;
const FOURTH_AXIS = 1 << 3;
const NO_AXES = 0;

function isSpace(code: number): boolean {
  return code === SPACE || (code >= TAB && code <= CARRIAGE_RETURN);
}

/** Reads WKT and EWKT by recursive descent, one geometry after another. */
export class WKTParser {
  readonly #whole: string;
  /** The part of the text that is in hand, which ends after a comma and so cuts no word, and where that starts. */
  #text: string;
  #base = 0;
  #ascii: DataView;
  readonly #shapes: ShapeOptions;
  #at = 0;
  #srid = 0;
  /** Unknown until a tag or the first vertex settles it. */
  #layout: Layout | undefined;
  /** The ordinates to a vertex of `#layout`, or 0 while that is unknown. */
  #stride = 0;
  /** A bit for each axis that has been NULL in every vertex so far. */
  #nullAxes = NO_AXES;
  /** Where the part that a constructor would be refusing starts in the whole text. */
  #partStart = 0;

  /** The parser holds the scratch buffer from here until its last use, so no user's code may run in between. */
  constructor(text: string, shapes: ShapeOptions) {
    this.#shapes = shapes;
    this.#whole = text;
    const window = windowOf(text, 0, ",");
    // An IRI may have commas in it.
    this.#text = window.length < text.length && text.includes("<") ? text : window;
    this.#ascii = asciiView(this.#text);
  }

  /** Whether only white space is left. */
  get done(): boolean {
    return this.#peek() === END && this.#at === this.#text.length;
  }

  /** Passes the IRI that GeoSPARQL puts before a geometry, if one is next. */
  iri(): string | undefined {
    return this.#peek() === LESS_THAN ? this.#match(IRI)?.[1] : undefined;
  }

  /** The one geometry that the text holds. */
  only(): Geometry {
    const geometry = this.next();
    if (!this.done) throw this.#unexpected("the end of the input");
    return geometry;
  }

  next(): Geometry {
    try {
      this.#srid = (this.#peek() | LOWER_CASE_BIT) === LOWER_S ? this.#sridPrefix() : 0;
      return this.#geometry(undefined, 1);
    } catch (error) {
      throw asParseError(error, "wkt", () => positionIn(this.#whole, this.#partStart));
    } finally {
      scratch.release();
      pending.release();
    }
  }

  #sridPrefix(): number {
    this.#partStart = this.#base + this.#at;
    const match = this.#match(SRID_PREFIX);
    if (!match) throw this.#unexpected('a geometry type or "SRID=number;"');
    return checkSRID(Number(match[1]));
  }

  #geometry(inherited: Layout | undefined, depth: number): Geometry {
    this.#peek();
    const start = this.#at;
    const type = this.#keyword();
    const tagged = this.#tag(start) ?? inherited;
    if (type === GEOMETRY_COLLECTION) return this.#collection(tagged, depth, start);
    if (type >= CIRCULAR_STRING && !this.#shapes.curves)
      throw this.#error("UNSUPPORTED_TYPE", curveRefusal(KEYWORDS[type].toUpperCase()), start);
    this.#layout = tagged;
    this.#stride = tagged ? strideOf(tagged) : 0;
    this.#nullAxes = THIRD_AXIS | FOURTH_AXIS;
    const geometry = this.#body(type);
    if (tagged || this.#nullAxes === NO_AXES || this.#layout === undefined) return geometry;
    // SQL Server writes NULL for a Z that a geometry with M does not have.
    const hasZ = (this.#nullAxes & THIRD_AXIS) === 0;
    const hasM = geometry.hasM && (this.#nullAxes & FOURTH_AXIS) === 0;
    return geometry.withLayout(layoutWith(hasZ, hasM));
  }

  /** Gives the type code. */
  #keyword(): number {
    const initial = this.#peek() | LOWER_CASE_BIT;
    for (let type = 0; type < KEYWORDS.length; type++) {
      if (KEYWORDS[type].charCodeAt(0) === initial && this.#accept(KEYWORDS[type])) return type;
    }
    throw this.#unknownType(this.#at);
  }

  /** The layout that Z, M or ZM names. Other letters joined to the keyword, as in POINTPOLYGON, make it no keyword. */
  #tag(keywordStart: number): Layout | undefined {
    const keywordEnd = this.#at;
    if (this.#peek() === OPEN) return undefined;
    const match = this.#match(TAG, keywordEnd);
    if (!match) throw this.#unknownType(keywordStart);
    const [, z, m] = match;
    return z || m ? layoutWith(z !== undefined, m !== undefined) : undefined;
  }

  #unknownType(at: number): ParseError {
    if (this.#match(IRI, at)) return this.#unexpected("a geometry type (readGeometry takes GeoSPARQL's prefix)", at);
    const name = this.#match(UNSUPPORTED, at)?.[0].toUpperCase();
    if (!name) return this.#unexpected("a geometry type such as POINT", at);
    const reason = `expected a type with straight edges, found ${name}, which is not supported`;
    return this.#error("UNSUPPORTED_TYPE", reason, at);
  }

  #collection(tagged: Layout | undefined, depth: number, start: number): Geometry {
    if (depth > MAX_NESTING) throw this.#error("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`, start);
    const members = this.#members(() => this.#geometry(tagged, depth + 1));
    return collectionOf(GEOMETRY_COLLECTION, members, tagged, this.#srid);
  }

  /** What follows the heading of any type but GeometryCollection. */
  #body(type: number): Geometry {
    if (type === POINT) return this.#point();
    if (type === LINE_STRING) return new LineString(this.#sequence(), this.#srid);
    if (type === LINEAR_RING) return new LinearRing(this.#ring(), this.#srid);
    if (type === POLYGON) return this.#polygon();
    if (type >= CIRCULAR_STRING) return this.#curved(type);
    const members = this.#members(() => this.#member(memberCodeOf(type)));
    return collectionOf(type, members, this.#layout, this.#srid);
  }

  #curved(type: number): Geometry {
    if (type === CIRCULAR_STRING) return circularString(this.#sequence(), this.#srid);
    this.#peek();
    const start = this.#base + this.#at;
    const members = this.#members(() => this.#body(this.#curvedMemberType(type)));
    this.#partStart = start;
    return straightened(type, members, this.#layout, this.#srid, this.#shapes);
  }

  /** Passes the heading of a member of a curved type. One with straight edges needs none. */
  #curvedMemberType(outer: number): number {
    const code = this.#peek();
    if (code === OPEN || (code | LOWER_CASE_BIT) === LOWER_E) return plainMemberOf(outer);
    const start = this.#at;
    const type = this.#keyword();
    if (!mayHold(outer, type)) throw this.#unexpected(`a member of a ${KEYWORDS[outer].toUpperCase()}`, start);
    const layout = this.#tag(start);
    if (layout === undefined) return type;
    if (layout !== (this.#layout ?? layout))
      throw this.#error("MALFORMED_INPUT", `expected a member in ${this.#layout}, found ${layout}`, start);
    this.#layout = layout;
    this.#stride = strideOf(layout);
    this.#nullAxes = NO_AXES;
    return type;
  }

  /** A point of a MULTIPOINT may lack its parentheses. */
  #member(type: number): Geometry {
    const code = this.#peek();
    const isBare = type === POINT && code !== OPEN && (code | LOWER_CASE_BIT) !== LOWER_E;
    return isBare ? this.#barePoint() : this.#body(type);
  }

  /** A collection may have "()" for EMPTY. */
  #members(readMember: () => Geometry): Geometry[] {
    if (!this.#opens() || this.#takes(CLOSE)) return [];
    const members = [readMember()];
    while (this.#continues()) members.push(readMember());
    return members;
  }

  #polygon(): Polygon {
    if (!this.#opens()) return new Polygon([], this.#layout, this.#srid);
    const rings = [this.#ring()];
    while (this.#continues()) rings.push(this.#ring());
    return new Polygon(rings, this.#layout, this.#srid);
  }

  #ring(): CoordinateSequence {
    return readRing(this.#sequence(), this.#shapes.closeRings);
  }

  #point(): Point {
    if (!this.#opens()) return Point.empty(this.#layout, this.#srid);
    const point = this.#barePoint();
    if (!this.#takes(CLOSE)) throw this.#unexpected('")"');
    return point;
  }

  #barePoint(): Point {
    this.#vertex(0);
    return pointAt(coordinateAt(pending.values, 0, this.#layout as Layout), this.#layout, this.#srid);
  }

  #sequence(): CoordinateSequence {
    if (!this.#opens()) return emptySequence(this.#layout ?? "XY");
    this.#partStart = this.#base + this.#at - 1;
    let length = 0;
    do {
      if (length + MOST_ORDINATES > pending.values.length) this.#grow(length);
      const afterPlain = this.#layout ? this.#plainVertices(length) : length;
      length = afterPlain > length ? afterPlain : this.#vertex(length);
    } while (this.#continues());
    return adoptOrdinates(pending.take(length), this.#layout as Layout);
  }

  #grow(length: number): void {
    const at = this.#base + this.#at;
    pending.grow(length, at - this.#partStart, () => this.#whole.indexOf(")", at) - at);
  }

  /**
   * The fast path of `#vertex`, once the layout is known. Reads as many vertices as are written "x y, x y" or
   * "x y z,x y z" and fit in `pending`, and gives the slot after them. It stops short of anything else, errors included.
   */
  #plainVertices(first: number): number {
    const text = this.#text;
    const ascii = this.#ascii;
    const stride = this.#stride;
    const out = pending.values;
    let slot = first;
    let end = this.#at;
    for (let at = end; slot + stride <= out.length; at = end + 1) {
      if (ascii.getUint8(at) === SPACE) at++;
      let count = 0;
      let next = SPACE;
      while (count < stride && next === SPACE) {
        const numberEnd = readDecimal(text, ascii, at, out, slot + count);
        if (numberEnd === at || !Number.isFinite(out[slot + count])) break;
        count++;
        next = ascii.getUint8(numberEnd);
        at = numberEnd + 1;
      }
      if (count < stride || (next !== COMMA && next !== CLOSE)) break;
      slot += stride;
      end = at - 1;
      if (next === CLOSE) break;
    }
    this.#at = end;
    if (slot > first) this.#nullAxes = NO_AXES;
    return slot;
  }

  /** Reads one vertex into `pending` at `first`, and gives the slot after it. */
  #vertex(first: number): number {
    const text = this.#text;
    const ascii = this.#ascii;
    const out = pending.values;
    let at = this.#at;
    while (isSpace(ascii.getUint8(at))) at++;
    const start = at;
    let count = 0;
    let nullAxes = NO_AXES;
    while (count < MOST_ORDINATES) {
      const numberStart = at;
      at = readDecimal(text, ascii, numberStart, out, first + count);
      if (at === numberStart) {
        nullAxes |= this.#specialNumber(numberStart, first + count, count);
        at = this.#at;
      } else if (!Number.isFinite(out[first + count])) {
        throw this.#unexpected("a number that a double can hold", numberStart);
      }
      count++;
      const numberEnd = at;
      let next = ascii.getUint8(at);
      while (isSpace(next)) next = ascii.getUint8(++at);
      if (next === COMMA || next === CLOSE || next === END) break;
      if (at === numberEnd) throw this.#unexpected("a number", numberStart);
    }
    this.#at = at;
    this.#nullAxes &= nullAxes;
    if (count !== this.#stride) this.#settleLayout(count, start);
    return first + count;
  }

  /** The first vertex with no tag settles the layout. Any other that does not fit it is an error. */
  #settleLayout(count: number, start: number): void {
    if (count === 1 || (this.#layout && this.done)) throw this.#unexpected("another ordinate");
    if (this.#layout) {
      const reason = `expected ${this.#stride} ordinates for ${this.#layout}, found ${count}`;
      throw this.#error("MALFORMED_INPUT", reason, start);
    }
    this.#layout = layoutOfCount(count);
    this.#stride = count;
  }

  /** Reads NaN, an infinity or NULL, and for NULL gives the bit of its axis. X and Y cannot be NULL. */
  #specialNumber(at: number, slot: number, axis: number): number {
    const [word, minus, infinite, isNull] = this.#match(SPECIAL_NUMBER, at) ?? [];
    if (!word || (isNull && axis < 2)) throw this.#unexpected("a number", at);
    if (infinite) pending.values[slot] = minus ? -Infinity : Infinity;
    else pending.values[slot] = Number.NaN;
    return isNull ? 1 << axis : NO_AXES;
  }

  /** True after "(", and false after EMPTY. */
  #opens(): boolean {
    if (this.#takes(OPEN)) return true;
    if (this.#match(EMPTY)) return false;
    throw this.#unexpected('"(" or EMPTY');
  }

  /** True after ",", and false after ")". */
  #continues(): boolean {
    const code = this.#peek();
    if (code !== COMMA && code !== CLOSE) throw this.#unexpected('"," or ")"');
    if (++this.#at === this.#text.length && code === COMMA) this.#moveOn();
    return code === COMMA;
  }

  #moveOn(): void {
    this.#base += this.#at;
    this.#at = 0;
    this.#text = windowOf(this.#whole, this.#base, ",");
    this.#ascii = asciiView(this.#text);
  }

  #takes(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  /** Skips white space and gives the next character's code, or `END`. */
  #peek(): number {
    let code = this.#ascii.getUint8(this.#at);
    while (isSpace(code)) code = this.#ascii.getUint8(++this.#at);
    return code;
  }

  #accept(lowerCase: string): boolean {
    for (let i = 0; i < lowerCase.length; i++) {
      if ((this.#ascii.getUint8(this.#at + i) | LOWER_CASE_BIT) !== lowerCase.charCodeAt(i)) return false;
    }
    this.#at += lowerCase.length;
    return true;
  }

  /** Moves past what a sticky pattern matches at `at`. */
  #match(pattern: RegExp, at: number = this.#at): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #unexpected(expected: string, at: number = this.#at): ParseError {
    return unexpectedText("wkt", this.#whole, this.#base + at, expected);
  }

  #error(code: ErrorCode, reason: string, at: number): ParseError {
    return new ParseError(code, reason, "wkt", positionIn(this.#whole, this.#base + at));
  }
}
