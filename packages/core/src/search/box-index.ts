// A packed tree over many unrelated boxes. It is built in linear time, and takes little more memory than the boxes.
import { boxDistanceSquared } from "../numeric/boxes.js";
import { MinHeap } from "../numeric/heap.js";
import { sortAlongCurve } from "./hilbert.js";
import { Spare } from "./spare.js";

/** The most children of a node. */
const BRANCHES = 8;

const spareQueue = /* @__PURE__ */ new Spare(() => new MinHeap());

/** Looks at items, and lowers `bound` as it finds nearer ones. */
export interface ItemVisitor {
  /** Items whose boxes' squared distance is above this are passed over. */
  bound: number;
  visit(item: number): void;
}

/** Nodes are numbered level by level, with the leaves first and the root last. Each leaf is one item. */
export class BoxIndex {
  readonly #items: Int32Array;
  readonly #itemBoxes: Float64Array;
  // A parent is a node after the leaves, and is counted from there.
  readonly #parentBoxes: Float64Array;
  /** For each parent, its first child. The next entry is where its children end. */
  readonly #children: Int32Array;

  /** Takes over both arrays. An item is the number of a finite box: minX, minY, maxX and maxY. */
  constructor(items: Int32Array, boxes: Float64Array) {
    sortAlongCurve(items, boxes);
    this.#items = items;
    this.#itemBoxes = boxes;
    this.#children = childrenFor(items.length);
    this.#parentBoxes = new Float64Array(4 * (this.#children.length - 1));
    this.#fitParents();
  }

  /** The items whose boxes meet a box, in no order. */
  search(minX: number, minY: number, maxX: number, maxY: number): number[] {
    const items = this.#items;
    const children = this.#children;
    const found: number[] = [];
    for (const pending = items.length > 0 ? [children.length - 2] : []; pending.length > 0; ) {
      const parent = pending.pop() as number;
      const hasLeaves = children[parent] < items.length;
      const boxes = hasLeaves ? this.#itemBoxes : this.#parentBoxes;
      const meeting = hasLeaves ? found : pending;
      for (let node = children[parent], end = children[parent + 1]; node < end; node++) {
        const number = this.#numberOf(node);
        const at = 4 * number;
        // One branch for the four sides, since which of them rules a box out cannot be predicted.
        const apart = +(boxes[at] > maxX) | +(boxes[at + 1] > maxY) | +(boxes[at + 2] < minX) | +(boxes[at + 3] < minY);
        if (apart === 0) meeting.push(number);
      }
    }
    return found;
  }

  /** Shows the visitor every item within its bound of a box, nearest first. */
  visitNear(box: readonly number[], visitor: ItemVisitor): void {
    const leafCount = this.#items.length;
    const children = this.#children;
    const queue = spareQueue.borrow();
    queue.size = 0;
    if (leafCount > 0) queue.push(leafCount + children.length - 2, 0);
    while (queue.size > 0 && queue.leastKey <= visitor.bound) {
      const node = queue.pop();
      const number = this.#numberOf(node);
      if (node < leafCount) {
        visitor.visit(number);
        continue;
      }
      const boxes = this.#boxesOf(children[number]);
      for (let child = children[number]; child < children[number + 1]; child++) {
        const distance = boxDistanceSquared(boxes, 4 * this.#numberOf(child), box[0], box[1], box[2], box[3]);
        if (distance <= visitor.bound) queue.push(child, distance);
      }
    }
    spareQueue.giveBack(queue);
  }

  /** A node's number as an item or as a parent, which is also that of its box. */
  #numberOf(node: number): number {
    return node < this.#items.length ? this.#items[node] : node - this.#items.length;
  }

  #boxesOf(node: number): Float64Array {
    return node < this.#items.length ? this.#itemBoxes : this.#parentBoxes;
  }

  #fitParents(): void {
    for (let parent = 0; parent + 1 < this.#children.length; parent++) this.#fit(parent);
  }

  #fit(parent: number): void {
    const first = this.#children[parent];
    const boxes = this.#boxesOf(first);
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let node = first, end = this.#children[parent + 1]; node < end; node++) {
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

/** The first child of each parent in a packed tree, and then the root. Even one leaf has a parent. */
function childrenFor(leafCount: number): Int32Array {
  const children: number[] = [];
  let start = 0;
  let end = leafCount;
  do {
    for (let child = start; child < end; child += BRANCHES) children.push(child);
    start = end;
    end = leafCount + children.length;
  } while (end - start > 1);
  children.push(start);
  return new Int32Array(children);
}
