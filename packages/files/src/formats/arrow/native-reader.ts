// GeoArrow's native encodings. Coordinates go from their columns straight into sequences.
import type { CoordinateSequence, Layout } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, layoutOfCount } from "@planimeter/core/internal";
import { checkCount, malformed } from "../columnar/faults.js";
import { layoutNamed, NATIVE, type NativeEncoding, type Parts, present, type Shape } from "../columnar/shapes.js";
import { type Getter, listsOf, nullable, spansOf, unionOf } from "./cells.js";
import type { ArrowField } from "./schema.js";
import { bitAt, type Vector } from "./vectors.js";

const DOUBLE = 2;
/** By the tens of a union's code. Its units are the type's code. */
const LAYOUTS: readonly Layout[] = ["XY", "XYZ", "XYM", "XYZM"];

/** Interleaved coordinates have a child whose name tells XYM from XYZ. */
function layoutOf({ kind, type, children }: ArrowField): Layout {
  if (kind === "Struct") return layoutNamed(children.map(({ name }) => name));
  const size = kind === "FixedSizeList" ? type.int(0, 4) : 0;
  if (size < 2 || size > 4) throw malformed(`expected coordinates, found a ${kind}`);
  return size === 3 && children[0].name === "xym" ? "XYM" : layoutOfCount(size);
}

/** For the vector of coordinates, which is either a list of each one's ordinates or a column for each ordinate. */
function sequenceReader(vector: Vector, layout: Layout): (start: number, end: number) => CoordinateSequence {
  const { children, length } = vector;
  if (children.some(({ field }) => field.kind !== "Float" || field.type.int(0, 2) !== DOUBLE || field.dictionary))
    throw malformed("expected ordinates as doubles");
  const stride = layout.length;
  const isInterleaved = children.length === 1;
  const step = isInterleaved ? 8 * stride : 8;
  for (const { buffers } of children)
    checkCount(length, Math.floor(buffers[0].byteLength / step), "a count of coordinates");
  const hasNulls = vector.validity !== undefined || children.some(({ validity }) => validity);
  const isWhole = (i: number): boolean =>
    [vector, ...children].every(
      ({ validity }, k) => !validity || bitAt(validity, k > 0 && isInterleaved ? stride * i : i),
    );
  return (start, end) => {
    if (hasNulls) for (let i = start; i < end; i++) present(isWhole(i) || null);
    const ordinates = allocateOrdinates(stride * (end - start));
    for (let k = 0; k < stride; k++) {
      const view = children[isInterleaved ? 0 : k].buffers[0];
      let from = step * start + (isInterleaved ? 8 * k : 0);
      for (let to = k; to < ordinates.length; to += stride, from += step) ordinates[to] = view.getFloat64(from, true);
    }
    return adoptOrdinates(ordinates, layout);
  };
}

function childOf({ field, children }: Vector): Vector {
  if (!field.kind.includes("List") || children.length === 0)
    throw malformed("a column's lists do not match its encoding");
  return children[0];
}

function partsOf(vector: Vector, depth: number, layout: Layout): Getter<Parts> {
  if (depth === 0) {
    const sequenceOf = sequenceReader(vector, layout);
    return (i) => sequenceOf(i, i + 1);
  }
  const child = childOf(vector);
  if (depth === 1) return spansOf(vector, sequenceReader(child, layout));
  const part = nullable(child, partsOf(child, depth - 1, layout));
  return listsOf(vector, (i) => present(part(i)));
}

function mixedShapes(vector: Vector): Getter<Shape | null> {
  if (vector.field.kind !== "Union") throw malformed(`expected a union of geometries, found a ${vector.field.kind}`);
  const member = (child: Vector, code: number): Getter<Shape | null> => {
    const encoding = (Object.keys(NATIVE) as NativeEncoding[]).find((name) => NATIVE[name].code === code % 10);
    if (!encoding) throw malformed(`expected a geometry type, found code ${code}`);
    return shapesOf(child, encoding, LAYOUTS[Math.floor(code / 10)]);
  };
  return nullable(vector, unionOf(vector, member));
}

function collectionsOf(vector: Vector, stated: Layout | undefined): Getter<Shape> {
  const member = mixedShapes(childOf(vector));
  const members = listsOf(vector, (i) => present(member(i)));
  return (i) => {
    const parts = members(i);
    return { encoding: "geometrycollection", layout: stated ?? parts[0]?.layout ?? "XY", parts };
  };
}

/** With no encoding, the vector is a union of them. */
export function shapesOf(vector: Vector, encoding: NativeEncoding | undefined, stated?: Layout): Getter<Shape | null> {
  if (encoding === undefined) return mixedShapes(vector);
  if (encoding === "geometrycollection") return nullable(vector, collectionsOf(vector, stated));
  const { depth } = NATIVE[encoding];
  let coordinates = vector;
  for (let level = 0; level < depth; level++) coordinates = childOf(coordinates);
  const layout = layoutOf(coordinates.field);
  const parts = partsOf(vector, depth, layout);
  return nullable(vector, (i) => ({ encoding, layout, parts: parts(i) }));
}
