// Searches of segment trees for boxes that meet.
import { boxesMeet } from "../numeric/boxes.js";
import { CHILDREN, childrenEnd, FROM, firstChild, PATH, type SegmentTree, TO } from "./segment-tree.js";

/** Calls `visit` for each run of segments whose box meets `box`. */
export function forEachRunIn(
  tree: SegmentTree,
  box: ArrayLike<number>,
  visit: (from: number, to: number, path: number) => void,
  node = 0,
): void {
  const { boxes, links } = tree;
  if (!boxesMeet(boxes, node, box, 0)) return;
  const children = links[node + CHILDREN];
  if (children === 0 && links[node + PATH] >= 0) visit(links[node + FROM], links[node + TO], links[node + PATH]);
  for (let child = firstChild(children); child < childrenEnd(children); child += 4)
    forEachRunIn(tree, box, visit, child);
}

/** Takes two segments, each by its first vertex, and their paths. True stops the search. */
export type PairVisitor = (a: number, b: number, pathA: number, pathB: number) => boolean;

/** Visits each pair of a segment of `a` and one of `b` whose boxes meet. True if the visitor stopped it. */
export function somePair(a: SegmentTree, b: SegmentTree, visit: PairVisitor): boolean {
  return boxesMeet(a.boxes, 0, b.boxes, 0) && between(a, 0, b, 0, visit);
}

/** Which pairs a search of one tree may leave out. */
export interface PairLimits {
  /** Those that are away from this box. */
  region?: ArrayLike<number>;
  /** Those of two unchanged segments. For each vertex, this is a count that rises with each changed segment before it. */
  changed?: Int32Array;
  /** Those of two segments of a path for which this is true. */
  isSimple?(path: number): boolean;
}

/**
 * Visits each pair of one tree's segments whose boxes meet, once. Consecutive segments of a path, which always touch,
 * are visited only if the second may fold back along the first.
 */
export function somePairWithin(tree: SegmentTree, visit: PairVisitor, limits?: PairLimits): boolean {
  return within(tree, 0, visit, limits ?? {});
}

function within(tree: SegmentTree, node: number, visit: PairVisitor, limits: PairLimits): boolean {
  const { region, changed, isSimple } = limits;
  const { boxes, links } = tree;
  const children = links[node];
  if (changed && isUnchanged(links, node, changed)) return false;
  if (isSimple && links[node + 3] >= 0 && isSimple(links[node + 3])) return false;
  if (children === 0) return withinRun(tree, node, visit);
  for (let child = firstChild(children), end = childrenEnd(children); child < end; child += 4) {
    if (region && !boxesMeet(boxes, child, region, 0)) continue;
    if (within(tree, child, visit, limits)) return true;
    for (let other = child + 4; other < end; other += 4) {
      if (boxesMeet(boxes, child, boxes, other) && between(tree, child, tree, other, visit, true, changed)) return true;
    }
  }
  return false;
}

function isUnchanged(links: Int32Array, node: number, changed: Int32Array): boolean {
  return links[node + 3] >= 0 && changed[links[node + 1]] === changed[links[node + 2]];
}

// The loops below spell out their box tests, and take the links by number: they are the hottest in the library.

/** The nodes' boxes meet. */
function between(
  a: SegmentTree,
  nodeA: number,
  b: SegmentTree,
  nodeB: number,
  visit: PairVisitor,
  isSelf = false,
  changed?: Int32Array,
): boolean {
  if (changed && isUnchanged(a.links, nodeA, changed) && isUnchanged(b.links, nodeB, changed)) return false;
  const p = a.boxes;
  const q = b.boxes;
  const childrenA = a.links[nodeA];
  const childrenB = b.links[nodeB];
  if (childrenA === 0 && childrenB === 0) return betweenRuns(a, nodeA, b, nodeB, visit, isSelf);
  const splitsA =
    childrenB === 0 ||
    (childrenA !== 0 &&
      p[nodeA + 2] - p[nodeA] + p[nodeA + 3] - p[nodeA + 1] > q[nodeB + 2] - q[nodeB] + q[nodeB + 3] - q[nodeB + 1]);
  const children = splitsA ? childrenA : childrenB;
  const boxes = splitsA ? p : q;
  const minX = splitsA ? q[nodeB] : p[nodeA];
  const minY = splitsA ? q[nodeB + 1] : p[nodeA + 1];
  const maxX = splitsA ? q[nodeB + 2] : p[nodeA + 2];
  const maxY = splitsA ? q[nodeB + 3] : p[nodeA + 3];
  for (let child = (children >> 3) << 2, end = child + 4 * (children & 7); child < end; child += 4) {
    if (
      (+(boxes[child] > maxX) |
        +(boxes[child + 1] > maxY) |
        +(boxes[child + 2] < minX) |
        +(boxes[child + 3] < minY)) !==
      0
    )
      continue;
    if (between(a, splitsA ? child : nodeA, b, splitsA ? nodeB : child, visit, isSelf, changed)) return true;
  }
  return false;
}

/** A bit for each segment of a run whose box meets the given one. A segment misses if both ends are beyond one side. */
function segmentsNear(xy: Float64Array, from: number, to: number, boxes: Float64Array, node: number): number {
  const minX = boxes[node];
  const minY = boxes[node + 1];
  const maxX = boxes[node + 2];
  const maxY = boxes[node + 3];
  let near = 0;
  for (let i = from, before = 15; i <= to; i++) {
    const x = xy[2 * i];
    const y = xy[2 * i + 1];
    const beyond = +(x < minX) | (+(y < minY) << 1) | (+(x > maxX) << 2) | (+(y > maxY) << 3);
    near |= +((beyond & before) === 0) << (i - from);
    before = beyond;
  }
  return near >> 1;
}

function segmentBoxesMeet(p: Float64Array, i: number, q: Float64Array, j: number): boolean {
  const ax = p[i];
  const bx = p[i + 2];
  const ay = p[i + 1];
  const by = p[i + 3];
  const xs = +(ax < q[j]) + +(ax < q[j + 2]) + +(bx < q[j]) + +(bx < q[j + 2]);
  const xt = +(ax > q[j]) + +(ax > q[j + 2]) + +(bx > q[j]) + +(bx > q[j + 2]);
  const ys = +(ay < q[j + 1]) + +(ay < q[j + 3]) + +(by < q[j + 1]) + +(by < q[j + 3]);
  const yt = +(ay > q[j + 1]) + +(ay > q[j + 3]) + +(by > q[j + 1]) + +(by > q[j + 3]);
  return ((xs | xt | ys | yt) & 4) === 0;
}

/** False if the path surely goes on the same way in X or in Y through the vertex at offset `i`. */
function mayFoldBack(xy: Float64Array, i: number): boolean {
  return !((xy[i] - xy[i - 2]) * (xy[i + 2] - xy[i]) > 0 || (xy[i + 1] - xy[i - 1]) * (xy[i + 3] - xy[i + 1]) > 0);
}

function betweenRuns(
  a: SegmentTree,
  nodeA: number,
  b: SegmentTree,
  nodeB: number,
  visit: PairVisitor,
  isSelf: boolean,
): boolean {
  const fromA = a.links[nodeA + 1];
  const fromB = b.links[nodeB + 1];
  const nearA = segmentsNear(a.xy, fromA, a.links[nodeA + 2], b.boxes, nodeB);
  if (nearA === 0) return false;
  const nearB = segmentsNear(b.xy, fromB, b.links[nodeB + 2], a.boxes, nodeA);
  for (let leftA = nearA; leftA !== 0; leftA &= leftA - 1) {
    const i = fromA + 31 - Math.clz32(leftA & -leftA);
    for (let leftB = nearB; leftB !== 0; leftB &= leftB - 1) {
      const j = fromB + 31 - Math.clz32(leftB & -leftB);
      const isWanted = isSelf && j === i + 1 ? mayFoldBack(a.xy, 2 * j) : segmentBoxesMeet(a.xy, 2 * i, b.xy, 2 * j);
      if (isWanted && visit(i, j, a.links[nodeA + 3], b.links[nodeB + 3])) return true;
    }
  }
  return false;
}

function withinRun({ xy, links }: SegmentTree, node: number, visit: PairVisitor): boolean {
  const from = links[node + 1];
  const to = links[node + 2];
  const path = links[node + 3];
  // A bit for each vertex at which the run does not keep going the same way, in X and in Y.
  let turnsX = 0;
  let turnsY = 0;
  for (let i = 2 * from + 2, bit = 1; i < 2 * to; i += 2, bit++) {
    turnsX |= +!((xy[i] - xy[i - 2]) * (xy[i + 2] - xy[i]) > 0) << bit;
    turnsY |= +!((xy[i + 1] - xy[i - 1]) * (xy[i + 3] - xy[i + 1]) > 0) << bit;
  }
  // Two segments can meet only if the run turns in both X and Y between them.
  for (let i = from; i < to; i++) {
    const aheadX = turnsX >> (i - from + 1);
    const aheadY = turnsY >> (i - from + 1);
    if (aheadX === 0 || aheadY === 0) break;
    for (let j = i + 32 - Math.clz32((aheadX & -aheadX) | (aheadY & -aheadY)); j < to; j++) {
      if (segmentBoxesMeet(xy, 2 * i, xy, 2 * j) && visit(i, j, path, path)) return true;
    }
  }
  return false;
}
