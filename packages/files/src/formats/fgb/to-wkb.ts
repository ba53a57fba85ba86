// A feature's geometry as WKB, whose reader then sees to rings, arcs and the types that are not supported.
import type { Layout } from "@planimeter/core";
import { hasM, hasZ, MAX_NESTING, strideOf } from "@planimeter/core/internal";
import { SRID_FLAG, typeWord } from "@planimeter/io/internal";
import type { FlatBuffer } from "../flat-buffer.js";
import { ANY, GEOMETRY, LINE_STRING, MULTI_LINE_STRING, MULTI_POINT, MULTI_POLYGON, POINT, POLYGON } from "./layout.js";

const [CIRCULAR_STRING, MULTI_SURFACE, POLYHEDRAL_SURFACE, TRIANGLE] = [8, 12, 15, 17];
/** WKB is never this many times as long as its feature, unless damage has made many parts share the same bytes. */
const MOST_GROWTH = 16;
/** A collection may have a multi-surface in it, and that a polygon, whose ring is made of arcs. */
const DEEPEST = MAX_NESTING + 4;

export class WKBTranscoder {
  readonly #layout: Layout;
  readonly #srid: number;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;
  #source!: FlatBuffer;
  /** The vectors of the part that is being written. */
  #xy = 0;
  #z = 0;
  #m = 0;

  constructor(layout: Layout, srid: number) {
    this.#layout = layout;
    this.#srid = srid;
  }

  /** The result is good until the next call. */
  transcode(source: FlatBuffer, table: number, type: number): Uint8Array {
    this.#source = source;
    this.#length = 0;
    this.#geometry(table, type, 0);
    return this.#bytes.subarray(0, this.#length);
  }

  #geometry(table: number, expected: number, depth: number): void {
    const source = this.#source;
    if (depth > DEEPEST) throw source.fault(`collections nest at most ${MAX_NESTING} deep`, table);
    const type = expected === ANY ? source.byte(table, GEOMETRY.type) : expected;
    this.#header(type, depth === 0 ? this.#srid : 0);
    const hasParts =
      type >= MULTI_POLYGON && type !== CIRCULAR_STRING && (type <= MULTI_SURFACE || type === POLYHEDRAL_SURFACE);
    const parts = hasParts ? source.tables(table, GEOMETRY.parts) : undefined;
    const count = this.#openVertices(table);
    if (!parts) {
      this.#vertexLists(table, type, count);
      return;
    }
    if (count > 0 && parts.length === 0)
      throw source.fault("expected the parts of a collection, found vertices", table);
    this.#count(parts.length);
    const partType = type === MULTI_POLYGON || type === POLYHEDRAL_SURFACE ? POLYGON : ANY;
    for (const part of parts) this.#geometry(part, partType, depth + 1);
  }

  #vertexLists(table: number, type: number, count: number): void {
    if (type === POINT) {
      if (count > 1) throw this.#source.fault(`expected one vertex in a point, found ${count}`, table);
      if (count === 0) this.#emptyPoint();
      else this.#vertices(0, 1);
    } else if (type === LINE_STRING || type === CIRCULAR_STRING) this.#line(0, count);
    else if (type === MULTI_POINT) {
      this.#count(count);
      for (let i = 0; i < count; i++) {
        this.#header(POINT, 0);
        this.#vertices(i, i + 1);
      }
    } else if (type === POLYGON || type === TRIANGLE || type === MULTI_LINE_STRING) this.#lines(table, type, count);
  }

  /** `ends` says where each ring or line ends, and is left out if there is only one. */
  #lines(table: number, type: number, count: number): void {
    const source = this.#source;
    const ends = source.vector(table, GEOMETRY.ends, 4);
    const lines = source.countOf(ends) || Math.min(count, 1);
    this.#count(lines);
    for (let i = 0, start = 0; i < lines; i++) {
      const end = source.countOf(ends) > 0 ? source.view.getUint32(ends + 4 * i, true) : count;
      if (end < start || end > count || (i === lines - 1 && end < count))
        throw source.fault(`a part cannot end at vertex ${end} of ${count}`, ends + 4 * i);
      if (type === MULTI_LINE_STRING) this.#header(LINE_STRING, 0);
      this.#line(start, end);
      start = end;
    }
  }

  /** Gives the number of vertices. */
  #openVertices(table: number): number {
    const source = this.#source;
    this.#xy = source.vector(table, GEOMETRY.xy, 8);
    const count = source.countOf(this.#xy) / 2;
    if (!Number.isInteger(count)) throw source.fault("expected a Y for every X", this.#xy);
    this.#z = hasZ(this.#layout) ? this.#ordinates(table, GEOMETRY.z, count) : 0;
    this.#m = hasM(this.#layout) ? this.#ordinates(table, GEOMETRY.m, count) : 0;
    return count;
  }

  #ordinates(table: number, slot: number, count: number): number {
    const vector = this.#source.vector(table, slot, 8);
    const found = this.#source.countOf(vector);
    if (found === 0 || found === count) return found && vector;
    throw this.#source.fault(`expected a Z or M for each of ${count} vertices, found ${found}`, vector);
  }

  #line(start: number, end: number): void {
    this.#count(end - start);
    this.#vertices(start, end);
  }

  #vertices(start: number, end: number): void {
    const stride = 8 * strideOf(this.#layout);
    const [withZ, withM] = [hasZ(this.#layout), hasM(this.#layout)];
    let at = this.#reserve(stride * (end - start));
    const [from, to] = [this.#source.view, this.#view];
    for (let i = start; i < end; i++, at += stride) {
      to.setFloat64(at, from.getFloat64(this.#xy + 16 * i, true), true);
      to.setFloat64(at + 8, from.getFloat64(this.#xy + 16 * i + 8, true), true);
      if (withZ) to.setFloat64(at + 16, this.#z ? from.getFloat64(this.#z + 8 * i, true) : Number.NaN, true);
      if (withM) to.setFloat64(at + stride - 8, this.#m ? from.getFloat64(this.#m + 8 * i, true) : Number.NaN, true);
    }
  }

  #emptyPoint(): void {
    const start = this.#reserve(8 * strideOf(this.#layout));
    for (let at = start; at < this.#length; at += 8) this.#view.setFloat64(at, Number.NaN, true);
  }

  #header(type: number, srid: number): void {
    const at = this.#reserve(srid === 0 ? 5 : 9);
    const word = typeWord(type, this.#layout, true);
    this.#bytes[at] = 1;
    this.#view.setInt32(at + 1, srid === 0 ? word : word | SRID_FLAG, true);
    if (srid !== 0) this.#view.setInt32(at + 5, srid, true);
  }

  #count(count: number): void {
    const at = this.#reserve(4);
    this.#view.setUint32(at, count, true);
  }

  /** Adds so many bytes, and gives their start. It may replace the view. */
  #reserve(length: number): number {
    this.#length += length;
    if (this.#length > MOST_GROWTH * this.#source.length)
      throw this.#source.fault("the parts of a geometry overlap", this.#source.root);
    if (this.#length > this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
      this.#view = new DataView(larger.buffer);
    }
    return this.#length - length;
  }
}
