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

/**
 * Takes two segments, each by its first vertex, and their paths. True stops the search. Where a path repeats a vertex
 * many times, pairs of those zero-length segments are all alike, and most are left out.
 */
export type PairVisitor = (a: number, b: number, pathA: number, pathB: number) => boolean;

/** Visits each pair of a segment of `a` and one of `b` whose boxes meet. True if the visitor stopped it. */
export function somePair(a: SegmentTree, b: SegmentTree, visit: PairVisitor): boolean {
  return boxesMeet(a.boxes, 0, b.boxes, 0) && between(a, 0, b, 0, visit);
}

/** Which pairs a search of one tree leaves out, where that saves time. */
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
  if (isStall(tree, node)) return false;
  if (children === 0) return withinRun(tree, node, visit, changed);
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

/** Whether a node is one vertex of one path over and over, as where a GPS receiver stood still. */
function isStall({ boxes, links }: SegmentTree, node: number): boolean {
  return boxes[node] === boxes[node + 2] && boxes[node + 1] === boxes[node + 3] && links[node + 3] >= 0;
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
  if (isStall(a, nodeA) && isStall(b, nodeB))
    return visit(a.links[nodeA + 1], b.links[nodeB + 1], a.links[nodeA + 3], b.links[nodeB + 3]);
  const p = a.boxes;
  const q = b.boxes;
  const childrenA = a.links[nodeA];
  const childrenB = b.links[nodeB];
  if (childrenA === 0 && childrenB === 0) return betweenRuns(a, nodeA, b, nodeB, visit, isSelf, changed);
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

/** A bit for each segment of a run that has changed. */
function changedIn(changed: Int32Array | undefined, from: number, to: number): number {
  if (!changed) return 255;
  let bits = 0;
  for (let i = from; i < to; i++) bits |= +(changed[i + 1] !== changed[i]) << (i - from);
  return bits;
}

/** Visits segment `i` of `p` with each segment of `q` that `others` has a bit for, counting from `first`, if their boxes meet. */
function visitMeeting(
  p: Float64Array,
  i: number,
  pathA: number,
  q: Float64Array,
  first: number,
  others: number,
  pathB: number,
  visit: PairVisitor,
): boolean {
  // Each end's ordinate is loaded by a computed index, since which is the lesser cannot be predicted.
  const east = +(p[2 * i] < p[2 * i + 2]) << 1;
  const north = +(p[2 * i + 1] < p[2 * i + 3]) << 1;
  const minX = p[2 * i + 2 - east];
  const maxX = p[2 * i + east];
  const minY = p[2 * i + 3 - north];
  const maxY = p[2 * i + 1 + north];
  for (let left = others; left !== 0; left &= left - 1) {
    const j = first + 31 - Math.clz32(left & -left);
    const cx = q[2 * j];
    const cy = q[2 * j + 1];
    const dx = q[2 * j + 2];
    const dy = q[2 * j + 3];
    const apart =
      (+(cx < minX) & +(dx < minX)) |
      (+(cx > maxX) & +(dx > maxX)) |
      (+(cy < minY) & +(dy < minY)) |
      (+(cy > maxY) & +(dy > maxY));
    if (apart === 0 && visit(i, j, pathA, pathB)) return true;
  }
  return false;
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
  changed: Int32Array | undefined,
): boolean {
  const fromA = a.links[nodeA + 1];
  const toA = a.links[nodeA + 2];
  const fromB = b.links[nodeB + 1];
  const toB = b.links[nodeB + 2];
  const changedA = changedIn(changed, fromA, toA);
  const changedB = changedIn(changed, fromB, toB);
  const nearA = segmentsNear(a.xy, fromA, toA, b.boxes, nodeB);
  if (nearA === 0 || ((nearA & changedA) | changedB) === 0) return false;
  const nearB = segmentsNear(b.xy, fromB, toB, a.boxes, nodeA);
  for (let left = nearA; left !== 0; left &= left - 1) {
    const i = fromA + 31 - Math.clz32(left & -left);
    let others = changedA & left & -left ? nearB : nearB & changedB;
    if (isSelf && i + 1 === fromB && !mayFoldBack(a.xy, 2 * fromB)) others &= ~1;
    if (others !== 0 && visitMeeting(a.xy, i, a.links[nodeA + 3], b.xy, fromB, others, b.links[nodeB + 3], visit))
      return true;
  }
  return false;
}

function withinRun(
  { xy, links }: SegmentTree,
  node: number,
  visit: PairVisitor,
  changed: Int32Array | undefined,
): boolean {
  const from = links[node + 1];
  const to = links[node + 2];
  const path = links[node + 3];
  const changedBits = changedIn(changed, from, to);
  // A bit for each vertex at which the run does not keep going the same way, in X and in Y.
  let turnsX = 0;
  let turnsY = 0;
  for (let i = 2 * from + 2, bit = 1; i < 2 * to; i += 2, bit++) {
    turnsX |= +!((xy[i] - xy[i - 2]) * (xy[i + 2] - xy[i]) > 0) << bit;
    turnsY |= +!((xy[i + 1] - xy[i - 1]) * (xy[i + 3] - xy[i + 1]) > 0) << bit;
  }
  // Two segments can meet only if the run turns in both X and Y between them.
  for (let k = 0; ; k++) {
    const aheadX = turnsX >> (k + 1);
    const aheadY = turnsY >> (k + 1);
    if (aheadX === 0 || aheadY === 0) return false;
    const nearest = k + 32 - Math.clz32((aheadX & -aheadX) | (aheadY & -aheadY));
    const others = ((1 << (to - from)) - (1 << nearest)) & ((changedBits >> k) & 1 ? 255 : changedBits);
    if (others !== 0 && visitMeeting(xy, from + k, path, xy, from, others, path, visit)) return true;
  }
}
