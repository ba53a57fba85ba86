import {
  type CoordinateSequence,
  Envelope,
  type Geometry,
  type Layout,
  LineString,
  Point,
  Polygon,
} from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  checkRing,
  emptySequence,
  hasM,
  hasZ,
  layoutWith,
  MAX_NESTING,
  type Ordinates,
  strideOf,
} from "@planimeter/core/internal";
import { countOfBytes, endedEarly } from "../binary/bytes.js";
import { collectionOf } from "../common/assemble.js";
import { asParseError, ParseError } from "../common/parse-error.js";
import { closedRing } from "../common/rings.js";
import { GEOMETRY_COLLECTION, LINE_STRING, MULTI_POINT, memberCodeOf, POINT, POLYGON } from "../common/type-codes.js";
import { POWERS_OF_TEN } from "../text/powers.js";
import { HAS_BBOX, HAS_EXTENDED, HAS_IDS, HAS_SIZE, IS_EMPTY, scale } from "./format.js";
import { readPlainRun } from "./plain-xy.js";
import { VarintReader } from "./varint-reader.js";

/** The bounding box in a TWKB header. */
export interface TWKBEnvelope {
  /** The range of X and Y. */
  envelope: Envelope;
  /** The least and greatest Z, if there is Z. */
  z?: [min: number, max: number];
  /** The least and greatest M, if there is M. */
  m?: [min: number, max: number];
}

/**
 * The last scaled value on each axis. Deltas run on from it across rings and parts. All parsers share it: it is reset
 * for each geometry, and a parser calls no user's code.
 */
const previous = /* @__PURE__ */ new Float64Array(4);

/** Reads TWKB, one geometry after another. */
export class TWKBParser {
  readonly input: VarintReader;
  readonly #idsToUserData: boolean;
  #flags = 0;
  #layout: Layout = "XY";
  #precision = 0;
  /** The precisions of the third and fourth ordinates, three bits each. */
  #otherPrecisions = 0;
  /** The start of the part that a constructor would be refusing. */
  #partStart = 0;

  constructor(bytes: Uint8Array, idsToUserData = false) {
    this.input = new VarintReader(bytes);
    this.#idsToUserData = idsToUserData;
  }

  next(): Geometry {
    try {
      return this.#geometry(1);
    } catch (error) {
      throw asParseError(error, "twkb", () => ({ offset: this.#partStart }));
    }
  }

  headerSize(): number | undefined {
    this.#header();
    return this.#end();
  }

  headerEnvelope(): TWKBEnvelope | undefined {
    this.headerSize();
    return this.#envelope();
  }

  headerIds(): bigint[] | undefined {
    const code = this.#header();
    this.#end();
    this.#envelope();
    return code >= MULTI_POINT && (this.#flags & (HAS_IDS | IS_EMPTY)) === HAS_IDS
      ? this.#ids(this.#count(1, "ids"))
      : undefined;
  }

  /** Gives the type code, and sets the flags, the layout and the precisions. */
  #header(): number {
    const { input } = this;
    const start = input.at;
    const first = input.byte("a type");
    const code = first & 15;
    if (code < POINT || code > GEOMETRY_COLLECTION)
      throw malformed(`expected a type from 1 to 7, found ${code}`, start);
    const flags = input.byte("the flags");
    if (flags >= 2 * IS_EMPTY)
      throw malformed(`expected only the five flags that TWKB defines, found ${flags}`, start + 1);
    if (flags & HAS_IDS && code < MULTI_POINT)
      throw malformed("expected no id list on a single geometry, found one", start + 1);
    const extended = flags & HAS_EXTENDED ? input.byte("the extended dimensions") : 0;
    this.#flags = flags;
    this.#precision = (first >> 5) ^ -((first >> 4) & 1);
    this.#layout = layoutWith((extended & 1) !== 0, (extended & 2) !== 0);
    this.#otherPrecisions = extended & 1 ? extended >> 2 : extended >> 5;
    return code;
  }

  /** Where the geometry says that it ends. */
  #end(): number | undefined {
    return this.#flags & HAS_SIZE ? this.input.unsigned("a size") + this.input.at : undefined;
  }

  #envelope(): TWKBEnvelope | undefined {
    if ((this.#flags & (HAS_BBOX | IS_EMPTY)) !== HAS_BBOX) return undefined;
    const range = (axis: number): [number, number] => {
      const min = this.input.addDelta(0);
      return [this.#unscaled(min, axis), this.#unscaled(this.input.addDelta(min), axis)];
    };
    const box: TWKBEnvelope = { envelope: new Envelope(...range(0), ...range(1)) };
    if (hasZ(this.#layout)) box.z = range(2);
    if (hasM(this.#layout)) box.m = range(strideOf(this.#layout) - 1);
    return box;
  }

  #ids(count: number): bigint[] {
    return Array.from({ length: count }, () => this.input.signedBig("an id"));
  }

  #geometry(depth: number): Geometry {
    const start = this.input.at;
    const code = this.#header();
    if (code === GEOMETRY_COLLECTION && depth > MAX_NESTING) {
      throw new ParseError("LIMIT_EXCEEDED", `collections nest at most ${MAX_NESTING} deep`, "twkb", { offset: start });
    }
    const end = this.#end();
    this.#envelope();
    previous[0] = previous[1] = previous[2] = previous[3] = 0;
    let geometry: Geometry;
    if (this.#flags & IS_EMPTY) geometry = emptyGeometry(code, this.#layout);
    else geometry = code < MULTI_POINT ? this.#single(code) : this.#collection(code, depth);
    if (end === undefined || end === this.input.at) return geometry;
    throw malformed(`expected ${countOfBytes(end - start)} as the header says, found ${this.input.at - start}`, start);
  }

  #collection(code: number, depth: number): Geometry {
    const layout = this.#layout;
    const count = this.#count(1, "members");
    const ids = this.#flags & HAS_IDS ? this.#ids(count) : undefined;
    const members: Geometry[] = [];
    for (let i = 0; i < count; i++) {
      members.push(code === GEOMETRY_COLLECTION ? this.#geometry(depth + 1) : this.#single(memberCodeOf(code)));
      if (ids && this.#idsToUserData) members[i].userData = ids[i];
    }
    return collectionOf(code, members, layout, 0);
  }

  #single(code: number): Geometry {
    const layout = this.#layout;
    if (code === POINT) {
      const x = this.#ordinate(0);
      const y = this.#ordinate(1);
      const z = hasZ(layout) ? this.#ordinate(2) : Number.NaN;
      return new Point(x, y, z, hasM(layout) ? this.#ordinate(strideOf(layout) - 1) : Number.NaN, layout);
    }
    if (code === LINE_STRING) return new LineString(adoptOrdinates(this.#ordinates(), layout));
    const rings = new Array<CoordinateSequence>(this.#count(1, "rings"));
    // TWKB may leave out a ring's last point, so its rings are closed whatever the options say.
    for (let i = 0; i < rings.length; i++) rings[i] = checkRing(closedRing(adoptOrdinates(this.#ordinates(), layout)));
    return new Polygon(rings, layout);
  }

  #ordinates(): Ordinates {
    const { input } = this;
    const stride = strideOf(this.#layout);
    this.#partStart = input.at;
    const ordinates = allocateOrdinates(stride * this.#count(stride, "points"));
    const isPlain = stride === 2 && this.#precision >= 0;
    for (let i = 0; i < ordinates.length; ) {
      if (isPlain) i = readPlainRun(input, previous, POWERS_OF_TEN[this.#precision], ordinates, i);
      for (let axis = 0; axis < stride && i < ordinates.length; axis++) ordinates[i++] = this.#ordinate(axis);
    }
    return ordinates;
  }

  #ordinate(axis: number): number {
    previous[axis] = this.input.addDelta(previous[axis]);
    return this.#unscaled(previous[axis], axis);
  }

  #unscaled(value: number, axis: number): number {
    return scale(value, 0 - (axis < 2 ? this.#precision : (this.#otherPrecisions >> (3 * (axis - 2))) & 7));
  }

  /** A count, checked against the bytes that remain before anything is allocated for it. */
  #count(leastBytesEach: number, what: string): number {
    const { input } = this;
    const start = input.at;
    const count = input.unsigned("a count");
    const left = input.end - input.at;
    if (count * leastBytesEach <= left) return count;
    throw endedEarly("twkb", start, `${count} ${what} in at least ${countOfBytes(count * leastBytesEach)}`, left);
  }
}

function malformed(reason: string, offset: number): ParseError {
  return new ParseError("MALFORMED_INPUT", reason, "twkb", { offset });
}

function emptyGeometry(code: number, layout: Layout): Geometry {
  if (code === POINT) return Point.empty(layout);
  if (code === LINE_STRING) return new LineString(emptySequence(layout));
  return code === POLYGON ? new Polygon([], layout) : collectionOf(code, [], layout, 0);
}
