// One side of an overlay, cut down to what can matter.

import type { Geometry, Point } from "@planimeter/core";
import {
  boxesMeet,
  CHILDREN,
  childrenEnd,
  FROM,
  firstChild,
  type GeometryIndex,
  hasInsideOnLeft,
  indexOf,
  narrowest,
  ordinatesOf,
  PATH,
  pointAt,
  type SegmentTree,
  type SinglePart,
  SUMMARY,
  strideOf,
  TO,
} from "@planimeter/core/internal";
import type { Frame } from "../engine/arrangement.js";
import { type Operand, type Strand, strandsOf } from "../engine/linework.js";
import { validForm, validParts } from "./operands.js";

export interface Input {
  points: readonly Point[];
  strands: readonly Strand[];
  /** A geometry in which to locate points. */
  whole(): Geometry;
}

/** An index pays for itself on a geometry of this many vertices, if it has this many times as many as the other. */
const FEWEST_INDEXED = 4096;
const LEAST_RATIO = 8;

export function inputOf(parts: readonly SinglePart[], operand: Operand, { layout, srid }: Frame): Input {
  return {
    points: parts.filter((part) => part.type === "Point"),
    strands: strandsOf(parts, operand),
    whole: () => narrowest(parts, layout, srid),
  };
}

/** An input that is the same as the geometry within the other's box, and may be anything outside it. */
export function inputNear(geometry: Geometry, other: Geometry, operand: Operand, frame: Frame): Input {
  const box = other[SUMMARY];
  if (geometry.numPoints < Math.max(FEWEST_INDEXED, LEAST_RATIO * other.numPoints)) {
    const parts = validParts(geometry).filter((part) => boxesMeet(part[SUMMARY], 0, box, 0));
    return inputOf(parts, operand, frame);
  }
  const valid = validForm(geometry);
  const index = indexOf(valid);
  const { links } = index.tree;
  const points: Point[] = [];
  const strands: Strand[] = [];
  for (const root of rootsNear(index.tree, box, 0).sort((a, b) => links[a + PATH] - links[b + PATH])) {
    const { role, sequence } = index.paths[links[root + PATH]];
    if (role === "point") points.push(pointAt(sequence.get(0), valid.layout, valid.srid));
    else strands.push(shortened(index, root, box, operand));
  }
  return { points, strands, whole: () => valid };
}

/** The top node of each path whose box meets the given one. */
function rootsNear(tree: SegmentTree, box: ArrayLike<number>, node: number, found: number[] = []): number[] {
  if (!boxesMeet(tree.boxes, node, box, 0)) return found;
  const children = tree.links[node + CHILDREN];
  if (tree.links[node + PATH] >= 0) found.push(node);
  else
    for (let child = firstChild(children); child < childrenEnd(children); child += 4)
      rootsNear(tree, box, child, found);
  return found;
}

/**
 * A path with a chord in place of each node that is clear of the box. The chord stays within that node's own box,
 * so no winding number changes in the given one.
 */
function shortened(index: GeometryIndex, root: number, box: ArrayLike<number>, operand: Operand): Strand {
  const { boxes, links, starts } = index.tree;
  const path = links[root + PATH];
  const { role, sequence } = index.paths[path];
  const source = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const ordinates: number[] = [];
  const keep = (vertex: number): void => {
    for (let k = 0; k < stride; k++) ordinates.push(source[(vertex - starts[path]) * stride + k]);
  };
  const walk = (node: number): void => {
    const children = links[node + CHILDREN];
    if (!boxesMeet(boxes, node, box, 0)) keep(links[node + TO]);
    else if (children === 0)
      for (let vertex = links[node + FROM]; vertex < links[node + TO]; vertex++) keep(vertex + 1);
    else for (let child = firstChild(children); child < childrenEnd(children); child += 4) walk(child);
  };
  keep(starts[path]);
  walk(root);
  const step = role === "line" ? 0 : hasInsideOnLeft(index, path) ? 1 : -1;
  const isSimple = step !== 0 && ordinates.length === source.length;
  return { ordinates, layout: sequence.layout, operand, step, isSimple };
}
