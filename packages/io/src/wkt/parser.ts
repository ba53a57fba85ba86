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
  checkRing,
  checkSRID,
  coordinateAt,
  copyOrdinates,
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
import { GEOMETRY_COLLECTION, LINE_STRING, POINT, POLYGON } from "../common/type-codes.js";
import { Ascii } from "../text/ascii.js";
import { asciiView, readDecimal } from "../text/read-decimal.js";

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
];
const UNSUPPORTED =
  /(?:circularstring|compoundcurve|curvepolygon|multicurve|multisurface|polyhedralsurface|triangle|tin)(?=z?m?\b)/iy;
const SRID_PREFIX = /srid\s*=\s*([-+]?\d+)\s*;/iy;
/** It may be joined to the keyword, and where there is none it matches the end of the word. */
const TAG = /\s*(z)?(m)?\b/iy;
const EMPTY = /empty\b/iy;
const SPECIAL_NUMBER = /(?:(-)?|\+)(?:nan|(inf)(?:inity)?)\b|(null)\b/iy;

const FIRST_CAPACITY = 4096;
/** The ordinates of the sequence that is being read. */
let pending: Float64Array = /* @__PURE__ */ new Float64Array(FIRST_CAPACITY);

function isSpace(code: number): boolean {
  return code === Ascii.Space || (code - 9) >>> 0 < 5;
}

/** Reads WKT and EWKT by recursive descent, one geometry after another. */
export class WKTParser {
  readonly #text: string;
  readonly #ascii: DataView;
  #at = 0;
  #srid = 0;
  /** Unknown until a tag or the first vertex settles it. */
  #layout: Layout | undefined;
  /** A bit for each axis that has been NULL in every vertex so far. */
  #nullAxes = 0;
  /** The start of the part that a constructor would be refusing. */
  #partStart = 0;

  /** The parser holds the scratch buffer from here until its last use. */
  constructor(text: string) {
    this.#text = text;
    this.#ascii = asciiView(text);
  }

  /** Whether only white space is left. */
  get done(): boolean {
    return this.#peek() === 0 && this.#at === this.#text.length;
  }

  /** The one geometry that the text holds. */
  only(): Geometry {
    const geometry = this.next();
    if (!this.done) throw this.#unexpected("the end of the input");
    return geometry;
  }

  next(): Geometry {
    const LARGEST_KEPT = 1 << 19;
    try {
      this.#srid = (this.#peek() | 32) === Ascii.LowerS ? this.#sridPrefix() : 0;
      return this.#geometry(undefined, 1);
    } catch (error) {
      throw asParseError(error, "wkt", () => positionIn(this.#text, this.#partStart));
    } finally {
      scratch.release();
      if (pending.length > LARGEST_KEPT) pending = new Float64Array(FIRST_CAPACITY);
    }
  }

  #sridPrefix(): number {
    this.#partStart = this.#at;
    const match = this.#match(SRID_PREFIX);
    if (!match) throw this.#unexpected('a geometry type or "SRID=number;"');
    return checkSRID(Number(match[1]));
  }

  #geometry(inherited: Layout | undefined, depth: number): Geometry {
    this.#peek();
    const start = this.#at;
    const type = KEYWORDS.findIndex((keyword) => this.#accept(keyword));
    const end = this.#at;
    const tag = this.#peek() === Ascii.Open ? [] : this.#match(TAG, end);
    if (type < 0 || !tag) {
      const name = this.#match(UNSUPPORTED, start)?.[0].toUpperCase();
      if (!name) throw this.#unexpected("a geometry type such as POINT", start);
      throw this.#error("UNSUPPORTED_TYPE", `expected a supported type, found ${name}`, start);
    }
    const tagged = tag[1] || tag[2] ? layoutWith(!!tag[1], !!tag[2]) : inherited;
    if (type === GEOMETRY_COLLECTION) {
      if (depth > MAX_NESTING)
        throw this.#error("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`, start);
      return collectionOf(
        type,
        this.#list(type, () => this.#geometry(tagged, depth + 1)),
        tagged,
        this.#srid,
      );
    }
    this.#layout = tagged;
    this.#nullAxes = -1;
    const geometry = this.#body(type);
    if (tagged || this.#nullAxes <= 0) return geometry;
    // SQL Server writes NULL for a Z that a geometry with M does not have.
    return geometry.withLayout(layoutWith(!(this.#nullAxes & 4), geometry.hasM && !(this.#nullAxes & 8)));
  }

  /** What follows the heading of any type but GeometryCollection. */
  #body(type: number): Geometry {
    if (type > POLYGON)
      return collectionOf(
        type,
        this.#list(type, () => this.#member(type - 3)),
        this.#layout,
        this.#srid,
      );
    if (type === POLYGON)
      return new Polygon(
        this.#list(type, () => checkRing(this.#sequence())),
        this.#layout,
        this.#srid,
      );
    if (type !== POINT) return new (type === LINE_STRING ? LineString : LinearRing)(this.#sequence(), this.#srid);
    if (!this.#opens()) return Point.empty(this.#layout, this.#srid);
    const point = this.#point();
    if (!this.#takes(Ascii.Close)) throw this.#unexpected('")"');
    return point;
  }

  /** A point of a MULTIPOINT may lack its parentheses. */
  #member(type: number): Geometry {
    const code = this.#peek();
    return type !== POINT || code === Ascii.Open || (code | 32) === Ascii.LowerE ? this.#body(type) : this.#point();
  }

  /** The rings or the members of a type. A collection may have "()" for EMPTY. */
  #list<T>(type: number, readItem: () => T): T[] {
    const items: T[] = [];
    if (this.#opens() && !(type > POLYGON && this.#takes(Ascii.Close))) {
      do items.push(readItem());
      while (this.#continues());
    }
    return items;
  }

  #point(): Point {
    this.#vertices(false);
    return pointAt(coordinateAt(pending, 0, this.#layout as Layout), this.#layout, this.#srid);
  }

  #sequence(): CoordinateSequence {
    if (!this.#opens()) return emptySequence(this.#layout ?? "XY");
    this.#partStart = this.#at - 1;
    const length = this.#vertices(true);
    this.#continues();
    return adoptOrdinates(copyOrdinates(pending, 0, length), this.#layout as Layout);
  }

  /** Reads one vertex or all of a list into `pending`, and gives the number of ordinates. The hot loop, so in locals. */
  #vertices(all: boolean): number {
    const text = this.#text;
    const ascii = this.#ascii;
    let out = pending;
    let stride = this.#layout ? strideOf(this.#layout) : 0;
    let slot = 0;
    for (let at = this.#at; ; at++) {
      while (isSpace(ascii.getUint8(at))) at++;
      if (slot + 4 > out.length) {
        pending = new Float64Array(2 * slot);
        pending.set(out);
        out = pending;
      }
      const start = at;
      let count = 0;
      let nullAxes = 0;
      let code = 0;
      do {
        const from = at;
        at = readDecimal(text, ascii, from, out, slot);
        if (at === from) {
          nullAxes |= this.#specialNumber(from, slot, count);
          at = this.#at;
        } else if (!Number.isFinite(out[slot])) throw this.#unexpected("a number that a double can hold", from);
        slot++;
        count++;
        const end = at;
        for (code = ascii.getUint8(at); isSpace(code); code = ascii.getUint8(at)) at++;
        if (code === Ascii.Comma || code === Ascii.Close || code === 0) break;
        if (at === end) throw this.#unexpected("a number", from);
      } while (count < 4);
      this.#at = at;
      this.#nullAxes &= nullAxes;
      if (count !== stride) stride = this.#settleLayout(count, start);
      if (!all || code !== Ascii.Comma) return slot;
    }
  }

  /** The first vertex with no tag settles the layout. Any other that does not fit it is an error. */
  #settleLayout(count: number, start: number): number {
    if (count === 1 || (this.#layout && this.done)) throw this.#unexpected("another ordinate");
    if (this.#layout) {
      throw this.#error(
        "MALFORMED_INPUT",
        `expected ${strideOf(this.#layout)} ordinates for ${this.#layout}, found ${count}`,
        start,
      );
    }
    this.#layout = layoutOfCount(count);
    return count;
  }

  /** Reads NaN, an infinity or NULL, and for NULL gives the bit of its axis. */
  #specialNumber(at: number, slot: number, axis: number): number {
    const [word, minus, infinite, isNull] = this.#match(SPECIAL_NUMBER, at) ?? [];
    if (!word || (isNull && axis < 2)) throw this.#unexpected("a number", at);
    pending[slot] = infinite ? (minus ? -Infinity : Infinity) : Number.NaN;
    return isNull ? 1 << axis : 0;
  }

  /** True after "(", and false after EMPTY. */
  #opens(): boolean {
    if (this.#takes(Ascii.Open)) return true;
    if (this.#match(EMPTY)) return false;
    throw this.#unexpected('"(" or EMPTY');
  }

  /** True after ",", and false after ")". */
  #continues(): boolean {
    if (this.#takes(Ascii.Comma)) return true;
    if (this.#takes(Ascii.Close)) return false;
    throw this.#unexpected('"," or ")"');
  }

  #takes(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#at++;
    return true;
  }

  /** Skips white space and gives the next character's code, or 0 at the end. */
  #peek(): number {
    let code = this.#ascii.getUint8(this.#at);
    while (isSpace(code)) code = this.#ascii.getUint8(++this.#at);
    return code;
  }

  #accept(lowerCase: string): boolean {
    for (let i = 0; i < lowerCase.length; i++) {
      if ((this.#ascii.getUint8(this.#at + i) | 32) !== lowerCase.charCodeAt(i)) return false;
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
    return unexpectedText("wkt", this.#text, at, expected);
  }

  #error(code: ErrorCode, reason: string, at: number): ParseError {
    return new ParseError(code, reason, "wkt", positionIn(this.#text, at));
  }
}
