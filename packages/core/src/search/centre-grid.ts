// Sorts boxes by the cells of a square grid that their centres are in, by counting and not by comparing.

/** A finer grid than 2^10 cells a side would no longer fit the processor's cache. */
const MOST_LEVELS = 10;
/** About so many items to a cell: finer cells would only be put together again. */
const ITEMS_IN_CELL = 4;
/** Items that fill only a strip of the square get a finer grid, with up to this many times the cells. */
const MOST_REFINEMENT = 4;

/**
 * Sorts the numbers of some boxes (minX, minY, maxX, maxY), and gives the place where each cell's items end. The cells
 * of each quarter of the grid are consecutive, and so on within that. Undefined if all have one centre.
 */
export function sortByCell(items: Int32Array, boxes: Float64Array): Int32Array | undefined {
  const bounds = boundsOfCentres(items, boxes);
  const [width, height] = [bounds[2] - bounds[0], bounds[3] - bounds[1]];
  if (width === 0 && height === 0) return undefined;
  const refinement = Math.min(MOST_REFINEMENT, Math.max(width / height, height / width));
  const levels = Math.min(MOST_LEVELS, Math.round(Math.log2((items.length * refinement) / ITEMS_IN_CELL) / 2));
  const cells = cellsOf(items, boxes, bounds, levels);
  const places = startsFrom(countsOf(cells, 4 ** levels));
  deal(items.slice(), cells, places, items);
  return places;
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

/** A cell's number has the bits of its column and row in turn, which is Morton's order. */
function cellsOf(items: Int32Array, boxes: Float64Array, bounds: Float64Array, levels: number): Int32Array {
  const size = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  // Just short of the number of columns, so that the last centre is inside the last of them.
  const side = 2 ** levels - 0.01;
  const cells = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const at = 4 * items[i];
    const column = ((boxes[at] + boxes[at + 2] - bounds[0]) / size) * side;
    const row = ((boxes[at + 1] + boxes[at + 3] - bounds[1]) / size) * side;
    cells[i] = spreadBits(column | 0) | (spreadBits(row | 0) << 1);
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

/** Puts a zero before each of 16 bits, by moving them apart in ever smaller groups. */
function spreadBits(bits: number): number {
  const eights = (bits | (bits << 8)) & 0x00ff00ff;
  const fours = (eights | (eights << 4)) & 0x0f0f0f0f;
  const twos = (fours | (fours << 2)) & 0x33333333;
  return (twos | (twos << 1)) & 0x55555555;
}
