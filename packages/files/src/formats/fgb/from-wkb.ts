// From the WKB of a staged record to a table of FlatGeobuf, which has the vertices of all its rings or lines together.
import type { Layout } from "@planimeter/core";
import { hasM, hasZ, strideOf } from "@planimeter/core/internal";
import { codeOfWord, layoutOfWord } from "@planimeter/io/internal";
import type { Builder } from "flatbuffers";
import {
  COLLECTION,
  GEOMETRY,
  LINE_STRING,
  MULTI_LINE_STRING,
  MULTI_POINT,
  MULTI_POLYGON,
  POINT,
  POLYGON,
} from "./layout.js";
import { offsetVector } from "./write-header.js";

const HEADER_BYTES = 5;

/** Consecutive vertices in the WKB. */
interface Run {
  start: number;
  count: number;
}

export class GeometryBuilder {
  readonly #builder: Builder;
  /** That of the file, which may be wider than a geometry's own. */
  readonly #fileLayout: Layout;
  #view: DataView = new DataView(new ArrayBuffer(0));
  #viewed: ArrayBufferLike | undefined;
  #at = 0;
  #layout: Layout = "XY";

  constructor(builder: Builder, layout: Layout) {
    this.#builder = builder;
    this.#fileLayout = layout;
  }

  /** Takes little-endian WKB that can be trusted, and gives the offset of the table. */
  add(wkb: Uint8Array): number {
    // Many records share one buffer.
    if (wkb.buffer !== this.#viewed) this.#view = new DataView(wkb.buffer);
    this.#viewed = wkb.buffer;
    this.#at = wkb.byteOffset;
    return this.#geometry();
  }

  #geometry(): number {
    const builder = this.#builder;
    const word = this.#view.getInt32(this.#take(HEADER_BYTES) + 1, true);
    const type = codeOfWord(word);
    this.#layout = layoutOfWord(word);
    if (type === MULTI_POLYGON || type === COLLECTION) {
      const parts = offsetVector(
        builder,
        Array.from({ length: this.#count() }, () => this.#geometry()),
      );
      builder.startObject(GEOMETRY.parts + 1);
      builder.addFieldOffset(GEOMETRY.parts, parts, 0);
    } else this.#startWithVertices(type, this.#runs(type));
    builder.addFieldInt8(GEOMETRY.type, type, 0);
    return builder.endObject();
  }

  #runs(type: number): Run[] {
    if (type === POINT || type === LINE_STRING) return [this.#run(type === POINT ? 1 : this.#count())];
    const runs: Run[] = [];
    for (let left = this.#count(); left > 0; left--) {
      if (type !== POLYGON) this.#take(HEADER_BYTES);
      runs.push(this.#run(type === MULTI_POINT ? 1 : this.#count()));
    }
    return runs;
  }

  #startWithVertices(type: number, runs: Run[]): void {
    const [builder, layout] = [this.#builder, this.#layout];
    let count = 0;
    for (const run of runs) count += run.count;
    // A lone ring goes without saying. So does a lone line, but GDAL 3.6 does not take it so.
    const hasEnds = type === MULTI_LINE_STRING || (type === POLYGON && runs.length > 1);
    const ends = hasEnds ? this.#ends(runs, count) : 0;
    const xy = this.#ordinates(runs, count, 0, 2);
    const z = hasZ(this.#fileLayout) ? this.#ordinates(runs, count, hasZ(layout) ? 2 : undefined, 1) : 0;
    const m = hasM(this.#fileLayout)
      ? this.#ordinates(runs, count, hasM(layout) ? strideOf(layout) - 1 : undefined, 1)
      : 0;
    builder.startObject(GEOMETRY.type + 1);
    builder.addFieldOffset(GEOMETRY.ends, ends, 0);
    builder.addFieldOffset(GEOMETRY.xy, xy, 0);
    builder.addFieldOffset(GEOMETRY.z, z, 0);
    builder.addFieldOffset(GEOMETRY.m, m, 0);
  }

  // A FlatBuffer is built from its end, so vectors are written backwards.

  #ends(runs: Run[], count: number): number {
    this.#builder.startVector(4, runs.length, 4);
    for (let i = runs.length - 1, end = count; i >= 0; end -= runs[i--].count) this.#builder.writeInt32(end);
    return this.#builder.endVector();
  }

  /** So many ordinates of each vertex, from the first that is named. With none named, they are NaN. */
  #ordinates(runs: Run[], count: number, first: number | undefined, width: number): number {
    const [builder, view, stride] = [this.#builder, this.#view, 8 * strideOf(this.#layout)];
    builder.startVector(8, count * width, 8);
    for (let i = runs.length - 1; i >= 0; i--) {
      const { start, count } = runs[i];
      for (let at = start + (count - 1) * stride; at >= start; at -= stride) {
        for (let k = width - 1; k >= 0; k--)
          builder.writeFloat64(first === undefined ? Number.NaN : view.getFloat64(at + 8 * (first + k), true));
      }
    }
    return builder.endVector();
  }

  #run(count: number): Run {
    return { start: this.#take(8 * strideOf(this.#layout) * count), count };
  }

  #count(): number {
    return this.#view.getUint32(this.#take(4), true);
  }

  #take(length: number): number {
    this.#at += length;
    return this.#at - length;
  }
}
