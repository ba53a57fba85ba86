// A tree over many unrelated boxes. It is built in about linear time, and takes little more memory than the boxes.
import { boxDistanceSquared } from "../numeric/boxes.js";
import { MinHeap } from "../numeric/heap.js";
import { sortedList } from "../numeric/sorted.js";
import { Quadtree } from "./quadtree.js";
import { Spare } from "./spare.js";

const ROOT = 0;
const NONE = -1;

/** Each level leaves at most three parents waiting and halves a square, which doubles allow about 2,100 times. */
const STACK_SIZE = 8192;
/** For one `search`, which calls nothing: never live across a callback. */
const searchStack = /* @__PURE__ */ new Int32Array(STACK_SIZE);

const spareQueue = /* @__PURE__ */ new Spare(() => new MinHeap());

/** Looks at items, and lowers `bound` as it finds nearer ones. */
export interface ItemVisitor {
  /** Items whose boxes' squared distance is above this are passed over. */
  bound: number;
  visit(item: number): void;
}

/** Its nodes are those of a `Quadtree`: first a leaf for each item, and then the parents. */
export class BoxIndex {
  readonly #items: Int32Array;
  readonly #itemBoxes: Float64Array;
  // A parent is a node after the leaves, and is counted from there.
  readonly #parentBoxes: Float64Array;
  /** For each parent, its first child and the node after its last. */
  readonly #children: readonly number[];
  /** For one `search`. A list that grew anew each time would leave twice its size in garbage. */
  readonly #found: Int32Array;

  /** Takes over both arrays. An item is the number of a finite box: minX, minY, maxX and maxY. */
  constructor(items: Int32Array, boxes: Float64Array) {
    this.#items = items;
    this.#itemBoxes = boxes;
    this.#found = new Int32Array(items.length);
    this.#children = new Quadtree(items, boxes).children;
    this.#parentBoxes = new Float64Array(2 * this.#children.length);
    this.#fitParents();
  }

  /** The items whose boxes meet a box that is widened by `reach`, in rising order. */
  search(box: ArrayLike<number>, reach: number): number[] {
    const minX = box[0] - reach;
    const minY = box[1] - reach;
    const maxX = box[2] + reach;
    const maxY = box[3] + reach;
    const children = this.#children;
    const stack = searchStack;
    const found = this.#found;
    let count = 0;
    stack[0] = ROOT;
    for (let top = 1; top > 0; ) {
      const parent = stack[--top];
      const first = children[2 * parent];
      const boxes = this.#boxesOf(first);
      const bottom = top;
      for (let node = first, end = children[2 * parent + 1]; node < end; node++) {
        const number = this.#numberOf(node);
        const at = 4 * number;
        // Whether a box meets cannot be predicted, so each is written down, and kept only by counting it.
        stack[top] = number;
        top += +(boxes[at] <= maxX) & +(boxes[at + 1] <= maxY) & +(boxes[at + 2] >= minX) & +(boxes[at + 3] >= minY);
      }
      if (first < this.#items.length) while (top > bottom) found[count++] = stack[--top];
    }
    return sortedList(found, count);
  }

  /** Shows the visitor every item within its bound of a box, nearest first. */
  visitNear(box: readonly number[], visitor: ItemVisitor): void {
    const leafCount = this.#items.length;
    const queue = spareQueue.borrow();
    queue.size = 0;
    for (let node = leafCount + ROOT; node !== NONE; ) {
      if (node < leafCount) visitor.visit(this.#items[node]);
      node = node < leafCount ? NONE : this.#expand(node - leafCount, box, visitor, queue);
      if (node === NONE && queue.size > 0 && queue.leastKey <= visitor.bound) node = queue.pop();
    }
    spareQueue.giveBack(queue);
  }

  /** Queues a parent's children. One that is nearer than all in the queue is returned instead, since it is next. */
  #expand(parent: number, box: readonly number[], { bound }: ItemVisitor, queue: MinHeap): number {
    const first = this.#children[2 * parent];
    const boxes = this.#boxesOf(first);
    let nearest = NONE;
    let least = queue.leastKey;
    for (let child = first, end = this.#children[2 * parent + 1]; child < end; child++) {
      const distance = boxDistanceSquared(boxes, 4 * this.#numberOf(child), box[0], box[1], box[2], box[3]);
      if (distance > bound) continue;
      if (distance < least) {
        if (nearest !== NONE) queue.push(nearest, least);
        nearest = child;
        least = distance;
      } else queue.push(child, distance);
    }
    return nearest;
  }

  /** A node's number as an item or as a parent, which is also that of its box. */
  #numberOf(node: number): number {
    return node < this.#items.length ? this.#items[node] : node - this.#items.length;
  }

  #boxesOf(node: number): Float64Array {
    return node < this.#items.length ? this.#itemBoxes : this.#parentBoxes;
  }

  #fitParents(): void {
    for (let parent = (this.#children.length >> 1) - 1; parent >= ROOT; parent--) this.#fit(parent);
  }

  #fit(parent: number): void {
    const first = this.#children[2 * parent];
    const boxes = this.#boxesOf(first);
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let node = first, end = this.#children[2 * parent + 1]; node < end; node++) {
      const at = 4 * this.#numberOf(node);
      minX = Math.min(minX, boxes[at]);
      minY = Math.min(minY, boxes[at + 1]);
      maxX = Math.max(maxX, boxes[at + 2]);
      maxY = Math.max(maxY, boxes[at + 3]);
    }
    const own = this.#parentBoxes;
    own[4 * parent] = minX;
    own[4 * parent + 1] = minY;
    own[4 * parent + 2] = maxX;
    own[4 * parent + 3] = maxY;
  }
}
