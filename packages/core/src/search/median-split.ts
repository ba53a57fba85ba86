import type { Ordinates } from "../primitives/ordinates.js";

// The "minimal standard" generator of Park and Miller. Its products are exact in a double.
const RANDOM_MULTIPLIER = 48271;
const RANDOM_MODULUS = 0x7fffffff;

/**
 * Reorders a range of items, and their X and Y with them, so that none before `middle` lies beyond one after it, along
 * the axis on which they spread further.
 */
export function splitAtRank(items: number[], xy: Ordinates, start: number, middle: number, end: number): void {
  const axis = longerAxis(xy, start, end);
  let low = start;
  let high = end - 1;
  for (let seed = end; low < high; ) {
    // A pseudo-random pivot, since parts often come sorted or in rows.
    seed = (seed * RANDOM_MULTIPLIER) % RANDOM_MODULUS;
    const pivot = xy[2 * (low + ((seed | 0) % (high - low + 1))) + axis];
    let i = low;
    let j = high;
    while (i <= j) {
      while (xy[2 * i + axis] < pivot) i++;
      while (xy[2 * j + axis] > pivot) j--;
      if (i <= j) swap(items, xy, i++, j--);
    }
    if (middle <= j) high = j;
    else if (middle >= i) low = i;
    else return;
  }
}

function longerAxis(xy: Ordinates, start: number, end: number): number {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let i = 2 * start; i < 2 * end; i += 2) {
    if (xy[i] < minX) minX = xy[i];
    if (xy[i] > maxX) maxX = xy[i];
    if (xy[i + 1] < minY) minY = xy[i + 1];
    if (xy[i + 1] > maxY) maxY = xy[i + 1];
  }
  return maxX - minX >= maxY - minY ? 0 : 1;
}

function swap(items: number[], xy: Ordinates, i: number, j: number): void {
  const item = items[i];
  const x = xy[2 * i];
  const y = xy[2 * i + 1];
  items[i] = items[j];
  xy[2 * i] = xy[2 * j];
  xy[2 * i + 1] = xy[2 * j + 1];
  items[j] = item;
  xy[2 * j] = x;
  xy[2 * j + 1] = y;
}
