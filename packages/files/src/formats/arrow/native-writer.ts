// Geometries of one type and layout as nested lists, with a column for each ordinate.
import type { Layout } from "@planimeter/core";
import { NATIVE, type NativeEncoding } from "../columnar/shapes.js";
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
  #view: DataView = new DataView(new ArrayBuffer(0));
  #at = 0;

  constructor(encoding: NativeEncoding, layout: Layout, mostVertices: number) {
    this.offsets = Array.from({ length: NATIVE[encoding].depth }, () => [0]);
    this.ordinates = [...layout].map(() => new Float64Array(mostVertices));
    this.#isMulti = encoding.startsWith("multi");
  }

  /** A null still takes a place, as an empty list or as a point. */
  add(wkb: Uint8Array | null): void {
    if (wkb) {
      if (this.#view.buffer !== wkb.buffer) this.#view = new DataView(wkb.buffer);
      this.#at = wkb.byteOffset + WKB_HEADER_BYTES;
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

export function addNative(
  body: Body,
  shapes: readonly (Uint8Array | null)[],
  encoding: NativeEncoding,
  layout: Layout,
): void {
  const mostVertices = shapes.reduce((sum, wkb) => sum + (wkb ? Math.floor(wkb.length / (8 * layout.length)) : 1), 0);
  const columns = new NativeColumns(encoding, layout, mostVertices);
  for (const wkb of shapes) columns.add(wkb);
  const { offsets, ordinates, vertices } = columns;
  for (const [level, ends] of offsets.entries())
    body.add(ends.length - 1, [new Int32Array(ends)], level === 0 ? shapes : []);
  body.add(vertices, [], offsets.length === 0 ? shapes : []);
  for (const column of ordinates) body.add(vertices, [column.subarray(0, vertices)]);
}
