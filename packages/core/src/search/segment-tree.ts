// A tree of boxes over the segments of any number of paths.
//
// Consecutive segments are already neighbours, so within a path the tree needs no sort: it boxes each run of segments
// and then boxes the boxes. Only the roots of the paths are arranged by position.

const RUN = 8;
const BRANCHES = 4;

// The four links of a node.
/** The first child times 8, plus the number of children. 0 in a leaf. */
export const CHILDREN = 0;
/** The first and last vertex under the node. */
export const FROM = 1;
export const TO = 2;
/** The path that the node is part of, or -1 above the paths. */
export const PATH = 3;

export class SegmentTree {
  /** The X and Y of every vertex. Segment i runs from vertex i to vertex i + 1 of the same path. */
  declare readonly xy: Float64Array;
  /** The first vertex of each path, and then the number of vertices. Each path has at least two. */
  declare readonly starts: readonly number[];
  /** For each node, minX, minY, maxX and maxY. A node is known by its offset here and in `links`; the root is 0. */
  declare readonly boxes: Float64Array;
  declare readonly links: Int32Array;
  #free = 4;

  /** With no paths, the root is a leaf that has no segments and the null box. */
  constructor(xy: Float64Array, starts: readonly number[], storage?: ArrayBuffer, offset = 0) {
    const length = 4 * nodeCount(starts);
    const buffer = storage ?? new ArrayBuffer(12 * length);
    this.xy = xy;
    this.starts = starts;
    this.boxes = new Float64Array(buffer, offset, length);
    this.links = new Int32Array(buffer, offset + 8 * length, length);
    const pathCount = starts.length - 1;
    if (pathCount === 0) this.#setLeaf(0, 0, -1, -1);
    else if (pathCount === 1) this.#buildPath(0, 0);
    else {
      const roots: number[] = [];
      for (let path = 0; path < pathCount; path++) roots.push(this.#buildPath(this.#take(1), path));
      this.#buildAbove(0, roots, 0, pathCount);
    }
  }

  #take(count: number): number {
    this.#free += 4 * count;
    return this.#free - 4 * count;
  }

  #buildPath(root: number, path: number): number {
    const from = this.starts[path];
    const to = this.starts[path + 1] - 1;
    let count = Math.ceil((to - from) / RUN);
    let level = count === 1 ? root : this.#take(count);
    for (let i = 0; i < count; i++)
      this.#setLeaf(level + 4 * i, from + i * RUN, Math.min(from + (i + 1) * RUN, to), path);
    while (count > 1) {
      const parents = Math.ceil(count / BRANCHES);
      const above = parents === 1 ? root : this.#take(parents);
      for (let i = 0; i < parents; i++) {
        this.#setParent(above + 4 * i, level + 4 * BRANCHES * i, Math.min(BRANCHES, count - BRANCHES * i), path);
      }
      level = above;
      count = parents;
    }
    return root;
  }

  /** Splits by rank, not by position, so that clustered input gives as shallow a tree as even input. */
  #buildAbove(node: number, roots: number[], low: number, high: number): void {
    if (high - low === 1) {
      for (let k = 0; k < 4; k++) {
        this.boxes[node + k] = this.boxes[roots[low] + k];
        this.links[node + k] = this.links[roots[low] + k];
      }
      return;
    }
    const count = Math.min(BRANCHES, high - low);
    const cut = (i: number): number => low + Math.floor(((high - low) * i) / count);
    if (high - low > BRANCHES) {
      splitAt(this.boxes, roots, low, cut(2), high);
      splitAt(this.boxes, roots, low, cut(1), cut(2));
      splitAt(this.boxes, roots, cut(2), cut(3), high);
    }
    const first = this.#take(count);
    for (let i = 0; i < count; i++) this.#buildAbove(first + 4 * i, roots, cut(i), cut(i + 1));
    this.#setParent(node, first, count, -1);
  }

  #setLeaf(node: number, from: number, to: number, path: number): void {
    const { xy, boxes, links } = this;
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
    const { boxes, links } = this;
    const last = first + 4 * (count - 1);
    for (let k = 0; k < 4; k++) boxes[node + k] = boxes[first + k];
    for (let child = first + 4; child <= last; child += 4) {
      if (boxes[child] < boxes[node]) boxes[node] = boxes[child];
      if (boxes[child + 1] < boxes[node + 1]) boxes[node + 1] = boxes[child + 1];
      if (boxes[child + 2] > boxes[node + 2]) boxes[node + 2] = boxes[child + 2];
      if (boxes[child + 3] > boxes[node + 3]) boxes[node + 3] = boxes[child + 3];
    }
    links[node + CHILDREN] = 2 * first + count;
    links[node + FROM] = links[first + FROM];
    links[node + TO] = links[last + TO];
    links[node + PATH] = path;
  }
}

/** A tree over boxes (minX, minY, maxX, maxY). Each is held as its diagonal: a path of one segment. */
export function boxTree(boxes: readonly ArrayLike<number>[]): SegmentTree {
  const xy = new Float64Array(4 * boxes.length);
  for (let i = 0; i < xy.length; i++) xy[i] = boxes[i >> 2][i & 3];
  return new SegmentTree(
    xy,
    Array.from({ length: boxes.length + 1 }, (_, i) => 2 * i),
  );
}

export function firstChild(children: number): number {
  return (children >> 3) << 2;
}

/** The node after the last child. */
export function childrenEnd(children: number): number {
  return ((children >> 3) + (children & 7)) << 2;
}

/** The bytes that a tree over these paths needs, for a caller that supplies its storage. */
export function treeByteLength(starts: readonly number[]): number {
  return 48 * nodeCount(starts);
}

function nodeCount(starts: readonly number[]): number {
  const pathCount = starts.length - 1;
  let total = pathCount === 1 ? 0 : 2 * pathCount + 1;
  for (let path = 0; path < pathCount; path++) {
    let count = Math.ceil((starts[path + 1] - 1 - starts[path]) / RUN);
    for (; count > 1; count = Math.ceil(count / BRANCHES)) total += count;
    total++;
  }
  return total;
}

/** Reorders `nodes` so that none before `middle` has its centre beyond one after it, along the longer spread. */
function splitAt(boxes: Float64Array, nodes: number[], start: number, middle: number, end: number): void {
  const centre = (i: number, axis: number): number => boxes[nodes[i] + axis] + boxes[nodes[i] + axis + 2];
  const spread = (axis: number): number => {
    let least = Infinity;
    let most = -Infinity;
    for (let i = start; i < end; i++) {
      least = Math.min(least, centre(i, axis));
      most = Math.max(most, centre(i, axis));
    }
    return most - least;
  };
  const axis = spread(0) >= spread(1) ? 0 : 1;
  let low = start;
  let high = end - 1;
  for (let seed = end; low < high; ) {
    // A pseudo-random pivot, since parts often come sorted or in rows.
    seed = (seed * 48271) % 0x7fffffff;
    const pivot = centre(low + (seed % (high - low + 1)), axis);
    let i = low;
    let j = high;
    while (i <= j) {
      while (centre(i, axis) < pivot) i++;
      while (centre(j, axis) > pivot) j--;
      if (i > j) break;
      const swapped = nodes[i];
      nodes[i++] = nodes[j];
      nodes[j--] = swapped;
    }
    if (middle <= j) high = j;
    else if (middle >= i) low = i;
    else return;
  }
}
