// The values of a vector of any kind.
import { checkCount, malformed } from "../columnar/faults.js";
import type { Cells } from "../columnar/table-reader.js";
import { objectOfEntries, type Place } from "../columnar/values.js";
import { int32, integer, offsetReader, scalarOf } from "./scalars.js";
import type { ArrowField } from "./schema.js";
import { bitAt, isDense, type Vector } from "./vectors.js";

export type Getter<T> = (index: number) => T;

export function nullable<T>({ length, validity }: Vector, get: Getter<T>): Getter<T | null> {
  return (i) => {
    checkCount(i, length - 1, "an index");
    return validity && !bitAt(validity, i) ? null : get(i);
  };
}

/** Gives `take` the part of a list's child that holds each list. */
export function spansOf<T>({ field, buffers, children }: Vector, take: (start: number, end: number) => T): Getter<T> {
  const { kind } = field;
  if (kind !== "Map" && !kind.includes("List")) throw malformed(`expected a list, found a ${kind}`);
  const checked = (start: number, end: number): T =>
    take(checkCount(start, end, "an offset"), checkCount(end, children[0].length, "an offset"));
  if (kind === "FixedSizeList") {
    const size = field.type.int(0, 4);
    return (i) => checked(size * i, size * (i + 1));
  }
  const [[offsets, sizes], at] = [buffers, offsetReader(field)];
  return (i) => checked(at(offsets, i), sizes ? at(offsets, i) + at(sizes, i) : at(offsets, i + 1));
}

export function listsOf<T>(vector: Vector, item: Getter<T>): Getter<T[]> {
  return spansOf(vector, (start, end) => {
    const list: T[] = [];
    for (let i = start; i < end; i++) list.push(item(i));
    return list;
  });
}

/** `member` is given each child of a union, and the code that marks its values. */
export function unionOf<T>(vector: Vector, member: (child: Vector, code: number) => Getter<T>): Getter<T> {
  const { field, buffers, children } = vector;
  const stated = field.type.items(1, 4).map((at) => field.type.view.getInt32(at, true));
  const members = new Map(children.map((child, i) => [stated[i] ?? i, member(child, stated[i] ?? i)]));
  const offsets = isDense(field) ? buffers[1] : undefined;
  return (i) => {
    const get = members.get(buffers[0].getInt8(i));
    if (!get) throw malformed("a union has a value of no type");
    return get(offsets ? offsets.getInt32(4 * i, true) : i);
  };
}

function lookUp({ field, buffers }: Vector, dictionary: readonly Vector[], place: Place): Cells {
  const indices = field.dictionary?.indices;
  const load = indices ? integer(indices).load : int32;
  const pieces = dictionary.map((piece) => ({ length: piece.length, get: cellsOf(piece, place) }));
  return (i) => {
    let index = Number(load(buffers, i));
    for (const { length, get } of pieces) {
      if (index < length) return get(index);
      index -= length;
    }
    throw malformed("an index is beyond the end of its dictionary");
  };
}

function runsOf({ children: [ends, runs] }: Vector, place: Place): Cells {
  const [endOf, get] = [cellsOf(ends, place), cellsOf(runs, place)];
  return (i) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (Number(endOf(middle)) > i) high = middle;
      else low = middle + 1;
    }
    return get(low);
  };
}

function nestedOf(vector: Vector, place: Place): Cells {
  const { field, children } = vector;
  const inner = (child: Vector): Cells => cellsOf(child, { ...place, isNested: true });
  if (field.kind === "Union") return unionOf(vector, inner);
  if (field.kind === "Struct") {
    const members = children.map((child) => [child.field.name, inner(child)] as const);
    return (i) => Object.fromEntries(members.map(([name, get]) => [name, get(i)]));
  }
  if (field.kind !== "Map") return listsOf(vector, inner(children[0]));
  const halves = children[0].children.map(inner);
  const entries = listsOf(vector, (i) => halves.map((get) => get(i)));
  return (i) => objectOfEntries(entries(i));
}

/** The field whose kind says what the values are. */
export function valueField(field: ArrowField): ArrowField {
  return field.kind === "RunEndEncoded" ? valueField(field.children[1]) : field;
}

export function cellsOf(vector: Vector, place: Place): Cells {
  const { field, buffers, dictionary } = vector;
  if (dictionary) return nullable(vector, lookUp(vector, dictionary, place));
  if (field.kind === "RunEndEncoded") return runsOf(vector, place);
  const scalar = scalarOf(field, place);
  if (!scalar) return nullable(vector, nestedOf(vector, place));
  const { load, convert } = scalar;
  return nullable(vector, convert ? (i) => convert(load(buffers, i) as never) : (i) => load(buffers, i));
}
