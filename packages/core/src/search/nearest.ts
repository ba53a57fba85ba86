// Branch-and-bound searches of segment trees. Distances here are squared.
import { boxDistanceSquared } from "../numeric/boxes.js";
import { MinHeap } from "../numeric/heap.js";
import { segmentDistanceSquared, segmentsMeet } from "../numeric/segments.js";
import { CHILDREN, childrenEnd, FROM, firstChild, PATH, type SegmentTree, TO } from "./segment-tree.js";

/** Looks at runs of segments, and lowers `bound` as it finds nearer ones. */
export interface RunVisitor {
  /** Runs whose squared distance is above this are passed over. */
  bound: number;
  visit(from: number, to: number, path: number): void;
}

/** Deep enough for any tree that fits in memory. A visitor must not start another search of its own kind. */
const pending = /* @__PURE__ */ new Int32Array(256);
const pendingDistances = /* @__PURE__ */ new Float64Array(256);
const queue = /* @__PURE__ */ new MinHeap();

/** Shows the visitor every run within its bound of a box, strictly nearest first. That suits a costly visitor. */
export function visitNearBox({ boxes, links }: SegmentTree, box: readonly number[], visitor: RunVisitor): void {
  const minX = box[0];
  const minY = box[1];
  const maxX = box[2];
  const maxY = box[3];
  queue.size = 0;
  for (let node = 0; node >= 0; ) {
    const children = links[node + CHILDREN];
    if (children === 0) visitor.visit(links[node + FROM], links[node + TO], links[node + PATH]);
    const { bound } = visitor;
    // The nearest child is usually next, and then need not pass through the queue.
    node = -1;
    let least = queue.leastKey;
    for (let child = firstChild(children), end = childrenEnd(children); child < end; child += 4) {
      const distance = boxDistanceSquared(boxes, child, minX, minY, maxX, maxY);
      if (distance > bound) continue;
      const isNext = distance < least;
      if (!isNext || node >= 0) queue.push(isNext ? node : child, isNext ? least : distance);
      if (!isNext) continue;
      node = child;
      least = distance;
    }
    if (node < 0 && queue.size > 0 && least <= bound) node = queue.pop();
  }
}

/** Shows the visitor every run within its bound of a point, roughly nearest first. Segments below `first` may be left out. */
export function visitNear(tree: SegmentTree, x: number, y: number, visitor: RunVisitor, first = 0): void {
  // Locals, since V8 checks a module's variables and imports each time that a loop reads them.
  const { boxes, links } = tree;
  const nodes = pending;
  const distances = pendingDistances;
  let bound = +visitor.bound;
  nodes[0] = 0;
  distances[0] = 0;
  for (let top = 1; top > 0; ) {
    const node = nodes[--top];
    if (distances[top] > bound) continue;
    const children = links[node];
    if (children === 0) {
      visitor.visit(links[node + FROM], links[node + TO], links[node + PATH]);
      bound = +visitor.bound;
      continue;
    }
    const bottom = top;
    for (let child = (children >> 3) << 2, end = child + 4 * (children & 7); child < end; child += 4) {
      // boxDistanceSquared, written out: V8 does not always inline it, and a call allocates for each double.
      const west = boxes[child] - x;
      const south = boxes[child + 1] - y;
      const east = x - boxes[child + 2];
      const north = y - boxes[child + 3];
      const dx = west + Math.abs(west) + (east + Math.abs(east));
      const dy = south + Math.abs(south) + (north + Math.abs(north));
      const distance = 0.25 * (dx * dx + dy * dy);
      if (distance > bound || (first > 0 && links[child + TO] <= first && links[child + PATH] >= 0)) continue;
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

/** The squared distance from a point to the nearest segment of a tree. */
export function nearestSquared(tree: SegmentTree, x: number, y: number): number {
  const visitor = { bound: Infinity, xy: tree.xy, x, y, visit: lowerBound };
  visitNear(tree, x, y, visitor);
  return visitor.bound;
}

function lowerBound(this: { bound: number; xy: Float64Array; x: number; y: number }, from: number, to: number): void {
  const { xy, x, y } = this;
  for (let i = 2 * from; i < 2 * to; i += 2) {
    const squared = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (squared < this.bound) this.bound = squared;
  }
}

/** The nearest pair of segments, one from each of two trees. */
export class NearestPair {
  /** The squared distance. It is 0 only if the segments meet, which is decided exactly. */
  declare bound: number;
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
    this.#search(0, 0);
  }

  #search(nodeA: number, nodeB: number): void {
    const { boxes: boxesA, links: linksA } = this.#a;
    const { boxes: boxesB, links: linksB } = this.#b;
    const childrenA = linksA[nodeA + CHILDREN];
    const childrenB = linksB[nodeB + CHILDREN];
    if (childrenA === 0 && childrenB === 0) {
      this.#compareRuns(nodeA, nodeB);
      return;
    }
    const splitA = childrenB === 0 || (childrenA !== 0 && halfPerimeter(boxesA, nodeA) > halfPerimeter(boxesB, nodeB));
    const first = firstChild(splitA ? childrenA : childrenB);
    const end = childrenEnd(splitA ? childrenA : childrenB);
    // Nearest first, by selection: there are at most four children.
    for (let visited = 0; this.bound > this.#enough; ) {
      let nearest = -1;
      let least = this.bound;
      for (let child = first; child < end; child += 4) {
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
    const { xy: p, links: linksA } = this.#a;
    const { xy: q, links: linksB } = this.#b;
    for (let i = 2 * linksA[nodeA + FROM]; i < 2 * linksA[nodeA + TO]; i += 2) {
      for (let j = 2 * linksB[nodeB + FROM]; j < 2 * linksB[nodeB + TO]; j += 2) {
        const distance = pairDistanceSquared(p, i, q, j);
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
  return Math.min(endsDistanceSquared(p, i, q, j), endsDistanceSquared(q, j, p, i)) || Number.MIN_VALUE;
}

/** From the nearer end of one segment to another segment. */
function endsDistanceSquared(p: Float64Array, i: number, q: Float64Array, j: number): number {
  return Math.min(
    segmentDistanceSquared(p[i], p[i + 1], q[j], q[j + 1], q[j + 2], q[j + 3]),
    segmentDistanceSquared(p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3]),
  );
}
