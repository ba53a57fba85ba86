// Searches of segment trees for boxes that meet.
import { boxesMeet } from "../numeric/boxes.js";
import { LONGEST_RUN, type SegmentTree } from "./segment-tree.js";

/** Sets of a run's segments are held as bits, with its first segment lowest. This is all of them. */
const WHOLE_RUN = (1 << LONGEST_RUN) - 1;
/** A bit for each side of a box that a vertex can be beyond. */
const ALL_SIDES = 0b1111;

/** Calls `visit` for each run of segments whose box meets `box`. */
export function forEachRunIn(
  tree: SegmentTree,
  box: ArrayLike<number>,
  visit: (from: number, to: number, path: number) => void,
  node = tree.root,
): void {
  if (!tree.meets(node, box)) return;
  if (tree.isLeaf(node) && tree.pathOf(node) >= 0)
    visit(tree.firstVertex(node), tree.lastVertex(node), tree.pathOf(node));
  for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child))
    forEachRunIn(tree, box, visit, child);
}

/** How many paths' boxes meet `box`. */
export function countPathsIn(tree: SegmentTree, box: ArrayLike<number>, node: number = tree.root): number {
  if (!tree.meets(node, box)) return 0;
  if (tree.pathOf(node) >= 0) return 1;
  let count = 0;
  for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child))
    count += countPathsIn(tree, box, child);
  return count;
}

/**
 * Takes two segments, each by its first vertex, and their paths. True stops the search. Where a path repeats a vertex
 * many times, pairs of those zero-length segments are all alike, and most are left out.
 */
export type PairVisitor = (a: number, b: number, pathA: number, pathB: number) => boolean;

/** Visits each pair of a segment of `a` and one of `b` whose boxes meet. True if the visitor stopped it. */
export function somePair(a: SegmentTree, b: SegmentTree, visit: PairVisitor): boolean {
  return a.meets(a.root, b.box) && between(a, a.root, b, b.root, visit);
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
  return within(tree, tree.root, visit, limits ?? {});
}

function within(tree: SegmentTree, node: number, visit: PairVisitor, limits: PairLimits): boolean {
  const { region, changed, isSimple } = limits;
  const { boxes } = tree;
  if (changed && isUnchanged(tree, node, changed)) return false;
  if (isSimple && tree.pathOf(node) >= 0 && isSimple(tree.pathOf(node))) return false;
  if (isStationary(tree, node)) return false;
  if (tree.isLeaf(node)) return withinRun(tree, node, visit, changed);
  for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child)) {
    if (region && !boxesMeet(boxes, child, region, 0)) continue;
    if (within(tree, child, visit, limits)) return true;
    for (let other = tree.nextSibling(child); other < end; other = tree.nextSibling(other)) {
      if (boxesMeet(boxes, child, boxes, other) && between(tree, child, tree, other, visit, true, changed)) return true;
    }
  }
  return false;
}

function isUnchanged(tree: SegmentTree, node: number, changed: Int32Array): boolean {
  return tree.pathOf(node) >= 0 && changed[tree.firstVertex(node)] === changed[tree.lastVertex(node)];
}

/** Whether a node is one vertex of one path over and over, as where a GPS receiver stood still. */
function isStationary(tree: SegmentTree, node: number): boolean {
  const { boxes } = tree;
  return boxes[node] === boxes[node + 2] && boxes[node + 1] === boxes[node + 3] && tree.pathOf(node) >= 0;
}

// The loops below spell out their box tests: they are the hottest in the library.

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
  if (changed && isUnchanged(a, nodeA, changed) && isUnchanged(b, nodeB, changed)) return false;
  if (isStationary(a, nodeA) && isStationary(b, nodeB))
    return visit(a.firstVertex(nodeA), b.firstVertex(nodeB), a.pathOf(nodeA), b.pathOf(nodeB));
  const p = a.boxes;
  const q = b.boxes;
  const isLeafA = a.isLeaf(nodeA);
  const isLeafB = b.isLeaf(nodeB);
  if (isLeafA && isLeafB) return betweenRuns(a, nodeA, b, nodeB, visit, isSelf, changed);
  const splitsA =
    isLeafB ||
    (!isLeafA &&
      p[nodeA + 2] - p[nodeA] + p[nodeA + 3] - p[nodeA + 1] > q[nodeB + 2] - q[nodeB] + q[nodeB + 3] - q[nodeB + 1]);
  const tree = splitsA ? a : b;
  const node = splitsA ? nodeA : nodeB;
  const boxes = splitsA ? p : q;
  const minX = splitsA ? q[nodeB] : p[nodeA];
  const minY = splitsA ? q[nodeB + 1] : p[nodeA + 1];
  const maxX = splitsA ? q[nodeB + 2] : p[nodeA + 2];
  const maxY = splitsA ? q[nodeB + 3] : p[nodeA + 3];
  for (let child = tree.firstChild(node), end = tree.childrenEnd(node); child < end; child = tree.nextSibling(child)) {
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

/** The position of the lowest bit that is set. `bits &= bits - 1` clears that bit. */
function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** A bit for each segment of a run whose box meets the given one. A segment misses if both ends are beyond one side. */
function segmentsNear(xy: Float64Array, from: number, to: number, boxes: Float64Array, node: number): number {
  const minX = boxes[node];
  const minY = boxes[node + 1];
  const maxX = boxes[node + 2];
  const maxY = boxes[node + 3];
  let near = 0;
  for (let i = from, before = ALL_SIDES; i <= to; i++) {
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
  if (!changed) return WHOLE_RUN;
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
    const j = first + lowestBit(left);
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
  const fromA = a.firstVertex(nodeA);
  const toA = a.lastVertex(nodeA);
  const fromB = b.firstVertex(nodeB);
  const toB = b.lastVertex(nodeB);
  const changedA = changedIn(changed, fromA, toA);
  const changedB = changedIn(changed, fromB, toB);
  const nearA = segmentsNear(a.xy, fromA, toA, b.boxes, nodeB);
  if (nearA === 0 || ((nearA & changedA) | changedB) === 0) return false;
  const nearB = segmentsNear(b.xy, fromB, toB, a.boxes, nodeA);
  for (let left = nearA; left !== 0; left &= left - 1) {
    const i = fromA + lowestBit(left);
    let others = (changedA >> (i - fromA)) & 1 ? nearB : nearB & changedB;
    if (isSelf && i + 1 === fromB && !mayFoldBack(a.xy, 2 * fromB)) others &= ~1;
    if (others !== 0 && visitMeeting(a.xy, i, a.pathOf(nodeA), b.xy, fromB, others, b.pathOf(nodeB), visit))
      return true;
  }
  return false;
}

function withinRun(tree: SegmentTree, node: number, visit: PairVisitor, changed: Int32Array | undefined): boolean {
  const { xy } = tree;
  const from = tree.firstVertex(node);
  const to = tree.lastVertex(node);
  const path = tree.pathOf(node);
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
    const nearest = k + 1 + Math.max(lowestBit(aheadX), lowestBit(aheadY));
    const others = ((1 << (to - from)) - (1 << nearest)) & ((changedBits >> k) & 1 ? WHOLE_RUN : changedBits);
    if (others !== 0 && visitMeeting(xy, from + k, path, xy, from, others, path, visit)) return true;
  }
}
