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
  copyOrdinates,
  emptySequence,
  hasM,
  hasZ,
  layoutWith,
  MAX_NESTING,
  strideOf,
} from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import {
  collectionOf,
  GEOMETRY_COLLECTION,
  LINE_STRING,
  MULTI_LINE_STRING,
  MULTI_POINT,
  POINT,
  POLYGON,
} from "../common/assemble.js";
import { asParseError, ParseError, positionIn, unexpectedText } from "../common/parse-error.js";
import { asciiView, readDecimal } from "../text/read-decimal.js";

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;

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
const LINEAR_RING = 0;
const UNSUPPORTED =
  /^(?:circularstring|compoundcurve|curvepolygon|multicurve|multisurface|polyhedralsurface|triangle|tin)(?=z?m?\b)/i;
const SRID_PREFIX = /srid\s*=\s*([-+]?\d+)\s*;/iy;
const SPECIAL_NUMBER = /(?:[-+]?(?:nan|inf(?:inity)?)|null)\b/iy;
const UNTAGGED: readonly (Layout | undefined)[] = [undefined, undefined, "XY", "XYZ", "XYZM"];

const FIRST_CAPACITY = 4096;
const LARGEST_KEPT = 1 << 19;
/** The ordinates of the sequence that is being read. */
let pending: Float64Array = /* @__PURE__ */ new Float64Array(FIRST_CAPACITY);

function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

function isSpace(code: number): boolean {
  return code === SPACE || (code >= 9 && code <= 13);
}

/** Reads WKT and EWKT by recursive descent, one geometry after another. */
export class WKTParser {
  readonly #text: string;
  readonly #ascii: DataView;
  #at = 0;
  #srid = 0;
  /** Unknown until a tag or the first vertex settles it. */
  #layout: Layout | undefined;
  #vertices = 0;
  #nullZ = 0;
  #nullM = 0;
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
    try {
      this.#srid = (this.#peek() | 32) === 115 ? this.#sridPrefix() : 0;
      return this.#geometry(undefined, 1);
    } catch (error) {
      throw asParseError(error, "wkt", () => positionIn(this.#text, this.#partStart));
    } finally {
      scratch.release();
      if (pending.length > LARGEST_KEPT) pending = new Float64Array(FIRST_CAPACITY);
    }
  }

  #sridPrefix(): number {
    SRID_PREFIX.lastIndex = this.#partStart = this.#at;
    const match = SRID_PREFIX.exec(this.#text);
    if (!match) throw this.#unexpected('a geometry type or "SRID=number;"');
    this.#at = SRID_PREFIX.lastIndex;
    return checkSRID(Number(match[1]));
  }

  #geometry(inherited: Layout | undefined, depth: number): Geometry {
    const type = this.#type();
    const tagged = this.#tag() ?? inherited;
    if (type === GEOMETRY_COLLECTION) return this.#collection(tagged, depth);
    this.#layout = tagged;
    this.#vertices = this.#nullZ = this.#nullM = 0;
    const geometry = type <= POLYGON ? this.#single(type) : this.#multi(type);
    if (tagged || this.#nullZ + this.#nullM === 0) return geometry;
    // SQL Server writes NULL for a Z that a geometry with M does not have.
    return geometry.withLayout(layoutWith(this.#nullZ < this.#vertices, geometry.hasM && this.#nullM < this.#vertices));
  }

  #type(): number {
    const first = this.#peek() | 32;
    const start = this.#at;
    for (let type = 0; type < KEYWORDS.length; type++) {
      if (KEYWORDS[type].charCodeAt(0) !== first || !this.#accept(KEYWORDS[type])) continue;
      const end = this.#at;
      if (!isLetter(this.#ascii.getUint8(end)) || this.#tag()) {
        this.#at = end;
        return type;
      }
    }
    this.#at = start;
    const name = UNSUPPORTED.exec(this.#text.slice(start, start + 24))?.[0].toUpperCase();
    if (!name) throw this.#unexpected("a geometry type such as POINT");
    throw this.#error(
      "UNSUPPORTED_TYPE",
      `expected a type with straight edges, found ${name}, which is not supported`,
      start,
    );
  }

  #tag(): Layout | undefined {
    if (!isLetter(this.#peek())) return undefined;
    return this.#word("z") ? "XYZ" : this.#word("m") ? "XYM" : this.#word("zm") ? "XYZM" : undefined;
  }

  #collection(tagged: Layout | undefined, depth: number): Geometry {
    if (depth > MAX_NESTING)
      throw this.#error("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`, this.#at);
    const members: Geometry[] = [];
    if (this.#opensMembers()) {
      do members.push(this.#geometry(tagged, depth + 1));
      while (this.#continues());
    }
    return collectionOf(GEOMETRY_COLLECTION, members, tagged ?? "XY", this.#srid);
  }

  #multi(type: number): Geometry {
    const members: Geometry[] = [];
    if (this.#opensMembers()) {
      do
        members.push(
          type === MULTI_POINT ? this.#member() : this.#single(type === MULTI_LINE_STRING ? LINE_STRING : POLYGON),
        );
      while (this.#continues());
    }
    return collectionOf(type, members, this.#layout ?? "XY", this.#srid);
  }

  /** A point of a MULTIPOINT, with or without its parentheses. */
  #member(): Geometry {
    const code = this.#peek();
    return code === OPEN || (code | 32) === 101 ? this.#single(POINT) : this.#point();
  }

  #single(type: number): Geometry {
    if (type === LINE_STRING) return new LineString(this.#sequence(), this.#srid);
    if (type === LINEAR_RING) return new LinearRing(this.#sequence(), this.#srid);
    if (type === POLYGON) return this.#polygon();
    if (!this.#opens()) return Point.empty(this.#layout, this.#srid);
    const point = this.#point();
    if (this.#peek() !== CLOSE) throw this.#unexpected('")"');
    this.#at++;
    return point;
  }

  #point(): Point {
    this.#vertex(0);
    const layout = this.#layout as Layout;
    const z = hasZ(layout) ? pending[2] : Number.NaN;
    const m = hasM(layout) ? pending[strideOf(layout) - 1] : Number.NaN;
    return new Point(pending[0], pending[1], z, m, layout, this.#srid);
  }

  #polygon(): Polygon {
    if (!this.#opens()) return new Polygon([], this.#layout, this.#srid);
    const rings = [checkRing(this.#sequence())];
    while (this.#continues()) rings.push(checkRing(this.#sequence()));
    return new Polygon(rings, this.#layout, this.#srid);
  }

  #sequence(): CoordinateSequence {
    if (!this.#opens()) return emptySequence(this.#layout ?? "XY");
    this.#partStart = this.#at - 1;
    let length = 0;
    do {
      if (length + 8 > pending.length) {
        // Sized by how much text the ordinates have taken so far, so that a long run is rarely copied twice.
        const share = (this.#at - this.#partStart) / (this.#text.indexOf(")", this.#at) + 1 - this.#partStart);
        const larger = new Float64Array(Math.max(2 * pending.length, Math.ceil((1.1 * length) / share)));
        larger.set(pending);
        pending = larger;
      }
      const plain = this.#layout === "XY" ? this.#plainVertices(length) : length;
      length = plain > length ? plain : this.#vertex(length);
    } while (this.#continues());
    return adoptOrdinates(copyOrdinates(pending, 0, length), this.#layout as Layout);
  }

  /** Reads as many vertices as are written "x y, x y" or "x y,x y", and gives the slot after them. */
  #plainVertices(first: number): number {
    const text = this.#text;
    const ascii = this.#ascii;
    const out = pending;
    let slot = first;
    let end = this.#at;
    for (let at = end; slot + 2 <= out.length; at = end + 1) {
      const start = ascii.getUint8(at) === SPACE ? at + 1 : at;
      const space = readDecimal(text, ascii, start, out, slot);
      if (space === start || ascii.getUint8(space) !== SPACE) break;
      const next = readDecimal(text, ascii, space + 1, out, slot + 1);
      const code = ascii.getUint8(next);
      if (next === space + 1 || (code !== COMMA && code !== CLOSE) || !Number.isFinite(out[slot] + out[slot + 1]))
        break;
      slot += 2;
      end = next;
      if (code === CLOSE) break;
    }
    this.#at = end;
    return slot;
  }

  /** Reads a vertex into `pending` at `first`, and gives the slot after it. */
  #vertex(first: number): number {
    const text = this.#text;
    const ascii = this.#ascii;
    this.#peek();
    const start = this.#at;
    let at = start;
    let slot = first;
    for (;;) {
      const end = readDecimal(text, ascii, at, pending, slot);
      if (end === at) at = this.#specialNumber(at, slot, slot - first);
      else if (Number.isFinite(pending[slot])) at = end;
      else throw this.#unexpected("a number that a double can hold", at);
      slot++;
      let code = ascii.getUint8(at);
      if (code === COMMA || code === CLOSE || code === 0) break;
      if (!isSpace(code)) throw this.#unexpected("a number", this.#tokenStart(at));
      do code = ascii.getUint8(++at);
      while (isSpace(code));
      if (code === COMMA || code === CLOSE || code === 0 || slot - first === 4) break;
    }
    this.#at = at;
    this.#vertices++;
    const count = slot - first;
    this.#layout ??= UNTAGGED[count];
    if (this.#layout !== undefined && count === strideOf(this.#layout)) return slot;
    if (count === 1 || at >= text.length) throw this.#unexpected("another ordinate");
    const expected = strideOf(this.#layout as Layout);
    throw this.#error("MALFORMED_INPUT", `expected ${expected} ordinates for ${this.#layout}, found ${count}`, start);
  }

  #specialNumber(at: number, slot: number, axis: number): number {
    SPECIAL_NUMBER.lastIndex = at;
    const word = SPECIAL_NUMBER.exec(this.#text)?.[0].toLowerCase();
    if (!word || (word === "null" && axis < 2)) throw this.#unexpected("a number", at);
    if (word === "null") axis === 2 ? this.#nullZ++ : this.#nullM++;
    pending[slot] = word.includes("inf") ? (word[0] === "-" ? -Infinity : Infinity) : Number.NaN;
    return at + word.length;
  }

  #tokenStart(inside: number): number {
    let at = inside;
    while (at > 0 && /[\w.+-]/.test(this.#text[at - 1])) at--;
    return at;
  }

  /** True after "(", and false after EMPTY. */
  #opens(): boolean {
    if (this.#peek() === OPEN) {
      this.#at++;
      return true;
    }
    if (this.#word("empty")) return false;
    throw this.#unexpected('"(" or EMPTY');
  }

  /** As `#opens`, with "()" for EMPTY too. */
  #opensMembers(): boolean {
    if (!this.#opens()) return false;
    return this.#peek() !== CLOSE || this.#continues();
  }

  /** True after ",", and false after ")". */
  #continues(): boolean {
    const code = this.#peek();
    if (code !== COMMA && code !== CLOSE) throw this.#unexpected('"," or ")"');
    this.#at++;
    return code === COMMA;
  }

  /** Skips white space and gives the next character's code, or 0 at the end. */
  #peek(): number {
    let code = this.#ascii.getUint8(this.#at);
    while (isSpace(code)) code = this.#ascii.getUint8(++this.#at);
    return code;
  }

  #accept(lowerCase: string): boolean {
    const ascii = this.#ascii;
    const at = this.#at;
    for (let i = 0; i < lowerCase.length; i++)
      if ((ascii.getUint8(at + i) | 32) !== lowerCase.charCodeAt(i)) return false;
    this.#at += lowerCase.length;
    return true;
  }

  #word(lowerCase: string): boolean {
    return !isLetter(this.#ascii.getUint8(this.#at + lowerCase.length)) && this.#accept(lowerCase);
  }

  #unexpected(expected: string, at: number = this.#at): ParseError {
    return unexpectedText("wkt", this.#text, at, expected);
  }

  #error(code: ErrorCode, reason: string, at: number): ParseError {
    return new ParseError(code, reason, "wkt", positionIn(this.#text, at));
  }
}
