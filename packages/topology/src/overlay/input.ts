// One side of an overlay, cut down to what can matter.

import type { Geometry, Point } from "@planimeter/core";
import {
  boxesMeet,
  type GeometryIndex,
  hasInsideOnLeft,
  indexOf,
  narrowest,
  ordinatesOf,
  pointAt,
  type SinglePart,
  SUMMARY,
  strideOf,
} from "@planimeter/core/internal";
import type { Frame } from "../engine/arrangement.js";
import { type InputPath, inputPathsOf, type Operand } from "../engine/linework.js";
import { rootsNear } from "../support/roots.js";
import { validForm, validParts } from "./operands.js";

export interface Input {
  points: readonly Point[];
  paths: readonly InputPath[];
  /** A geometry in which to locate points. */
  whole(): Geometry;
}

/** An index pays for itself on a geometry of this many vertices, if it has this many times as many as the other. */
const FEWEST_INDEXED = 4096;
const LEAST_RATIO = 8;

export function inputOf(parts: readonly SinglePart[], operand: Operand, { layout, srid }: Frame): Input {
  return {
    points: parts.filter((part) => part.type === "Point"),
    paths: inputPathsOf(parts, operand),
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
  const { tree } = index;
  const points: Point[] = [];
  const paths: InputPath[] = [];
  for (const root of rootsNear(tree, box).sort((a, b) => tree.pathOf(a) - tree.pathOf(b))) {
    const { role, sequence } = index.paths[tree.pathOf(root)];
    if (role === "point") points.push(pointAt(sequence.get(0), valid.layout, valid.srid));
    else paths.push(shortened(index, root, box, operand));
  }
  return { points, paths, whole: () => valid };
}

/**
 * A path with a chord in place of each node that is clear of the box. The chord stays within that node's own box,
 * so no winding number changes in the given one.
 */
function shortened(index: GeometryIndex, root: number, box: ArrayLike<number>, operand: Operand): InputPath {
  const { tree } = index;
  const { starts } = tree;
  const path = tree.pathOf(root);
  const { role, sequence } = index.paths[path];
  const source = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const ordinates: number[] = [];
  const keep = (vertex: number): void => {
    for (let k = 0; k < stride; k++) ordinates.push(source[(vertex - starts[path]) * stride + k]);
  };
  const walk = (node: number): void => {
    if (!tree.meets(node, box)) keep(tree.lastVertex(node));
    else if (tree.isLeaf(node))
      for (let vertex = tree.firstVertex(node); vertex < tree.lastVertex(node); vertex++) keep(vertex + 1);
    else
      for (
        let child = tree.firstChild(node), end = tree.childrenEnd(node);
        child < end;
        child = tree.nextSibling(child)
      )
        walk(child);
  };
  keep(starts[path]);
  walk(root);
  const step = role === "line" ? 0 : hasInsideOnLeft(index, path) ? 1 : -1;
  const isSimple = step !== 0 && ordinates.length === source.length;
  return { ordinates, layout: sequence.layout, operand, step, isSimple };
}
