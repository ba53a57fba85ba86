// From the content of one record to a geometry.
import {
  type CoordinateSequence,
  type Geometry,
  GeometryError,
  type Layout,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, layoutWith, pointAt } from "@planimeter/core/internal";
import { type ReadContext, readRing } from "@planimeter/io/internal";
import type { Area } from "../../common/options.js";
import { LEAST_MEASURE, MULTIPOINT, NULL_SHAPE, POINT, POLYLINE, type ShapeType } from "./layout.js";
import { nestRings } from "./nesting.js";

const [TYPE_BYTES, BOX_BYTES, RANGE_BYTES] = [4, 32, 16];

/** Where a record's columns of ordinates start in the view. One that it does not have is at 0. */
interface Columns {
  xy: number;
  z: number;
  m: number;
  layout: Layout;
}

function malformed(message: string): GeometryError {
  return new GeometryError("MALFORMED_INPUT", message);
}

/** Reads the records of one file. Its errors have no position. */
export class ShapeReader {
  readonly #type: ShapeType;
  readonly #srid: number;
  readonly #context: ReadContext & { area?: Area };
  #view: DataView = new DataView(new ArrayBuffer(0));
  #end = 0;

  constructor(type: ShapeType, srid: number, context: ReadContext & { area?: Area }) {
    this.#type = type;
    this.#srid = srid;
    this.#context = context;
  }

  /** Undefined for a shape whose box is outside the area that is wanted. */
  read(view: DataView, start: number, length: number): Geometry | null | undefined {
    this.#view = view;
    this.#end = start + length;
    const code = this.#int(start);
    if (code === NULL_SHAPE) return null;
    if (code !== this.#type.code) throw malformed(`expected the shape type ${this.#type.code}, found ${code}`);
    const at = start + TYPE_BYTES;
    if (this.#type.base === POINT) return this.#point(at);
    const count = this.#int(at + BOX_BYTES);
    const { area } = this.#context;
    if (area?.excludes(this.#real(at), this.#real(at + 8), this.#real(at + 16), this.#real(at + 24))) return undefined;
    if (this.#type.base === MULTIPOINT) return this.#points(at + BOX_BYTES + 4, count);
    return this.#parts(at + BOX_BYTES + 8, count, this.#int(at + BOX_BYTES + 4));
  }

  #int(at: number): number {
    if (at + 4 > this.#end) throw malformed("it is too short for a shape");
    return this.#view.getUint32(at, true);
  }

  #real(at: number): number {
    return this.#view.getFloat64(at, true);
  }

  #measure(at: number): number {
    const m = this.#real(at);
    return m < LEAST_MEASURE ? Number.NaN : m;
  }

  /** A type with Z has room for M whether it is used or not, so there it counts only if some vertex has one. */
  #columns(xy: number, count: number, gap: number): Columns {
    const { hasZ, hasM } = this.#type;
    const z = hasZ ? xy + 16 * count + gap : 0;
    const end = hasZ ? z + 8 * count : xy + 16 * count;
    if (end > this.#end) throw malformed(`it is too short for ${count} points`);
    const m = hasM && end + gap + 8 * count <= this.#end ? end + gap : 0;
    let isMeasured = hasM && !hasZ;
    for (let i = 0; m > 0 && i < count && !isMeasured; i++) isMeasured = this.#real(m + 8 * i) >= LEAST_MEASURE;
    return { xy, z, m: isMeasured ? m : 0, layout: layoutWith(hasZ, isMeasured) };
  }

  #point(at: number): Point {
    const { z, m, layout } = this.#columns(at, 1, 0);
    const [x, y] = [this.#real(at), this.#real(at + 8)];
    if (Number.isNaN(x) && Number.isNaN(y)) return Point.empty(layout, this.#srid);
    return new Point(x, y, z ? this.#real(z) : Number.NaN, m ? this.#measure(m) : Number.NaN, layout, this.#srid);
  }

  #sequence({ xy, z, m, layout }: Columns, from: number, to: number): CoordinateSequence {
    const stride = layout.length;
    const ordinates = allocateOrdinates(stride * (to - from));
    for (let i = from, at = 0; i < to; i++, at += stride) {
      ordinates[at] = this.#real(xy + 16 * i);
      ordinates[at + 1] = this.#real(xy + 16 * i + 8);
      if (stride > 2) ordinates[at + stride - 1] = m ? this.#measure(m + 8 * i) : Number.NaN;
      if (z) ordinates[at + 2] = this.#real(z + 8 * i);
    }
    return adoptOrdinates(ordinates, layout);
  }

  #points(at: number, count: number): MultiPoint {
    const columns = this.#columns(at, count, RANGE_BYTES);
    const points = Array.from(this.#sequence(columns, 0, count), (vertex) =>
      pointAt(vertex, columns.layout, this.#srid),
    );
    return new MultiPoint(points, columns.layout, this.#srid);
  }

  #parts(starts: number, partCount: number, count: number): Geometry {
    const columns = this.#columns(starts + 4 * partCount, count, count > 0 ? RANGE_BYTES : 0);
    const parts: CoordinateSequence[] = [];
    if (count > 0 && (partCount === 0 || this.#int(starts) !== 0)) throw malformed("its first point is in no part");
    for (let i = 0; i < partCount; i++) {
      const [from, to] = [this.#int(starts + 4 * i), i + 1 < partCount ? this.#int(starts + 4 * i + 4) : count];
      if (from > to || to > count) throw malformed(`part ${i + 1} runs from point ${from} to point ${to} of ${count}`);
      if (from < to) parts.push(this.#sequence(columns, from, to));
    }
    return this.#type.base === POLYLINE ? this.#lines(parts, columns.layout) : this.#polygons(parts, columns.layout);
  }

  #lines(parts: CoordinateSequence[], layout: Layout): Geometry {
    const lines = parts.map((part) => new LineString(part, this.#srid));
    return lines.length === 1 ? lines[0] : new MultiLineString(lines, layout, this.#srid);
  }

  #polygons(parts: CoordinateSequence[], layout: Layout): Geometry {
    const { closeRings, onLoss } = this.#context;
    const rings = parts.map((part) => readRing(part, closeRings));
    const groups = rings.length === 1 ? [rings] : nestRings(rings, onLoss);
    const polygons = groups.map((group) => new Polygon(group, layout, this.#srid));
    return polygons.length === 1 ? polygons[0] : new MultiPolygon(polygons, layout, this.#srid);
  }
}
