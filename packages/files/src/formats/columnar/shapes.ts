// Geometries from a column's cells: WKB, WKT, or GeoArrow's nested lists of coordinates.
import { type CoordinateSequence, type Geometry, type Layout, LineString, Point, Polygon } from "@planimeter/core";
import { commonSRID, hasM, hasZ, ordinatesOf, strideOf } from "@planimeter/core/internal";
import { readWKT } from "@planimeter/io";
import { collectionOf, type ReadContext, readRing, WKBParser } from "@planimeter/io/internal";
import { checkCount, malformed } from "./faults.js";

/** The native encodings, with the type code of each and the number of lists round its coordinates. */
export const NATIVE = {
  point: { code: 1, depth: 0 },
  linestring: { code: 2, depth: 1 },
  polygon: { code: 3, depth: 2 },
  multipoint: { code: 4, depth: 1 },
  multilinestring: { code: 5, depth: 2 },
  multipolygon: { code: 6, depth: 3 },
  geometrycollection: { code: 7, depth: 1 },
} as const;
export type NativeEncoding = keyof typeof NATIVE;

export function isNative(encoding: string): encoding is NativeEncoding {
  return Object.hasOwn(NATIVE, encoding);
}

/** The innermost list is a sequence, and a point is a sequence of one. */
export type Parts = CoordinateSequence | Parts[];

/** A native geometry as it is stored. Whether it is one that can exist is not yet known. */
export interface Shape {
  encoding: NativeEncoding;
  layout: Layout;
  parts: Parts | Shape[];
}

export type GeometryCell = Uint8Array | string | Shape;

/** The layout of coordinates whose ordinates have these names, in this order. */
export function layoutNamed(names: readonly string[]): Layout {
  const layout = names.join("").toUpperCase();
  if (/^XYZ?M?$/.test(layout) && layout.length === names.length) return layout as Layout;
  throw malformed(`expected coordinates of x, y and perhaps z and m, found ${names.join(", ") || "none"}`);
}

/** A part or a coordinate. */
export function present<T>(value: T | null): T {
  if (value === null) throw malformed("a geometry has a null inside it");
  return value;
}

function pointsOf(sequence: CoordinateSequence, srid: number): Point[] {
  const { layout } = sequence;
  const [ordinates, stride] = [ordinatesOf(sequence), strideOf(layout)];
  const points: Point[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    const [x, y] = [ordinates[at], ordinates[at + 1]];
    const z = hasZ(layout) ? ordinates[at + 2] : Number.NaN;
    const m = hasM(layout) ? ordinates[at + stride - 1] : Number.NaN;
    const isEmpty = Number.isNaN(x) && Number.isNaN(y) && Number.isNaN(z) && Number.isNaN(m);
    points.push(isEmpty ? Point.empty(layout, srid) : new Point(x, y, z, m, layout, srid));
  }
  return points;
}

function geometryOfShape({ encoding, layout, parts }: Shape, srid: number, closeRings: boolean): Geometry {
  const lineOf = (line: Parts): Geometry => new LineString(line as CoordinateSequence, srid);
  const ringOf = (ring: Parts): CoordinateSequence => readRing(ring as CoordinateSequence, closeRings);
  const polygonOf = (rings: Parts): Geometry => new Polygon((rings as Parts[]).map(ringOf), layout, srid);
  const collect = (members: Geometry[]): Geometry => collectionOf(NATIVE[encoding].code, members, layout, srid);
  switch (encoding) {
    case "point":
      return pointsOf(parts as CoordinateSequence, srid)[0];
    case "linestring":
      return lineOf(parts as Parts);
    case "polygon":
      return polygonOf(parts as Parts);
    case "multipoint":
      return collect(pointsOf(parts as CoordinateSequence, srid));
    case "multilinestring":
      return collect((parts as Parts[]).map(lineOf));
    case "multipolygon":
      return collect((parts as Parts[]).map(polygonOf));
    case "geometrycollection":
      return collect((parts as Shape[]).map((member) => geometryOfShape(member, srid, closeRings)));
  }
}

/** For the cells of one column. */
export function geometryReader(srid: number, context: ReadContext): (cell: GeometryCell) => Geometry {
  // Neighbouring cells share a buffer, and a new view for each would cost more than reading it.
  let view: DataView = new DataView(new ArrayBuffer(0));
  function fromWKB({ buffer, byteOffset, length }: Uint8Array): Geometry {
    if (view.buffer !== buffer) view = new DataView(buffer);
    const parser = new WKBParser(view, byteOffset, byteOffset + length, context);
    const geometry = parser.next(srid);
    checkCount(length, parser.at - byteOffset, "a length of WKB");
    return geometry;
  }
  function fromWKT(text: string): Geometry {
    const geometry = readWKT(text, context);
    return geometry.withSRID(commonSRID(srid, geometry.srid));
  }
  return (cell) => {
    if (typeof cell === "string") return fromWKT(cell);
    return "encoding" in cell ? geometryOfShape(cell, srid, context.closeRings) : fromWKB(cell);
  };
}
