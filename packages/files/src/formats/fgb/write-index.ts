import { type Boxes, levelsOver } from "../packed-tree.js";
import { NODE_BYTES, USUAL_NODE_SIZE } from "./layout.js";

const CHUNK_NODES = 4096;

/** So many nodes. Each is given its box and its pointer in turn. */
function* nodes(
  count: number,
  sides: Float64Array,
  boxOf: (node: number) => number,
  pointerOf: (node: number) => number,
): Generator<Uint8Array> {
  const view = new DataView(new ArrayBuffer(NODE_BYTES * Math.min(CHUNK_NODES, count)));
  for (let node = 0; node < count; ) {
    const length = NODE_BYTES * Math.min(CHUNK_NODES, count - node);
    for (let at = 0; at < length; at += NODE_BYTES, node++) {
      const box = 4 * boxOf(node);
      for (let side = 0; side < 4; side++) view.setFloat64(at + 8 * side, sides[box + side], true);
      const pointer = pointerOf(node);
      view.setUint32(at + 32, pointer >>> 0, true);
      view.setUint32(at + 36, Math.floor(pointer / 2 ** 32), true);
    }
    yield new Uint8Array(view.buffer, 0, length);
  }
}

/** The packed Hilbert R-tree. A node points to the number of its first child, and a leaf to its feature's offset. */
export function* indexOf(boxes: Boxes, order: Int32Array, sizeOf: (feature: number) => number): Generator<Uint8Array> {
  let firstChild = 0;
  for (const level of levelsOver(boxes, order, USUAL_NODE_SIZE)) {
    firstChild += level.length / 4;
    yield* nodes(
      level.length / 4,
      level,
      (node) => node,
      (node) => firstChild + node * USUAL_NODE_SIZE,
    );
  }
  let end = 0;
  yield* nodes(
    order.length,
    boxes.sides,
    (leaf) => order[leaf],
    (leaf) => {
      const start = end;
      end += sizeOf(order[leaf]);
      return start;
    },
  );
}
