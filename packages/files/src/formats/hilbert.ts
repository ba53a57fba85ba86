// An order in which neighbours in the list are neighbours in the plane, found by counting and not by comparing.

/** So few boxes in one cell need no order among themselves. */
const MOST_UNORDERED = 16;
/** The grid has 2^15 cells a side, and the 30 bits of a cell's number are sorted 10 at a time. */
const [LEVELS, DIGIT_BITS] = [15, 10];

/** The numbers of some boxes (minX, minY, maxX, maxY), in the order that a Hilbert curve passes their centres. */
export function hilbertOrder(boxes: Float64Array): Int32Array {
  const order = new Int32Array(boxes.length / 4);
  for (let i = 0; i < order.length; i++) order[i] = i;
  arrange(boxes, order);
  return order;
}

/** Sorts by the cells of a grid. A crowded cell gets a grid of its own, so clusters do no harm. */
function arrange(boxes: Float64Array, items: Int32Array): void {
  const cells = items.length > MOST_UNORDERED && cellsOf(boxes, items);
  if (!cells) return;
  for (let shift = 0; shift < 2 * LEVELS; shift += DIGIT_BITS) sortByDigit(cells, items, shift);
  for (let start = 0, end = 0; start < cells.length; start = end) {
    while (end < cells.length && cells[end] === cells[start]) end++;
    if (end - start > MOST_UNORDERED) arrange(boxes, items.subarray(start, end));
  }
}

/** Moves cells and items together. Those with the same digit stay in their order. */
function sortByDigit(cells: Int32Array, items: Int32Array, shift: number): void {
  // Each digit's entry is first its count, and then where its next item goes.
  const places = new Int32Array(1 << DIGIT_BITS);
  const mask = places.length - 1;
  for (let i = 0; i < cells.length; i++) places[(cells[i] >> shift) & mask]++;
  for (let digit = 0, start = 0; digit < places.length; digit++) {
    const count = places[digit];
    places[digit] = start;
    start += count;
  }
  const [oldCells, oldItems] = [cells.slice(), items.slice()];
  for (let i = 0; i < cells.length; i++) {
    const place = places[(oldCells[i] >> shift) & mask]++;
    cells[place] = oldCells[i];
    items[place] = oldItems[i];
  }
}

/** The cell of each item, in a square grid round their centres. Undefined if those are all the same. */
function cellsOf(boxes: Float64Array, items: Int32Array): Int32Array | undefined {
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
  const side = 2 ** LEVELS - 0.01;
  const cells = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const column = ((boxes[at] + boxes[at + 2] - minX) / size) * side;
    const row = ((boxes[at + 1] + boxes[at + 3] - minY) / size) * side;
    cells[i] = placeOnCurve(column | 0, row | 0);
  }
  return cells;
}

/** The curve takes each square's quarters clockwise from the south-west, and runs mirrored through the southern two. */
function placeOnCurve(column: number, row: number): number {
  let x = column;
  let y = row;
  let place = 0;
  for (let level = LEVELS - 1; level >= 0; level--) {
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
