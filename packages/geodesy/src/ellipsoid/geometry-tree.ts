// Finding, among many geometries, those that may be near another.
import type { Geometry } from "@planimeter/core";
import type { NearSearch, SegmentTree } from "@planimeter/core/internal";
import { BOX_SIZE, bulgeOf, chordBetween, clearBox, includePlace, inSpace, MARGIN, type Vector } from "./space.js";
import { SpaceTree } from "./space-tree.js";
import { EQUATORIAL_RADIUS, POLAR_RADIUS } from "./wgs84.js";

export function indexGeometries(tree: SegmentTree, items: readonly Geometry[]): NearSearch {
  const space = new SpaceTree(tree, (leaf, boxes, at) => enclose(items[tree.pathOf(leaf)], boxes, at));
  return (target, limit, visit) => {
    const visitor = {
      bound: limit,
      visit(leaf: number): void {
        visitor.bound = visit(tree.pathOf(leaf));
      },
    };
    const [low, high] = cornersOf(target);
    space.search(low, high, visitor);
  };
}

function cornersOf(geometry: Geometry): [low: Vector, high: Vector] {
  if (geometry.type === "Point") {
    const place = inSpace(geometry.x, geometry.y);
    return [place, place];
  }
  const box = new Float64Array(BOX_SIZE);
  clearBox(box, 0);
  enclose(geometry, box, 0);
  return [
    { x: box[0], y: box[1], z: box[2] },
    { x: box[3], y: box[4], z: box[5] },
  ];
}

function enclose(geometry: Geometry, boxes: Float64Array, at: number): void {
  if (geometry.type === "Point") {
    includePlace(boxes, at, inSpace(geometry.x, geometry.y), 0);
    return;
  }
  for (const path of geometry.sequences()) {
    let previous: Vector | undefined;
    for (let i = 0; i < path.size; i++) {
      const place = inSpace(path.getX(i), path.getY(i));
      previous ??= place;
      const bulge = bulgeOf(chordBetween(previous, place));
      includePlace(boxes, at, previous, bulge);
      includePlace(boxes, at, place, bulge);
      previous = place;
    }
  }
  if (geometry.dimension === 2) encloseInside(boxes, at);
}

/**
 * The inside of a polygon rises out of its outline's box only where an axis comes through it. An outline that is wholly
 * in one hemisphere has its inside there too, so that takes a box which the axis passes through, on that side.
 */
function encloseInside(boxes: Float64Array, at: number): void {
  const reachesBack = [0, 1, 2].map((axis) => boxes[at + axis] <= MARGIN);
  const reachesOn = [0, 1, 2].map((axis) => boxes[at + 3 + axis] >= -MARGIN);
  const spansCentre = (axis: number): boolean => reachesBack[axis % 3] && reachesOn[axis % 3];
  for (const [axis, radius] of [EQUATORIAL_RADIUS, EQUATORIAL_RADIUS, POLAR_RADIUS].entries()) {
    if (!spansCentre(axis + 1) || !spansCentre(axis + 2)) continue;
    if (reachesBack[axis]) boxes[at + axis] = -radius;
    if (reachesOn[axis]) boxes[at + 3 + axis] = radius;
  }
}
