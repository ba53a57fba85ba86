// Writing a .shp file and its .shx.
import type { BBox } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { Cursor } from "../staging/cursor.js";
import { type Run, VertexRuns } from "../staging/vertex-runs.js";
import { checkFileSize } from "./faults.js";
import { headerBytes } from "./header.js";
import {
  HEADER_BYTES,
  LEAST_MEASURE,
  MULTIPOINT,
  NULL_SHAPE,
  POINT,
  RECORD_HEAD_BYTES,
  type ShapeType,
  WORD,
} from "./layout.js";

/** What Esri's own programs write for an M that is missing. */
const NO_MEASURE = -Number.MAX_VALUE;
const [TYPE_BYTES, BOX_BYTES, RANGE_BYTES] = [4, 32, 16];
const CHUNK_BYTES = 1 << 18;

type Axis = "z" | "m";
type Range = [least: number, most: number];

/** It is shown every record twice: first to measure it, and then to write it. Rings must already run the right way. */
export class ShapeWriter {
  readonly #type: ShapeType;
  readonly #axes: Axis[];
  readonly #onLoss: LossReporter;
  readonly #runs = new VertexRuns();
  readonly #ranges: Record<Axis, Range> = { z: [Infinity, -Infinity], m: [Infinity, -Infinity] };
  /** Of each record's content. */
  readonly #lengths: Uint32Array;
  #count = 0;
  #size = HEADER_BYTES;
  /** The runs of the latest shape that are not empty, and their vertices. */
  readonly #parts: Run[] = [];
  #partCount = 0;
  #vertexCount = 0;

  constructor(type: ShapeType, count: number, onLoss: LossReporter) {
    this.#type = type;
    this.#axes = (["z", "m"] as const).filter((axis) => (axis === "z" ? type.hasZ : type.hasM));
    this.#lengths = new Uint32Array(count);
    this.#onLoss = onLoss;
  }

  /** The geometry must suit the type. */
  measure(record: Cursor): void {
    const length = TYPE_BYTES + (record.hasBox ? this.#measureShape(record) : 0);
    this.#size += RECORD_HEAD_BYTES + length;
    checkFileSize("shp", this.#size);
    this.#lengths[this.#count++] = length;
  }

  *shp(record: Cursor, extent: BBox | undefined): Generator<Uint8Array> {
    yield this.#header(this.#size, extent);
    let view = new DataView(new ArrayBuffer(0));
    for (let first = 0, next = 0; first < this.#count; first = next) {
      let size = 0;
      while (next < this.#count && size < CHUNK_BYTES) size += RECORD_HEAD_BYTES + this.#lengths[next++];
      if (size > view.byteLength) view = new DataView(new ArrayBuffer(size + CHUNK_BYTES));
      for (let i = first, at = 0; i < next && record.next(); at += RECORD_HEAD_BYTES + this.#lengths[i++])
        this.#putRecord(view, at, i, record);
      yield new Uint8Array(view.buffer, 0, size);
    }
  }

  *shx(extent: BBox | undefined): Generator<Uint8Array> {
    yield this.#header(HEADER_BYTES + RECORD_HEAD_BYTES * this.#count, extent);
    for (let i = 0, offset = HEADER_BYTES; i < this.#count; ) {
      const view = new DataView(new ArrayBuffer(Math.min(CHUNK_BYTES, RECORD_HEAD_BYTES * (this.#count - i))));
      for (let at = 0; at < view.byteLength; at += RECORD_HEAD_BYTES) {
        view.setInt32(at, offset / WORD);
        view.setInt32(at + 4, this.#lengths[i] / WORD);
        offset += RECORD_HEAD_BYTES + this.#lengths[i++];
      }
      yield new Uint8Array(view.buffer);
    }
  }

  #header(size: number, extent: BBox = [0, 0, 0, 0]): Uint8Array {
    const ranges = [...this.#ranges.z, ...this.#ranges.m].map((bound) => (Number.isFinite(bound) ? bound : 0));
    return headerBytes(this.#type.code, size, [...extent, ...ranges]);
  }

  #findParts(record: Cursor): void {
    const runs = this.#runs;
    runs.open(record);
    runs.list(runs.header());
    this.#partCount = 0;
    this.#vertexCount = 0;
    for (let i = 0; i < runs.length; i++) {
      const run = runs.run(i);
      if (run.count === 0 || runs.startsWithNaN(run)) continue;
      this.#parts[this.#partCount++] = run;
      this.#vertexCount += run.count;
    }
  }

  /** Gives the length of all that follows the type. */
  #measureShape(record: Cursor): number {
    this.#findParts(record);
    if (this.#partCount < this.#runs.length)
      this.#onLoss("a shapefile has no place for an empty part of a geometry, so it is left out");
    for (const axis of this.#axes) this.#widen(this.#ranges[axis], axis);
    const { base } = this.#type;
    const ordinates = 8 * this.#vertexCount * (2 + this.#axes.length);
    if (base === POINT) return ordinates;
    const counts = base === MULTIPOINT ? 1 : 2 + this.#partCount;
    return BOX_BYTES + 4 * counts + RANGE_BYTES * this.#axes.length + ordinates;
  }

  #putRecord(view: DataView, start: number, index: number, record: Cursor): void {
    view.setInt32(start, index + 1);
    view.setInt32(start + 4, this.#lengths[index] / WORD);
    view.setInt32(start + RECORD_HEAD_BYTES, record.hasBox ? this.#type.code : NULL_SHAPE, true);
    if (!record.hasBox) return;
    this.#findParts(record);
    let at = start + RECORD_HEAD_BYTES + TYPE_BYTES;
    if (this.#type.base !== POINT) at = this.#putOutline(view, at, record.box);
    for (let i = 0; i < this.#partCount; i++) at = this.#runs.copyXY(this.#parts[i], view, at);
    for (const axis of this.#axes) at = this.#putColumn(view, at, axis);
  }

  /** Like `#putColumn`, it gives the position after what it wrote. */
  #putOutline(view: DataView, start: number, box: Float64Array): number {
    for (let i = 0; i < 4; i++) view.setFloat64(start + 8 * i, box[i], true);
    let at = start + BOX_BYTES;
    const hasParts = this.#type.base !== MULTIPOINT;
    view.setInt32(at, hasParts ? this.#partCount : this.#vertexCount, true);
    if (!hasParts) return at + 4;
    view.setInt32(at + 4, this.#vertexCount, true);
    at += 8;
    for (let i = 0, first = 0; i < this.#partCount; first += this.#parts[i++].count, at += 4)
      view.setInt32(at, first, true);
    return at;
  }

  /** The values of Z or M, after their range unless they are a point's. */
  #putColumn(view: DataView, start: number, axis: Axis): number {
    let at = start;
    if (this.#type.base !== POINT) {
      const [least, most] = this.#widen([Infinity, -Infinity], axis);
      view.setFloat64(at, least > most ? NO_MEASURE : least, true);
      view.setFloat64(at + 8, least > most ? NO_MEASURE : most, true);
      at += RANGE_BYTES;
    }
    for (let i = 0; i < this.#partCount; i++) {
      const part = this.#parts[i];
      for (let k = 0; k < part.count; k++, at += 8) view.setFloat64(at, this.#stored(part, k, axis), true);
    }
    return at;
  }

  /** Makes a range take in the values of the latest shape. */
  #widen(range: Range, axis: Axis): Range {
    for (let i = 0; i < this.#partCount; i++) {
      const part = this.#parts[i];
      for (let k = 0; k < part.count; k++) {
        const value = this.#stored(part, k, axis);
        if (value === NO_MEASURE) continue;
        range[0] = Math.min(range[0], value);
        range[1] = Math.max(range[1], value);
      }
    }
    return range;
  }

  #stored(part: Run, vertex: number, axis: Axis): number {
    const value = this.#runs.ordinate(part, vertex, axis);
    if (Number.isFinite(value) && (axis === "z" || value >= LEAST_MEASURE)) return value;
    if (axis === "z") this.#onLoss("in a shapefile with Z every vertex has one, so 0 is written where there is none");
    else if (!Number.isNaN(value)) this.#onLoss("a shapefile has no place for an M that is infinite or below -1e38");
    return axis === "z" ? 0 : NO_MEASURE;
  }
}
