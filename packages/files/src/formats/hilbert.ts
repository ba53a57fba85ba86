// An order in which neighbours in the list are neighbours in the plane, found by counting and not by comparing.

/** So few boxes in one cell need no order among themselves. */
const MOST_UNORDERED = 16;
/** A finer grid than 2^10 cells a side would no longer fit the processor's cache. */
const MOST_LEVELS = 10;

/** The numbers of some boxes (minX, minY, maxX, maxY), in the order that a Hilbert curve passes their centres. */
export function hilbertOrder(boxes: Float64Array): Int32Array {
  const order = new Int32Array(boxes.length / 4);
  for (let i = 0; i < order.length; i++) order[i] = i;
  arrange(boxes, order);
  return order;
}

/** Sorts by the cells of a grid with about one for each item. A crowded cell gets a grid of its own, so clusters do no harm. */
function arrange(boxes: Float64Array, items: Int32Array): void {
  if (items.length <= MOST_UNORDERED) return;
  const levels = Math.min(MOST_LEVELS, Math.round(Math.log2(items.length) / 2));
  const cells = cellsOf(boxes, items, levels);
  if (!cells) return;
  // Each cell's entry is first its count, then where it starts, and last where it ends.
  const ends = new Int32Array(4 ** levels);
  for (let i = 0; i < cells.length; i++) ends[cells[i]]++;
  for (let cell = 0, start = 0; cell < ends.length; cell++) {
    const count = ends[cell];
    ends[cell] = start;
    start += count;
  }
  const unsorted = items.slice();
  for (let i = 0; i < cells.length; i++) items[ends[cells[i]]++] = unsorted[i];
  for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++])
    if (ends[cell] - start > MOST_UNORDERED) arrange(boxes, items.subarray(start, ends[cell]));
}

/** The cell of each item, in a square grid round their centres. Undefined if those are all the same. */
function cellsOf(boxes: Float64Array, items: Int32Array, levels: number): Int32Array | undefined {
  // Twice each centre serves as well as the centre.
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const x = boxes[at] + boxes[at + 2];
    const y = boxes[at + 1] + boxes[at + 3];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const size = Math.max(maxX - minX, maxY - minY);
  if (size === 0) return undefined;
  // Just short of the number of columns, so that the last centre is inside the last of them.
  const side = 2 ** levels - 0.01;
  const cells = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const column = ((boxes[at] + boxes[at + 2] - minX) / size) * side;
    const row = ((boxes[at + 1] + boxes[at + 3] - minY) / size) * side;
    cells[i] = placeOnCurve(column | 0, row | 0, levels);
  }
  return cells;
}

/** The curve takes each square's quarters clockwise from the south-west, and runs mirrored through the southern two. */
function placeOnCurve(column: number, row: number, levels: number): number {
  let x = column;
  let y = row;
  let place = 0;
  for (let level = levels - 1; level >= 0; level--) {
    const east = (x >> level) & 1;
    const north = (y >> level) & 1;
    place = (place << 2) | (east << 1) | (east ^ north);
    // In the south X and Y change places, and in the south-east both are reversed too. Masks do it with no branch.
    const change = (x ^ y ^ -east) & (north - 1);
    x ^= change;
    y ^= change;
  }
  return place;
}
