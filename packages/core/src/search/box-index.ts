// A packed tree over many unrelated boxes. It is built in linear time, and takes little more memory than the boxes.
import { boxDistanceSquared } from "../numeric/boxes.js";
import { MinHeap } from "../numeric/heap.js";
import { hilbertOrder } from "./hilbert.js";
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

export class BoxIndex {
  /** The item of each leaf. Nodes are numbered level by level, with the leaves first and the root last. */
  readonly #items: Int32Array;
  /** For each node, minX, minY, maxX and maxY. */
  readonly #boxes: Float64Array;
  /** For each node after the leaves, its first child. The next entry is where its children end. */
  readonly #children: number[] = [];
  readonly #root: number;

  /** Items are numbered as their boxes are given: minX, minY, maxX and maxY for each, all finite. */
  constructor(boxes: Float64Array) {
    const items = hilbertOrder(boxes);
    const children = this.#children;
    let start = 0;
    let end = items.length;
    do {
      for (let child = start; child < end; child += BRANCHES) children.push(child);
      [start, end] = [end, items.length + children.length];
    } while (end - start > 1);
    children.push(start);
    this.#items = items;
    this.#root = end - 1;
    this.#boxes = new Float64Array(4 * end);
    this.#fill(boxes);
  }

  /** The items whose boxes meet a box, in no order. */
  search(minX: number, minY: number, maxX: number, maxY: number): number[] {
    const boxes = this.#boxes;
    const items = this.#items;
    const children = this.#children;
    const found: number[] = [];
    for (const pending = items.length > 0 ? [this.#root] : []; pending.length > 0; ) {
      const parent = (pending.pop() as number) - items.length;
      for (let node = children[parent], end = children[parent + 1]; node < end; node++) {
        const at = 4 * node;
        // One branch for the four sides, since which of them rules a box out cannot be predicted.
        if (+(boxes[at] > maxX) | +(boxes[at + 1] > maxY) | +(boxes[at + 2] < minX) | +(boxes[at + 3] < minY)) continue;
        if (node < items.length) found.push(items[node]);
        else pending.push(node);
      }
    }
    return found;
  }

  /** Shows the visitor every item within its bound of a box, nearest first. */
  visitNear(box: readonly number[], visitor: ItemVisitor): void {
    const boxes = this.#boxes;
    const items = this.#items;
    const children = this.#children;
    const queue = spareQueue.borrow();
    queue.size = 0;
    if (items.length > 0) queue.push(this.#root, 0);
    while (queue.size > 0 && queue.leastKey <= visitor.bound) {
      const node = queue.pop();
      if (node < items.length) {
        visitor.visit(items[node]);
        continue;
      }
      const parent = node - items.length;
      for (let child = children[parent]; child < children[parent + 1]; child++) {
        const distance = boxDistanceSquared(boxes, 4 * child, box[0], box[1], box[2], box[3]);
        if (distance <= visitor.bound) queue.push(child, distance);
      }
    }
    spareQueue.giveBack(queue);
  }

  #fill(given: Float64Array): void {
    const boxes = this.#boxes;
    const items = this.#items;
    const children = this.#children;
    for (let leaf = 0; leaf < items.length; leaf++)
      for (let side = 0; side < 4; side++) boxes[4 * leaf + side] = given[4 * items[leaf] + side];
    for (let parent = 0, at = 4 * items.length; at < boxes.length; parent++, at += 4) {
      let minX = Infinity;
      let minY = Infinity;
      let maxX = -Infinity;
      let maxY = -Infinity;
      for (let i = 4 * children[parent], end = 4 * children[parent + 1]; i < end; i += 4) {
        if (boxes[i] < minX) minX = boxes[i];
        if (boxes[i + 1] < minY) minY = boxes[i + 1];
        if (boxes[i + 2] > maxX) maxX = boxes[i + 2];
        if (boxes[i + 3] > maxY) maxY = boxes[i + 3];
      }
      boxes[at] = minX;
      boxes[at + 1] = minY;
      boxes[at + 2] = maxX;
      boxes[at + 3] = maxY;
    }
  }
}
