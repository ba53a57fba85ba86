// For the formats that keep the vertices of all a geometry's lines or rings together.
import type { Layout } from "@planimeter/core";
import { hasM, hasZ, strideOf } from "@planimeter/core/internal";
import { codeOfWord, layoutOfWord } from "@planimeter/io/internal";
import type { Cursor } from "./cursor.js";

/** WKB's codes. */
const [POINT, LINE_STRING, POLYGON] = [1, 2, 3];

/** A point, a line or a ring in the WKB. An empty polygon has one with no vertices. */
export interface Run {
  start: number;
  count: number;
  /** The bytes of a vertex, and where its Z and M are among them. One that it lacks is at 0. */
  stride: number;
  z: number;
  m: number;
}

/** Walks the WKB of a staged record, which can be trusted, and lists its runs of vertices. */
export class VertexRuns {
  /** How many runs are listed, and how many vertices they have. */
  length = 0;
  vertexCount = 0;
  /** Those beyond `length` are kept to be used again. */
  readonly #runs: Run[] = [];
  #view: DataView = new DataView(new ArrayBuffer(0));
  #at = 0;
  #layout: Layout = "XY";

  open({ view, wkb }: Cursor): void {
    this.#view = view;
    this.#at = wkb.start;
  }

  /** Steps over the start of a geometry, and gives its type. */
  header(): number {
    const word = this.#view.getInt32(this.#at + 1, true);
    const type = codeOfWord(word);
    this.#at += 5;
    this.#layout = word === type ? "XY" : layoutOfWord(word);
    return type;
  }

  /** Steps over a count, and gives it. */
  count(): number {
    this.#at += 4;
    return this.#view.getInt32(this.#at - 4, true);
  }

  /** Steps over the rest of a geometry of this type, and lists its runs in place of any others. */
  list(type: number): void {
    this.length = 0;
    this.vertexCount = 0;
    this.#addAll(type);
  }

  run(index: number): Run {
    return this.#runs[index];
  }

  /** An empty point is a vertex of NaN. */
  startsWithNaN({ start }: Run): boolean {
    return Number.isNaN(this.#view.getFloat64(start, true));
  }

  /** Writes X and Y of each vertex, and gives the position after them. */
  copyXY({ start, count, stride }: Run, target: DataView, at: number): number {
    const view = this.#view;
    for (let i = 0; i < count; i++) {
      target.setFloat64(at + 16 * i, view.getFloat64(start + stride * i, true), true);
      target.setFloat64(at + 16 * i + 8, view.getFloat64(start + stride * i + 8, true), true);
    }
    return at + 16 * count;
  }

  /** NaN where the run has no such ordinate. */
  ordinate(run: Run, vertex: number, axis: "z" | "m"): number {
    const place = axis === "z" ? run.z : run.m;
    return place === 0 ? Number.NaN : this.#view.getFloat64(run.start + run.stride * vertex + place, true);
  }

  #addAll(type: number): void {
    const count = type === POINT ? 1 : this.count();
    if (type <= LINE_STRING || (type === POLYGON && count === 0)) this.#add(count);
    else if (type === POLYGON) for (let i = 0; i < count; i++) this.#add(this.count());
    else for (let i = 0; i < count; i++) this.#addAll(this.header());
  }

  #add(count: number): void {
    if (this.length === this.#runs.length) this.#runs.push({ start: 0, count: 0, stride: 0, z: 0, m: 0 });
    const run = this.#runs[this.length++];
    run.start = this.#at;
    run.count = count;
    run.stride = 8 * strideOf(this.#layout);
    run.z = hasZ(this.#layout) ? 16 : 0;
    run.m = hasM(this.#layout) ? run.stride - 8 : 0;
    this.#at += count * run.stride;
    this.vertexCount += count;
  }
}
