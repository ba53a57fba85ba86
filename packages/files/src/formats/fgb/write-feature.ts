// From a staged record to a feature of FlatGeobuf.
import { hasM, hasZ } from "@planimeter/core/internal";
import type { Column } from "../../schema/column.js";
import type { FieldType } from "../../schema/field.js";
import type { Schema } from "../../schema/survey.js";
import type { Cursor, RawValue } from "../staging/cursor.js";
import { VertexRuns } from "../staging/vertex-runs.js";
import { COLLECTION, FEATURE, GEOMETRY, MULTI_LINE_STRING, MULTI_POLYGON, POLYGON } from "./layout.js";
import { TableWriter } from "./table-writer.js";

const bit = (slot: number, isSet = true): number => (isSet ? 1 << slot : 0);

export class FeatureWriter {
  readonly #out = new TableWriter();
  readonly #runs = new VertexRuns();
  readonly #columns: readonly Column[];
  /** Those of the file, which a geometry may lack. */
  readonly #hasZ: boolean;
  readonly #hasM: boolean;
  /** Whether only the size is wanted, so that vertices and text need not be copied. */
  #isMeasuring = false;

  constructor({ columns, layout }: Schema) {
    this.#columns = columns;
    this.#hasZ = hasZ(layout);
    this.#hasM = hasM(layout);
  }

  /** The bytes that the feature takes, with its length. All are measured before any is written. */
  measure(record: Cursor): number {
    this.#isMeasuring = true;
    return this.#feature(record, 0);
  }

  /** The target must be a whole buffer, with zeros where the feature goes. */
  write(record: Cursor, target: Uint8Array, start: number): void {
    this.#isMeasuring = false;
    if (this.#out.bytes !== target) this.#out.writeTo(target);
    this.#feature(record, start);
  }

  #feature(record: Cursor, start: number): number {
    const out = this.#out;
    const hasGeometry = record.wkb.length > 0;
    const hasProperties = this.#hasValue(record);
    const table = out.table(
      out.begin(start),
      bit(FEATURE.geometry, hasGeometry) | bit(FEATURE.properties, hasProperties),
    );
    this.#runs.open(record);
    if (hasGeometry) this.#geometry(out.field(table, FEATURE.geometry));
    if (hasProperties) this.#properties(table, record);
    return out.finish();
  }

  #hasValue(record: Cursor): boolean {
    for (let i = 0; i < this.#columns.length; i++) if (record.raw(i) !== null) return true;
    return false;
  }

  /** `from` is the offset that is to lead to it. */
  #geometry(from: number): void {
    const type = this.#runs.header();
    const table = type === MULTI_POLYGON || type === COLLECTION ? this.#parts(from) : this.#vertices(from, type);
    this.#out.view.setUint8(this.#out.field(table, GEOMETRY.type), type);
  }

  #parts(from: number): number {
    const count = this.#runs.count();
    const table = this.#out.table(from, bit(GEOMETRY.type) | bit(GEOMETRY.parts));
    const parts = this.#out.vector(table, GEOMETRY.parts, count, 4);
    for (let i = 0; i < count; i++) this.#geometry(parts + 4 * i);
    return table;
  }

  #vertices(from: number, type: number): number {
    this.#runs.list(type);
    // A lone ring goes without saying. So does a lone line, but GDAL 3.6 does not take it so.
    const hasEnds = type === MULTI_LINE_STRING || (type === POLYGON && this.#runs.length > 1);
    const ordinates = bit(GEOMETRY.xy) | bit(GEOMETRY.z, this.#hasZ) | bit(GEOMETRY.m, this.#hasM);
    const table = this.#out.table(from, bit(GEOMETRY.type) | bit(GEOMETRY.ends, hasEnds) | ordinates);
    if (hasEnds) this.#ends(table);
    this.#xy(table);
    if (this.#hasZ) this.#ordinates(table, "z");
    if (this.#hasM) this.#ordinates(table, "m");
    return table;
  }

  #ends(table: number): void {
    const runs = this.#runs;
    const at = this.#out.vector(table, GEOMETRY.ends, runs.length, 4);
    for (let i = 0, end = 0; i < runs.length; i++) {
      end += runs.run(i).count;
      this.#out.view.setUint32(at + 4 * i, end, true);
    }
  }

  #xy(table: number): void {
    const runs = this.#runs;
    let at = this.#out.vector(table, GEOMETRY.xy, 2 * runs.vertexCount, 8);
    if (this.#isMeasuring) return;
    for (let i = 0; i < runs.length; i++) at = runs.copyXY(runs.run(i), this.#out.view, at);
  }

  #ordinates(table: number, axis: "z" | "m"): void {
    const runs = this.#runs;
    let at = this.#out.vector(table, GEOMETRY[axis], runs.vertexCount, 8);
    if (this.#isMeasuring) return;
    for (let i = 0; i < runs.length; i++) {
      const run = runs.run(i);
      for (let k = 0; k < run.count; k++, at += 8) this.#out.view.setFloat64(at, runs.ordinate(run, k, axis), true);
    }
  }

  /** For each value that is not null, the number of its column and then the value. */
  #properties(table: number, record: Cursor): void {
    const out = this.#out;
    const vector = out.vector(table, FEATURE.properties, 0, 1);
    for (let i = 0; i < this.#columns.length; i++) {
      const value = record.raw(i);
      if (value === null) continue;
      const { type } = this.#columns[i];
      const at = out.extend(2 + sizeOf(type, value));
      if (this.#isMeasuring) continue;
      out.view.setUint16(at, i, true);
      putValue(out, at + 2, type, value);
    }
    out.recount(vector);
  }
}

function sizeOf(type: FieldType, value: NonNullable<RawValue>): number {
  if (typeof value === "object") return 4 + value.length;
  return type === "boolean" ? 1 : type === "integer" ? 4 : 8;
}

function putValue({ bytes, view }: TableWriter, at: number, type: FieldType, value: NonNullable<RawValue>): void {
  if (typeof value === "object") {
    view.setUint32(at, value.length, true);
    value.copyTo(bytes, at + 4);
  } else if (typeof value === "boolean") view.setUint8(at, value ? 1 : 0);
  else if (type === "integer") view.setInt32(at, value as number, true);
  else if (type === "real") view.setFloat64(at, value as number, true);
  else view.setBigInt64(at, BigInt(value), true);
}
