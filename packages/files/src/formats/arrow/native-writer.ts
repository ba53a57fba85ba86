// Geometries of one type and layout as nested lists, with a column for each ordinate.
import type { Layout } from "@planimeter/core";
import { viewOf } from "../columnar/bytes.js";
import { NATIVE, type NativeEncoding } from "../columnar/shapes.js";
import type { StoredGroup } from "../columnar/stored-groups.js";
import type { Body } from "./body.js";
import { int, type NewField } from "./headers.js";

/** A byte order and a type. */
const WKB_HEADER_BYTES = 5;
/** What GeoArrow suggests calling the items of each list, outermost first. */
const ITEMS: Partial<Record<NativeEncoding, string[]>> = {
  linestring: ["vertices"],
  polygon: ["rings", "vertices"],
  multipoint: ["points"],
  multilinestring: ["linestrings", "vertices"],
  multipolygon: ["polygons", "rings", "vertices"],
};

export const DOUBLE = { kind: "Float", type: [int(2, 2)] } satisfies Partial<NewField>;

export function nativeField(name: string, encoding: NativeEncoding, layout: Layout): NewField {
  const ordinates = [...layout.toLowerCase()].map((ordinate) => ({ name: ordinate, ...DOUBLE, isRequired: true }));
  const fieldOf = ([own, ...inner]: string[]): NewField =>
    inner.length === 0
      ? { name: own, kind: "Struct", isRequired: true, children: ordinates }
      : { name: own, kind: "List", isRequired: true, children: [fieldOf(inner)] };
  return { ...fieldOf([name, ...(ITEMS[encoding] ?? [])]), isRequired: false };
}

/** The offsets of each level of lists, and the ordinates, taken from little-endian WKB of the one type. */
class NativeColumns {
  readonly offsets: number[][];
  readonly ordinates: Float64Array[];
  vertices = 0;
  readonly #isMulti: boolean;
  readonly #view: DataView;
  #at = 0;

  constructor(encoding: NativeEncoding, layout: Layout, { shapes, hasShape }: StoredGroup) {
    const mostVertices = Math.floor(shapes.bytes.length / (8 * layout.length)) + hasShape.nulls;
    this.#view = viewOf(shapes.bytes);
    this.offsets = Array.from({ length: NATIVE[encoding].depth }, () => [0]);
    this.ordinates = [...layout].map(() => new Float64Array(mostVertices));
    this.#isMulti = encoding.startsWith("multi");
  }

  /** A null still takes a place, as an empty list or as a point. */
  add(start: number, end: number): void {
    if (end > start) {
      this.#at = start + WKB_HEADER_BYTES;
      this.#addLevel(0);
    } else if (this.offsets.length > 0) this.#endList(0, 0);
    else this.vertices++;
  }

  #endList(level: number, count: number): void {
    const offsets = this.offsets[level];
    offsets.push(offsets[offsets.length - 1] + count);
  }

  #addLevel(level: number): void {
    if (level === this.offsets.length) {
      for (let k = 0; k < this.ordinates.length; k++, this.#at += 8)
        this.ordinates[k][this.vertices] = this.#view.getFloat64(this.#at, true);
      this.vertices++;
      return;
    }
    const count = this.#view.getUint32(this.#at, true);
    this.#at += 4;
    for (let i = 0; i < count; i++) {
      if (level === 0 && this.#isMulti) this.#at += WKB_HEADER_BYTES;
      this.#addLevel(level + 1);
    }
    this.#endList(level, count);
  }
}

export function addNative(body: Body, group: StoredGroup, encoding: NativeEncoding, layout: Layout): void {
  const { length, shapes, hasShape } = group;
  const columns = new NativeColumns(encoding, layout, group);
  for (let i = 0; i < length; i++) columns.add(shapes.offsets[i], shapes.offsets[i + 1]);
  const { offsets, ordinates, vertices } = columns;
  for (const [level, ends] of offsets.entries())
    body.add(level === 0 ? hasShape : ends.length - 1, [new Int32Array(ends)]);
  body.add(offsets.length === 0 ? hasShape : vertices, []);
  for (const column of ordinates) body.add(vertices, [column.subarray(0, vertices)]);
}
