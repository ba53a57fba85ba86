// Lists, maps, structures and native geometries, put together again from the levels of their leaves.
import type { CoordinateSequence, Layout } from "@planimeter/core";
import { adoptOrdinates, copyOrdinates } from "@planimeter/core/internal";
import { malformed } from "../columnar/faults.js";
import { layoutNamed, NATIVE, type NativeEncoding, type Parts, present, type Shape } from "../columnar/shapes.js";
import { objectOfEntries } from "../columnar/values.js";
import type { Next } from "./encodings.js";
import type { Leaf } from "./leaf.js";
import { annotationOf, leavesOf, type Node } from "./schema.js";

/** By the number of the leaf. */
export type Leaves = readonly Leaf[];

/** Tells whether a node is missing here, and if so passes the entries that mark that. */
function gapTest(node: Node, leaves: Leaves): () => boolean {
  const own = leavesOf(node).map(({ leaf }) => leaves[leaf]);
  const [first, level] = [own[0], node.definition];
  return () => {
    if (first.definition >= level) return false;
    for (const leaf of own) leaf.skip(level);
    return true;
  };
}

function nullable<T>(node: Node, leaves: Leaves, next: Next<T>): Next<T | null> {
  if (node.element.repetition_type !== "OPTIONAL") return next;
  const isMissing = gapTest(node, leaves);
  return () => (isMissing() ? null : next());
}

/** For a repeated node, whose items `add` puts in the list. */
function repeated<T>(node: Node, leaves: Leaves, add: (list: T[]) => unknown): Next<T[]> {
  const [isEmpty, first] = [gapTest(node, leaves), leaves[node.leaf]];
  return () => {
    const list: T[] = [];
    if (isEmpty()) return list;
    do add(list);
    while (first.repetition === node.repetition);
    return list;
  };
}

function listOf<T>(node: Node, leaves: Leaves, item: Next<T>): Next<T[]> {
  return repeated(node, leaves, (list) => list.push(item()));
}

function repeatedChild({ children }: Node): Node | undefined {
  return children.length === 1 && children[0].element.repetition_type === "REPEATED" ? children[0] : undefined;
}

/** The repeated node of a list wraps its item, but with older writers it is the item. */
function itemOf(list: Node, inner: Node): Node {
  const { name } = inner.element;
  const isItem = inner.children.length !== 1 || name === "array" || name === `${list.element.name}_tuple`;
  return isItem || repeatedChild(inner) ? inner : inner.children[0];
}

/** For a node that is known to be there. */
function contentOf(node: Node, leaves: Leaves): Next<unknown> {
  const leaf = leaves[node.leaf];
  if (node.children.length === 0) return () => leaf.take();
  const [inner, annotation] = [repeatedChild(node), annotationOf(node.element)];
  if (inner && annotation === "LIST") {
    const item = itemOf(node, inner);
    return listOf(inner, leaves, item === inner ? contentOf(item, leaves) : valuesOf(item, leaves));
  }
  if (inner?.children.length && annotation?.startsWith("MAP")) {
    const halves = inner.children.map((child) => valuesOf(child, leaves));
    const entries = listOf(inner, leaves, () => halves.map((next) => next()));
    return () => objectOfEntries(entries());
  }
  const members = node.children.map((child) => [child.element.name, valuesOf(child, leaves)] as const);
  return () => Object.fromEntries(members.map(([name, next]) => [name, next()]));
}

export function valuesOf(node: Node, leaves: Leaves): Next<unknown> {
  const content = contentOf(node, leaves);
  return node.element.repetition_type === "REPEATED" ? listOf(node, leaves, content) : nullable(node, leaves, content);
}

/** For a node that is known to be there, with so many lists between it and the coordinates. */
function partsOf(node: Node, depth: number, leaves: Leaves, layout: Layout): Next<Parts> {
  const sequenceOf = (ordinates: number[]): CoordinateSequence =>
    adoptOrdinates(copyOrdinates(ordinates, 0, ordinates.length), layout);
  const inner = repeatedChild(node);
  if (Boolean(inner) !== depth > 0) throw malformed("a column's lists do not match its encoding");
  const item = inner ? itemOf(node, inner) : node;
  if (inner && depth > 1) {
    const part = nullable(item, leaves, partsOf(item, depth - 1, leaves, layout));
    return listOf(inner, leaves, () => present(part()));
  }
  const ordinates = item.children.map((child) => valuesOf(child, leaves) as Next<number | null>);
  if (ordinates.length !== layout.length || item.children.some(({ element }) => element.type !== "DOUBLE"))
    throw malformed("expected coordinates as a structure of doubles");
  if (!inner) return () => sequenceOf(ordinates.map((next) => present(next())));
  const flat = repeated<number>(inner, leaves, (list) => {
    for (const next of ordinates) list.push(present(next()));
  });
  return () => sequenceOf(flat());
}

export function shapesOf(node: Node, encoding: NativeEncoding, leaves: Leaves): Next<Shape | null> {
  const layout = layoutNamed(leavesOf(node).map(({ element }) => element.name));
  if (encoding === "geometrycollection") throw malformed("GeoParquet has no native encoding of collections");
  const parts = partsOf(node, NATIVE[encoding].depth, leaves, layout);
  return nullable(node, leaves, () => ({ encoding, layout, parts: parts() }));
}
