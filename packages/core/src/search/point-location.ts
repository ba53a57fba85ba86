// Where a point lies with respect to an indexed geometry. Every decision is exact.
import { boxHolds } from "../numeric/boxes.js";
import { ON_SEGMENT, onSegment, rayCrossing } from "../numeric/segments.js";
import type { GeometryIndex } from "./geometry-index.js";
import { forEachRunIn } from "./overlaps.js";
import { addRays, compareRayDirections, type Ray, sectorDepths } from "./rays.js";
import type { SegmentTree } from "./segment-tree.js";

/** A location as a number, which is also its row or column in an intersection matrix. */
export type LocationCode = 0 | 1 | 2;
export const INTERIOR = 0;
export const BOUNDARY = 1;
export const EXTERIOR = 2;

/** Each level of a tree leaves at most three nodes waiting, so this is enough for any tree that fits in memory. */
const STACK_SIZE = 512;
const NO_PATH = -1;

// Shared by every query, and never live across a callback: `castRay` takes only numbers and calls no visitor, and
// each of its callers has read what it found before it calls anything else.
const pending = /* @__PURE__ */ new Int32Array(STACK_SIZE);

/** What the last `castRay` found: the rings that have the point inside them, and those that pass through it. */
const enclosing: number[] = [];
const touched: number[] = [];
let enclosingCount = 0;
let touchedCount = 0;

/**
 * Follows a ray east from the point, through the rings whose boxes hold the point: no other ring can enclose it.
 * With `anyPath`, lines and points count as touched too.
 */
function castRay({ tree, paths }: GeometryIndex, x: number, y: number, ignored = NO_PATH, anyPath = false): void {
  const { boxes } = tree;
  enclosingCount = 0;
  touchedCount = 0;
  pending[0] = tree.root;
  for (let top = boxHolds(boxes, tree.root, x, y) ? 1 : 0; top > 0; ) {
    const node = pending[--top];
    const path = tree.pathOf(node);
    if (path < 0) {
      for (
        let child = tree.firstChild(node), end = tree.childrenEnd(node);
        child < end;
        child = tree.nextSibling(child)
      ) {
        if (boxHolds(boxes, child, x, y)) pending[top++] = child;
      }
    } else if ((anyPath || paths[path].polygon >= 0) && path !== ignored) {
      const parity = ringParity(tree, node, x, y, top);
      if (parity === ON_SEGMENT) touched[touchedCount++] = path;
      else if (parity === 1 && paths[path].polygon >= 0) enclosing[enclosingCount++] = path;
    }
  }
}

/** 1 inside the ring under `root`, 0 outside it, or ON_SEGMENT. Uses the stack from `bottom` up. */
function ringParity(tree: SegmentTree, root: number, x: number, y: number, bottom: number): number {
  const { xy, boxes } = tree;
  let parity = 0;
  pending[bottom] = root;
  for (let top = bottom + 1; top > bottom; ) {
    const node = pending[--top];
    if (tree.isLeaf(node)) {
      for (let i = 2 * tree.firstVertex(node), end = 2 * tree.lastVertex(node); i < end; i += 2) {
        const ay = xy[i + 1];
        const by = xy[i + 3];
        if ((ay > y && by > y) || (ay < y && by < y)) continue;
        const crossing = rayCrossing(x, y, xy[i], ay, xy[i + 2], by);
        if (crossing === ON_SEGMENT) return ON_SEGMENT;
        parity ^= crossing & 1;
      }
      continue;
    }
    for (
      let child = tree.firstChild(node), end = tree.childrenEnd(node);
      child < end;
      child = tree.nextSibling(child)
    ) {
      if (boxes[child + 1] > y || boxes[child + 3] < y || boxes[child + 2] < x) continue;
      if (boxes[child] <= x) pending[top++] = child;
      // A run that is wholly to the east crosses an odd number of times just if its ends are on opposite sides.
      else if (xy[2 * tree.firstVertex(child) + 1] > y !== xy[2 * tree.lastVertex(child) + 1] > y) parity ^= 1;
    }
  }
  return parity;
}

/** The rings, but for one, that have the point inside them, and those that pass through it. */
export function ringsAt(
  index: GeometryIndex,
  x: number,
  y: number,
  ignored: number,
): { around: number[]; through: number[] } {
  castRay(index, x, y, ignored);
  return { around: enclosing.slice(0, enclosingCount), through: touched.slice(0, touchedCount) };
}

/** Whether some polygon has the point strictly inside, by the even-odd rule. */
export function isInsideSomePolygon(index: GeometryIndex, x: number, y: number): boolean {
  castRay(index, x, y);
  return someEncloses(index);
}

function someEncloses({ paths }: GeometryIndex): boolean {
  if (enclosingCount === 0 || (enclosingCount === 1 && touchedCount === 0)) return enclosingCount === 1;
  const odd = new Set<number>();
  for (let i = 0; i < enclosingCount; i++)
    if (!odd.delete(paths[enclosing[i]].polygon)) odd.add(paths[enclosing[i]].polygon);
  for (let i = 0; i < touchedCount; i++) odd.delete(paths[touched[i]].polygon);
  return odd.size > 0;
}

/** Whether the point is on or in any part of the geometry. */
export function holdsPoint(index: GeometryIndex, x: number, y: number): boolean {
  castRay(index, x, y, NO_PATH, true);
  return touchedCount > 0 || someEncloses(index);
}

/** The point's location in the union of the polygons, with lines and points ignored. */
export function locateInArea(index: GeometryIndex, x: number, y: number): LocationCode {
  castRay(index, x, y);
  if (touchedCount === 0) return someEncloses(index) ? INTERIOR : EXTERIOR;
  if (!index.mayOverlap) return BOUNDARY;
  return someEncloses(index) || isSurrounded(index, x, y) ? INTERIOR : BOUNDARY;
}

/** Calls `visit` for each segment that passes through the point. */
export function forEachSegmentAt(
  tree: SegmentTree,
  x: number,
  y: number,
  visit: (segment: number, path: number) => void,
): void {
  const { xy } = tree;
  forEachRunIn(tree, [x, y, x, y], (from, to, path) => {
    for (let i = from; i < to; i++)
      if (onSegment(x, y, xy[2 * i], xy[2 * i + 1], xy[2 * i + 2], xy[2 * i + 3])) visit(i, path);
  });
}

/** How many of a path's two ends this segment has at the point. */
export function endsAt({ xy, starts }: SegmentTree, segment: number, path: number, x: number, y: number): number {
  const atStart = segment === starts[path] && xy[2 * segment] === x && xy[2 * segment + 1] === y;
  const atEnd = segment + 2 === starts[path + 1] && xy[2 * segment + 2] === x && xy[2 * segment + 3] === y;
  return Number(atStart) + Number(atEnd);
}

/** The point's location in the whole geometry. Area outranks lines, whose ends follow the mod-2 rule. */
export function locateInGeometry(index: GeometryIndex, x: number, y: number): LocationCode {
  const location = index.hasArea ? locateInArea(index, x, y) : EXTERIOR;
  if (location !== EXTERIOR || (index.hasArea && !index.mayOverlap)) return location;
  let found = false;
  let ends = 0;
  forEachSegmentAt(index.tree, x, y, (segment, path) => {
    found = true;
    ends += endsAt(index.tree, segment, path, x, y);
  });
  return ends % 2 === 1 ? BOUNDARY : found ? INTERIOR : EXTERIOR;
}

/** Whether the polygons whose edges pass through the point together fill every direction from it. */
function isSurrounded(index: GeometryIndex, x: number, y: number): boolean {
  const rays: Ray[] = [];
  forEachSegmentAt(index.tree, x, y, (segment, path) => addRays(rays, index, segment, path, x, y));
  const depths = sectorDepths(rays.sort(compareRayDirections), index);
  return (
    rays.length > 0 &&
    rays.every((ray, i) => depths[i] > 0 || compareRayDirections(ray, rays[(i + 1) % rays.length]) === 0)
  );
}
