// Branch-and-bound searches of segment trees. Distances here are squared.
import { boxDistanceSquared } from "../numeric/boxes.js";
import { segmentDistanceSquared, segmentsMeet } from "../numeric/segments.js";
import type { SegmentTree } from "./segment-tree.js";

/** Looks at runs of segments, and lowers `bound` as it finds nearer ones. */
export interface RunVisitor {
  /** Runs whose squared distance is above this are passed over. */
  bound: number;
  visit(from: number, to: number, path: number): void;
}

/** Each level of a tree leaves at most three nodes waiting, so this is enough for any tree that fits in memory. */
const STACK_SIZE = 256;

// The stack of the innermost `visitNear`. V8 reads constant arrays faster than borrowed ones, so a search that
// starts inside a visitor, as a user's Metric may, moves the outer search's stack into locals until it is done.
const pendingNodes = /* @__PURE__ */ new Int32Array(STACK_SIZE);
const pendingDistances = /* @__PURE__ */ new Float64Array(STACK_SIZE);
let isStackInUse = false;

/**
 * The share by which a search widens a bound on distance. It is far more than the rounding of a square or a root, so
 * that no close call is settled by the bound, and too little to cost any time.
 */
export const SEARCH_MARGIN = 1e-9;

/** The squared distance given to things that are apart by the exact test, but by less than rounding can show. */
export const BARELY_APART = Number.MIN_VALUE;

/** A distance below this may be lost when it is squared. */
export const LEAST_GAP = 1e-140;

/** Shows the visitor every run within its bound of a point, roughly nearest first. Segments below `first` may be left out. */
export function visitNear(tree: SegmentTree, x: number, y: number, visitor: RunVisitor, first = 0): void {
  if (isStackInUse) {
    visitNearNested(tree, x, y, visitor, first);
    return;
  }
  isStackInUse = true;
  try {
    descend(tree, x, y, visitor, first);
  } finally {
    isStackInUse = false;
  }
}

function visitNearNested(tree: SegmentTree, x: number, y: number, visitor: RunVisitor, first: number): void {
  const outerNodes = pendingNodes.slice();
  const outerDistances = pendingDistances.slice();
  try {
    descend(tree, x, y, visitor, first);
  } finally {
    pendingNodes.set(outerNodes);
    pendingDistances.set(outerDistances);
  }
}

function descend(tree: SegmentTree, x: number, y: number, visitor: RunVisitor, first: number): void {
  // Locals, since V8 checks a module's variables each time that a loop reads them.
  const { boxes } = tree;
  const nodes = pendingNodes;
  const distances = pendingDistances;
  // The plus lets V8 keep the bound as a bare double.
  let bound = +visitor.bound;
  nodes[0] = tree.root;
  distances[0] = 0;
  for (let top = 1; top > 0; ) {
    const node = nodes[--top];
    if (distances[top] > bound) continue;
    if (tree.isLeaf(node)) {
      visitor.visit(tree.firstVertex(node), tree.lastVertex(node), tree.pathOf(node));
      bound = +visitor.bound;
      continue;
    }
    const bottom = top;
    for (
      let child = tree.firstChild(node), end = tree.childrenEnd(node);
      child < end;
      child = tree.nextSibling(child)
    ) {
      // boxDistanceSquared, written out: V8 does not always inline it, and a call allocates for each double.
      const west = boxes[child] - x;
      const south = boxes[child + 1] - y;
      const east = x - boxes[child + 2];
      const north = y - boxes[child + 3];
      const dx = west + Math.abs(west) + (east + Math.abs(east));
      const dy = south + Math.abs(south) + (north + Math.abs(north));
      // Adding its own size doubles a positive gap and cancels a negative one, with no branch.
      const distance = 0.25 * (dx * dx + dy * dy);
      if (distance > bound || (first > 0 && tree.lastVertex(child) <= first && tree.pathOf(child) >= 0)) continue;
      // The nearest child stays on top. Sorting the others would cost more than it saves.
      let at = top++;
      if (at > bottom && distances[at - 1] < distance) {
        nodes[at] = nodes[at - 1];
        distances[at] = distances[at - 1];
        at--;
      }
      nodes[at] = child;
      distances[at] = distance;
    }
  }
}

/** The squared distance from a point to the nearest segment of a tree, or `enough` if some segment is as near as that. */
export function nearestSquared(tree: SegmentTree, x: number, y: number, enough = 0): number {
  const nearest = new NearestSegment(tree, x, y, enough);
  visitNear(tree, x, y, nearest);
  return Math.max(nearest.bound, enough);
}

class NearestSegment implements RunVisitor {
  bound = Infinity;
  readonly #xy: Float64Array;
  // These start as numbers, so that V8 stores them as doubles.
  readonly #x: number = Number.NaN;
  readonly #y: number = Number.NaN;
  readonly #enough: number = Number.NaN;

  constructor(tree: SegmentTree, x: number, y: number, enough: number) {
    this.#enough = enough;
    this.#xy = tree.xy;
    this.#x = x;
    this.#y = y;
  }

  visit(from: number, to: number): void {
    const xy = this.#xy;
    const x = this.#x;
    const y = this.#y;
    let least = this.bound;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (squared < least) least = squared;
    }
    // No box is within a negative bound, so the search ends.
    this.bound = least <= this.#enough ? -1 : least;
  }
}

/** The nearest pair of segments, one from each of two trees. */
export class NearestPair {
  /** The squared distance. It is 0 only if the segments meet, which is decided exactly. */
  bound = Infinity;
  segmentA = -1;
  segmentB = -1;
  readonly #a: SegmentTree;
  readonly #b: SegmentTree;
  readonly #enough: number;

  /** Looks only below the squared distance `limit`, and stops at a pair that is as near as `enough`. */
  constructor(a: SegmentTree, b: SegmentTree, limit = Infinity, enough = 0) {
    this.bound = limit;
    this.#a = a;
    this.#b = b;
    this.#enough = enough;
    this.#search(a.root, b.root);
  }

  #search(nodeA: number, nodeB: number): void {
    const boxesA = this.#a.boxes;
    const boxesB = this.#b.boxes;
    const isLeafA = this.#a.isLeaf(nodeA);
    const isLeafB = this.#b.isLeaf(nodeB);
    if (isLeafA && isLeafB) {
      this.#compareRuns(nodeA, nodeB);
      return;
    }
    const splitA = isLeafB || (!isLeafA && halfPerimeter(boxesA, nodeA) > halfPerimeter(boxesB, nodeB));
    const tree = splitA ? this.#a : this.#b;
    const first = tree.firstChild(splitA ? nodeA : nodeB);
    const end = tree.childrenEnd(splitA ? nodeA : nodeB);
    // Nearest first, by selection: there are at most four children.
    for (let visited = 0; this.bound > this.#enough; ) {
      let nearest = -1;
      let least = this.bound;
      for (let child = first; child < end; child = tree.nextSibling(child)) {
        if (visited & (1 << (child - first))) continue;
        const b = splitA ? nodeB : child;
        const distance = boxDistanceSquared(
          boxesA,
          splitA ? child : nodeA,
          boxesB[b],
          boxesB[b + 1],
          boxesB[b + 2],
          boxesB[b + 3],
        );
        if (distance >= least) continue;
        least = distance;
        nearest = child;
      }
      if (nearest < 0) return;
      visited |= 1 << (nearest - first);
      this.#search(splitA ? nearest : nodeA, splitA ? nodeB : nearest);
    }
  }

  #compareRuns(nodeA: number, nodeB: number): void {
    const a = this.#a;
    const b = this.#b;
    for (let i = 2 * a.firstVertex(nodeA); i < 2 * a.lastVertex(nodeA); i += 2) {
      for (let j = 2 * b.firstVertex(nodeB); j < 2 * b.lastVertex(nodeB); j += 2) {
        const distance = pairDistanceSquared(a.xy, i, b.xy, j);
        if (distance >= this.bound) continue;
        this.bound = distance;
        this.segmentA = i >> 1;
        this.segmentB = j >> 1;
      }
    }
  }
}

function halfPerimeter(boxes: Float64Array, node: number): number {
  return boxes[node + 2] - boxes[node] + (boxes[node + 3] - boxes[node + 1]);
}

function pairDistanceSquared(p: Float64Array, i: number, q: Float64Array, j: number): number {
  if (segmentsMeet(p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3])) return 0;
  return Math.min(endsDistanceSquared(p, i, q, j), endsDistanceSquared(q, j, p, i)) || BARELY_APART;
}

/** From the nearer end of one segment to another segment. */
function endsDistanceSquared(p: Float64Array, i: number, q: Float64Array, j: number): number {
  return Math.min(
    segmentDistanceSquared(p[i], p[i + 1], q[j], q[j + 1], q[j + 2], q[j + 3]),
    segmentDistanceSquared(p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3]),
  );
}
