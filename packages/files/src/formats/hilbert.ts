// An order in which neighbours in the list are neighbours in the plane, found by counting and not by comparing.

/** So few boxes in one cell need no order among themselves. */
const MOST_UNORDERED = 16;
/** A finer grid than 2^10 cells a side would no longer fit the processor's cache. */
const MOST_LEVELS = 10;

/**
 * Puts the numbers of some boxes (minX, minY, maxX, maxY) in the order that a Hilbert curve passes their centres. It
 * sorts by the cells of a grid. A crowded cell gets a grid of its own, so clusters do no harm.
 */
export function sortAlongCurve(items: Int32Array, boxes: Float64Array): void {
  if (items.length <= MOST_UNORDERED) return;
  const bounds = boundsOfCentres(items, boxes);
  if (bounds[0] === bounds[2] && bounds[1] === bounds[3]) return;
  const levels = Math.min(MOST_LEVELS, Math.floor(Math.log2(items.length) / 2));
  const cells = cellsOf(items, boxes, bounds, levels);
  const places = startsFrom(countsOf(cells, 4 ** levels));
  deal(items.slice(), cells, places, items);
  sortWithinCells(items, boxes, places);
}

// Each loop has a function to itself. V8 compiles a long loop while it runs, and throws that work away on reaching
// code that has not run yet.

/** Twice each centre serves as well as the centre. */
function boundsOfCentres(items: Int32Array, boxes: Float64Array): Float64Array {
  const bounds = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const x = boxes[at] + boxes[at + 2];
    const y = boxes[at + 1] + boxes[at + 3];
    if (x < bounds[0]) bounds[0] = x;
    if (y < bounds[1]) bounds[1] = y;
    if (x > bounds[2]) bounds[2] = x;
    if (y > bounds[3]) bounds[3] = y;
  }
  return bounds;
}

/** The cell of each item, in a square grid. */
function cellsOf(items: Int32Array, boxes: Float64Array, bounds: Float64Array, levels: number): Int32Array {
  const size = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  // Just short of the number of columns, so that the last centre is inside the last of them.
  const side = 2 ** levels - 0.01;
  const cells = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const column = ((boxes[at] + boxes[at + 2] - bounds[0]) / size) * side;
    const row = ((boxes[at + 1] + boxes[at + 3] - bounds[1]) / size) * side;
    cells[i] = placeOnCurve(column | 0, row | 0, levels);
  }
  return cells;
}

function countsOf(cells: Int32Array, cellCount: number): Int32Array {
  const counts = new Int32Array(cellCount);
  for (let i = 0; i < cells.length; i++) counts[cells[i]]++;
  return counts;
}

/** Changes each cell's count to the place where its items start. */
function startsFrom(counts: Int32Array): Int32Array {
  for (let cell = 0, start = 0; cell < counts.length; cell++) {
    const count = counts[cell];
    counts[cell] = start;
    start += count;
  }
  return counts;
}

/** Moves each cell's place on as it fills, so that at last it is where the cell ends. */
function deal(items: Int32Array, cells: Int32Array, places: Int32Array, target: Int32Array): void {
  for (let i = 0; i < items.length; i++) target[places[cells[i]]++] = items[i];
}

function sortWithinCells(items: Int32Array, boxes: Float64Array, ends: Int32Array): void {
  for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++])
    if (ends[cell] - start > MOST_UNORDERED) sortAlongCurve(items.subarray(start, ends[cell]), boxes);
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
