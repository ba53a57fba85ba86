// Branch-and-bound searches of segment trees. Distances here are squared.
import { boxDistanceSquared, boxPointDistanceSquared } from "../numeric/boxes.js";
import { segmentDistanceSquared, segmentsMeet } from "../numeric/segments.js";
import { CHILDREN, childrenEnd, FROM, firstChild, PATH, type SegmentTree, TO } from "./segment-tree.js";

/** Looks at runs of segments, and lowers `bound` as it finds nearer ones. */
export interface RunVisitor {
  /** Runs whose squared distance is above this are passed over. */
  bound: number;
  visit(from: number, to: number, path: number): void;
}

/** Deep enough for any tree that fits in memory. A visitor must not start another search. */
const pending = /* @__PURE__ */ new Int32Array(512);
const pendingDistances = /* @__PURE__ */ new Float64Array(512);

/** Shows the visitor every run within its bound of a point, roughly nearest first. Segments below `first` may be left out. */
export function visitNear(tree: SegmentTree, x: number, y: number, visitor: RunVisitor, first = 0): void {
  const { boxes, links } = tree;
  pending[0] = 0;
  pendingDistances[0] = 0;
  for (let top = 1; top > 0; ) {
    const node = pending[--top];
    const { bound } = visitor;
    if (pendingDistances[top] > bound) continue;
    const children = links[node + CHILDREN];
    if (children === 0) {
      visitor.visit(links[node + FROM], links[node + TO], links[node + PATH]);
      continue;
    }
    const bottom = top;
    for (let child = firstChild(children), end = childrenEnd(children); child < end; child += 4) {
      const distance = boxPointDistanceSquared(boxes, child, x, y);
      if (distance > bound || (first > 0 && links[child + TO] <= first && links[child + PATH] >= 0)) continue;
      let at = top++;
      for (; at > bottom && pendingDistances[at - 1] < distance; at--) {
        pending[at] = pending[at - 1];
        pendingDistances[at] = pendingDistances[at - 1];
      }
      pending[at] = child;
      pendingDistances[at] = distance;
    }
  }
}

/** The nearest segment of a tree to a point. The object can be used again for another point. */
export class NearestSegment implements RunVisitor {
  bound = Infinity;
  segment = -1;
  x = Number.NaN;
  y = Number.NaN;
  readonly #tree: SegmentTree;

  constructor(tree: SegmentTree) {
    this.#tree = tree;
  }

  /** Sets `segment` and its squared distance, `bound`. */
  find(x: number, y: number): this {
    this.bound = Infinity;
    this.x = x;
    this.y = y;
    visitNear(this.#tree, x, y, this);
    return this;
  }

  visit(from: number, to: number): void {
    const { x, y } = this;
    const { xy } = this.#tree;
    let best = this.bound;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      const distance = segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      if (distance >= best) continue;
      best = distance;
      this.segment = i >> 1;
    }
    this.bound = best;
  }
}

/** The nearest pair of segments, one from each of two trees. */
export class NearestPair {
  /** The squared distance. It is 0 only if the segments meet, which is decided exactly. */
  bound: number;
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
        const distance = boxDistanceSquared(boxesA, splitA ? child : nodeA, boxesB, splitA ? nodeB : child);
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

export function halfPerimeter(boxes: Float64Array, node: number): number {
  return boxes[node + 2] - boxes[node] + (boxes[node + 3] - boxes[node + 1]);
}

function pairDistanceSquared(p: Float64Array, i: number, q: Float64Array, j: number): number {
  if (segmentsMeet(p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3])) return 0;
  const least = Math.min(endsDistanceSquared(p, i, q, j), endsDistanceSquared(q, j, p, i));
  return least > 0 ? least : Number.MIN_VALUE;
}

/** From the nearer end of one segment to another segment. */
function endsDistanceSquared(p: Float64Array, i: number, q: Float64Array, j: number): number {
  return Math.min(
    segmentDistanceSquared(p[i], p[i + 1], q[j], q[j + 1], q[j + 2], q[j + 3]),
    segmentDistanceSquared(p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3]),
  );
}
