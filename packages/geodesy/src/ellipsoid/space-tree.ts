// Boxes in space, hung on the nodes of one of core's trees.
import { MinHeap, type SegmentTree, Spare } from "@planimeter/core/internal";
import { BOX_SIZE, clearBox, includeBox, leastOverSurface, MARGIN, type Vector } from "./space.js";

/** Looks at leaves, and lowers `bound` as it finds nearer things. */
export interface LeafVisitor {
  /** Leaves that are further than this many metres over the surface are passed over. */
  readonly bound: number;
  visit(leaf: number): void;
}

/** A search calls a user's Metric, which may search the same tree. So each search borrows its queue. */
const spareQueue = /* @__PURE__ */ new Spare(() => new MinHeap());

export class SpaceTree {
  /** A node's box starts at `boxAt(node)`. */
  readonly boxes: Float64Array;
  readonly #nodes: SegmentTree;

  /** `encloseLeaf` grows the empty box at `boxes[at]` round what a leaf holds. */
  constructor(nodes: SegmentTree, encloseLeaf: (leaf: number, boxes: Float64Array, at: number) => void) {
    const boxes = new Float64Array(BOX_SIZE * nodes.slotCount);
    this.#nodes = nodes;
    this.boxes = boxes;
    const enclose = (node: number): number => {
      const at = this.boxAt(node);
      clearBox(boxes, at);
      if (nodes.isLeaf(node)) encloseLeaf(node, boxes, at);
      for (
        let child = nodes.firstChild(node), end = nodes.childrenEnd(node);
        child < end;
        child = nodes.nextSibling(child)
      )
        includeBox(boxes, at, boxes, enclose(child));
      return at;
    };
    enclose(nodes.root);
  }

  boxAt(node: number): number {
    return BOX_SIZE * this.#nodes.slotOf(node);
  }

  /**
   * Shows the visitor each leaf within its bound of the box from `low` to `high`, nearest first. Segments below `first`
   * may be left out.
   */
  search(low: Vector, high: Vector, visitor: LeafVisitor, first = 0): void {
    const { boxes } = this;
    const nodes = this.#nodes;
    const { x: minX, y: minY, z: minZ } = low;
    const { x: maxX, y: maxY, z: maxZ } = high;
    const queue = spareQueue.borrow();
    queue.size = 0;
    for (let node = nodes.root; node >= 0; ) {
      if (nodes.isLeaf(node)) visitor.visit(node);
      const furthest = (visitor.bound + MARGIN) ** 2;
      const end = nodes.childrenEnd(node);
      // Gaps are squared. The nearest child is usually next, and then need not pass through the queue.
      let nearest = -1;
      let least = queue.leastKey;
      for (let child = nodes.firstChild(node); child < end; child = nodes.nextSibling(child)) {
        const at = this.boxAt(child);
        const squared =
          outside(boxes[at] - maxX, minX - boxes[at + 3]) ** 2 +
          outside(boxes[at + 1] - maxY, minY - boxes[at + 4]) ** 2 +
          outside(boxes[at + 2] - maxZ, minZ - boxes[at + 5]) ** 2;
        if (squared > furthest || (first > 0 && nodes.pathOf(child) >= 0 && nodes.lastVertex(child) <= first)) continue;
        if (squared <= least) {
          if (nearest >= 0) queue.push(nearest, least);
          nearest = child;
          least = squared;
        } else queue.push(child, squared);
      }
      if (nearest < 0 && queue.size > 0 && leastOverSurface(Math.sqrt(least)) <= visitor.bound) nearest = queue.pop();
      node = nearest;
    }
    spareQueue.giveBack(queue);
  }
}

/** Whichever gap is positive, or 0. Adding its own size doubles a positive gap and cancels a negative one, with no branch. */
function outside(before: number, after: number): number {
  return 0.5 * (before + Math.abs(before) + (after + Math.abs(after)));
}
