// A tree of boxes over the segments of any number of paths.
//
// Consecutive segments are already neighbours, so within a path the tree needs no sort: it boxes each run of segments
// and then boxes the boxes. Only the roots of the paths are arranged by position.
//
// A node is an opaque number, which the tree's methods explain. Only this file knows how nodes are linked, and only
// this folder knows how their boxes are stored.
import { boxesMeet } from "../numeric/boxes.js";
import { allocateOrdinates, type Ordinates } from "../primitives/ordinates.js";
import { splitAtRank } from "./median-split.js";

/** The most segments in a leaf. The pair search keeps a bit for each of their vertices in one integer. */
export const LONGEST_RUN = 8;
/** The most children of a node. */
const BRANCHES = 4;

/** A node is its offset in the array of boxes and in that of links, each of which has this many numbers for it. */
const NODE_SIZE = 4;
const NODE_BYTES = NODE_SIZE * (Float64Array.BYTES_PER_ELEMENT + Int32Array.BYTES_PER_ELEMENT);

// The links of a node. Its children are stored side by side, so the first and their count share one link.
const CHILDREN = 0;
const FROM = 1;
const TO = 2;
const PATH = 3;
const COUNT_BITS = 3;
const COUNT_MASK = (1 << COUNT_BITS) - 1;

export class SegmentTree {
  /** The X and Y of every vertex. Segment i runs from vertex i to vertex i + 1 of the same path. */
  readonly xy: Float64Array;
  /** The first vertex of each path, and then the number of vertices. Each path has at least two. */
  readonly starts: readonly number[];
  /** For the searches in this folder: each node's minX, minY, maxX and maxY, starting at `boxes[node]`. */
  readonly boxes: Float64Array;
  readonly #links: Int32Array;
  #free = NODE_SIZE;

  /** With no paths, the root is a leaf that has no segments and the null box. */
  constructor(xy: Float64Array, starts: readonly number[], storage?: ArrayBuffer, offset = 0) {
    const nodes = nodeCount(starts);
    const buffer = storage ?? new ArrayBuffer(NODE_BYTES * nodes);
    const length = NODE_SIZE * nodes;
    this.xy = xy;
    this.starts = starts;
    this.boxes = new Float64Array(buffer, offset, length);
    this.#links = new Int32Array(buffer, offset + Float64Array.BYTES_PER_ELEMENT * length, length);
    const pathCount = starts.length - 1;
    if (pathCount === 0) this.#setLeaf(this.root, 0, -1, -1);
    else if (pathCount === 1) this.#buildPath(this.root, 0);
    else {
      const roots = new Array<number>(pathCount);
      const centres = allocateOrdinates(2 * pathCount);
      for (let path = 0; path < pathCount; path++) {
        const root = this.#buildPath(this.#take(1), path);
        roots[path] = root;
        centres[2 * path] = this.boxes[root] + this.boxes[root + 2];
        centres[2 * path + 1] = this.boxes[root + 1] + this.boxes[root + 3];
      }
      this.#buildAbove(this.root, roots, centres, 0, pathCount);
    }
  }

  get root(): number {
    return 0;
  }

  /** The box round every segment. Read only its first four numbers: minX, minY, maxX and maxY. */
  get box(): ArrayLike<number> {
    return this.boxes;
  }

  /** How many slots a table needs to hold something for each node. */
  get slotCount(): number {
    return this.#links.length / NODE_SIZE;
  }

  /** A node's place in such a table. */
  slotOf(node: number): number {
    return node / NODE_SIZE;
  }

  /** A leaf holds one run of consecutive segments, and has no children. */
  isLeaf(node: number): boolean {
    return this.#links[node + CHILDREN] === 0;
  }

  /** A node's children run from this one, by `nextSibling`, while they are less than `childrenEnd`. */
  firstChild(node: number): number {
    return (this.#links[node + CHILDREN] >> COUNT_BITS) * NODE_SIZE;
  }

  nextSibling(child: number): number {
    return child + NODE_SIZE;
  }

  childrenEnd(node: number): number {
    const children = this.#links[node + CHILDREN];
    return ((children >> COUNT_BITS) + (children & COUNT_MASK)) * NODE_SIZE;
  }

  /** The path that a node is part of, or -1 for a node above the paths. */
  pathOf(node: number): number {
    return this.#links[node + PATH];
  }

  /** A node within a path holds the segments from this vertex to its last. Above the paths, it is just some vertex. */
  firstVertex(node: number): number {
    return this.#links[node + FROM];
  }

  lastVertex(node: number): number {
    return this.#links[node + TO];
  }

  /** Whether a node's box meets another: minX, minY, maxX and maxY. */
  meets(node: number, box: ArrayLike<number>): boolean {
    return boxesMeet(this.boxes, node, box, 0);
  }

  #take(count: number): number {
    const first = this.#free;
    this.#free += NODE_SIZE * count;
    return first;
  }

  #buildPath(root: number, path: number): number {
    const from = this.starts[path];
    const to = this.starts[path + 1] - 1;
    let count = Math.ceil((to - from) / LONGEST_RUN);
    let level = count === 1 ? root : this.#take(count);
    for (let i = 0; i < count; i++)
      this.#setLeaf(level + NODE_SIZE * i, from + i * LONGEST_RUN, Math.min(from + (i + 1) * LONGEST_RUN, to), path);
    while (count > 1) {
      const parents = Math.ceil(count / BRANCHES);
      const above = parents === 1 ? root : this.#take(parents);
      for (let i = 0; i < parents; i++) {
        this.#setParent(
          above + NODE_SIZE * i,
          level + NODE_SIZE * BRANCHES * i,
          Math.min(BRANCHES, count - BRANCHES * i),
          path,
        );
      }
      level = above;
      count = parents;
    }
    return root;
  }

  /** Splits by rank, not by position, so that clustered input gives as shallow a tree as even input. */
  #buildAbove(node: number, roots: number[], centres: Ordinates, low: number, high: number): void {
    if (high - low === 1) {
      for (let k = 0; k < NODE_SIZE; k++) {
        this.boxes[node + k] = this.boxes[roots[low] + k];
        this.#links[node + k] = this.#links[roots[low] + k];
      }
      return;
    }
    const count = Math.min(BRANCHES, high - low);
    const cut = (i: number): number => low + Math.floor(((high - low) * i) / count);
    if (high - low > BRANCHES) {
      splitAtRank(roots, centres, low, cut(2), high);
      splitAtRank(roots, centres, low, cut(1), cut(2));
      splitAtRank(roots, centres, cut(2), cut(3), high);
    }
    const first = this.#take(count);
    for (let i = 0; i < count; i++) this.#buildAbove(first + NODE_SIZE * i, roots, centres, cut(i), cut(i + 1));
    this.#setParent(node, first, count, -1);
  }

  #setLeaf(node: number, from: number, to: number, path: number): void {
    const { xy, boxes } = this;
    const links = this.#links;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let i = 2 * from; i <= 2 * to; i += 2) {
      const x = xy[i];
      const y = xy[i + 1];
      if (x < minX) minX = x;
      if (x > maxX) maxX = x;
      if (y < minY) minY = y;
      if (y > maxY) maxY = y;
    }
    boxes[node] = minX;
    boxes[node + 1] = minY;
    boxes[node + 2] = maxX;
    boxes[node + 3] = maxY;
    links[node + CHILDREN] = 0;
    links[node + FROM] = from;
    links[node + TO] = to;
    links[node + PATH] = path;
  }

  #setParent(node: number, first: number, count: number, path: number): void {
    const { boxes } = this;
    const links = this.#links;
    const last = first + NODE_SIZE * (count - 1);
    for (let k = 0; k < NODE_SIZE; k++) boxes[node + k] = boxes[first + k];
    for (let child = first + NODE_SIZE; child <= last; child += NODE_SIZE) {
      if (boxes[child] < boxes[node]) boxes[node] = boxes[child];
      if (boxes[child + 1] < boxes[node + 1]) boxes[node + 1] = boxes[child + 1];
      if (boxes[child + 2] > boxes[node + 2]) boxes[node + 2] = boxes[child + 2];
      if (boxes[child + 3] > boxes[node + 3]) boxes[node + 3] = boxes[child + 3];
    }
    links[node + CHILDREN] = (this.slotOf(first) << COUNT_BITS) | count;
    links[node + FROM] = links[first + FROM];
    links[node + TO] = links[last + TO];
    links[node + PATH] = path;
  }
}

/** A tree over boxes (minX, minY, maxX, maxY). Each is held as its diagonal: a path of one segment. */
export function boxTree(boxes: readonly ArrayLike<number>[]): SegmentTree {
  const xy = new Float64Array(4 * boxes.length);
  for (let i = 0; i < boxes.length; i++) for (let side = 0; side < 4; side++) xy[4 * i + side] = boxes[i][side];
  const starts = [0];
  for (let i = 1; i <= boxes.length; i++) starts.push(2 * i);
  return new SegmentTree(xy, starts);
}

/** The bytes that a tree over these paths needs, for a caller that supplies its storage. */
export function treeByteLength(starts: readonly number[]): number {
  return NODE_BYTES * nodeCount(starts);
}

/** No fewer than the tree will take. Above several paths, it allows two nodes for each. */
function nodeCount(starts: readonly number[]): number {
  const pathCount = starts.length - 1;
  let total = pathCount === 1 ? 0 : 2 * pathCount + 1;
  for (let path = 0; path < pathCount; path++) {
    let count = Math.ceil((starts[path + 1] - 1 - starts[path]) / LONGEST_RUN);
    for (; count > 1; count = Math.ceil(count / BRANCHES)) total += count;
    total++;
  }
  return total;
}
