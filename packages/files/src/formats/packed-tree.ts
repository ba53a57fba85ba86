// An R-tree that is built once, with every node full: the spatial index of FlatGeobuf and of GeoPackage.
import { hilbertOrder } from "./hilbert.js";

/** It meets no box, and adds nothing to one. */
const NO_BOX: Float64Array = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
/** Beyond this, the sums that place a box on the curve could overflow. */
const FARTHEST = 1e300;

/** The box of each feature: minX, minY, maxX and maxY. */
export class Boxes {
  readonly sides: Float64Array;
  #count = 0;

  constructor(capacity: number) {
    this.sides = new Float64Array(4 * capacity);
  }

  add(box: Float64Array = NO_BOX): void {
    const at = 4 * this.#count++;
    for (let i = 0; i < 4; i++) this.sides[at + i] = box[i];
  }

  /** The numbers of the boxes along a Hilbert curve, and then those that have no place on it. */
  order(): Int32Array {
    const { sides } = this;
    const order = new Int32Array(this.#count);
    const others: number[] = [];
    let placed = 0;
    for (let i = 0; i < order.length; i++) {
      const reach = Math.max(-sides[4 * i], -sides[4 * i + 1], sides[4 * i + 2], sides[4 * i + 3]);
      if (Math.abs(reach) < FARTHEST) order[placed++] = i;
      else others.push(i);
    }
    if (others.length === 0) return hilbertOrder(sides.subarray(0, 4 * placed));
    const items = order.subarray(0, placed);
    order.set(hilbertOrder(coversOf(sides, 1, items)).map((i) => items[i]));
    order.set(others, placed);
    return order;
  }
}

/** The box round each run of so many boxes, which are taken in this order or else as they stand. */
function coversOf(sides: Float64Array, runLength: number, order?: Int32Array): Float64Array {
  const count = order?.length ?? sides.length / 4;
  const covers = new Float64Array(4 * Math.ceil(count / runLength));
  for (let at = 0; at < covers.length; at++) covers[at] = NO_BOX[at % 4];
  for (let i = 0; i < count; i++) {
    const from = 4 * (order ? order[i] : i);
    const to = 4 * Math.floor(i / runLength);
    for (let axis = 0; axis < 2; axis++) {
      if (sides[from + axis] < covers[to + axis]) covers[to + axis] = sides[from + axis];
      if (sides[from + axis + 2] > covers[to + axis + 2]) covers[to + axis + 2] = sides[from + axis + 2];
    }
  }
  return covers;
}

/** The boxes of the nodes over at least one feature, level by level from the root. */
export function levelsOver({ sides }: Boxes, order: Int32Array, nodeSize: number): Float64Array[] {
  const levels = [coversOf(sides, nodeSize, order)];
  while (levels[0].length > 4) levels.unshift(coversOf(levels[0], nodeSize));
  return levels;
}
