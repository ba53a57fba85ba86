// The order in which a mesh is built. Each item should be near the last, so that it is soon found, and yet the order
// should be random enough that no input makes each item undo much of the work before it.
import type { Arena } from "../support/arena.js";
import type { Sites } from "./sites.js";

/** So few sites are near enough to each other in any order. */
const MOST_UNSORTED = 12;
/** A grid has at most 2 to this power of cells each way, so that its counts stay in the cache. */
const MOST_LEVELS = 8;
/** Each round has about 2 to this power times as many items as the one before. */
const ROUND_BITS = 3;
const ROUNDS = 8;

/** The numbers from 0 up to a count. */
export function counting(count: number, arena: Arena): Int32Array {
  const numbers = arena.ints(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

/** Puts a small random sample of the items first, then a larger one, and so on. Each sample keeps its order. */
export function inRounds(items: Int32Array, arena: Arena): Int32Array {
  if (items.length <= MOST_UNSORTED) return items;
  const rounds = arena.ints(items.length);
  for (let i = 0, random = 1; i < items.length; i++) {
    // The high bits of a linear congruential generator, which are the same on every run.
    random = (Math.imul(random, 1_664_525) + 1_013_904_223) | 0;
    rounds[i] = Math.max(0, ROUNDS - 1 - Math.floor(Math.clz32(random) / ROUND_BITS));
  }
  const sorted = arena.ints(items.length);
  sortByKey(items, rounds, arena.ints(ROUNDS), sorted);
  return sorted;
}

/** The sites along a Hilbert curve. A crowded cell gets a curve of its own, so clusters and outliers do no harm. */
export function alongCurve(sites: Sites, arena: Arena): Int32Array {
  const order = counting(sites.count, arena);
  if (sites.count <= MOST_UNSORTED) return order;
  const [keys, sorted] = [arena.ints(sites.count), arena.ints(sites.count)];
  const counts = arena.ints(4 ** levelsFor(sites.count));
  const crowds = [order];
  for (let crowd = crowds.pop(); crowd; crowd = crowds.pop()) {
    const levels = levelsFor(crowd.length);
    if (!findCells(sites, crowd, levels, keys)) continue;
    const ends = counts.subarray(0, 4 ** levels);
    sortByKey(crowd, keys, ends, sorted);
    crowd.set(sorted.subarray(0, crowd.length));
    for (let cell = 0, start = 0; cell < ends.length; start = ends[cell++])
      if (ends[cell] - start > MOST_UNSORTED) crowds.push(crowd.subarray(start, ends[cell]));
  }
  return order;
}

/** Enough for about one site to a cell. */
function levelsFor(count: number): number {
  return Math.min(MOST_LEVELS, (32 - Math.clz32(count)) >> 1);
}

/** Gives each site the number of its cell in a square grid over them all. False if they are all in one place. */
function findCells(sites: Sites, crowd: Int32Array, levels: number, keys: Int32Array): boolean {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < crowd.length; i++) {
    const x = sites.x(crowd[i]);
    const y = sites.y(crowd[i]);
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const size = Math.max(maxX - minX, maxY - minY);
  if (size === 0) return false;
  const last = (1 << levels) - 1;
  for (let i = 0; i < crowd.length; i++) {
    const column = ((sites.x(crowd[i]) - minX) / size) * last + 0.5;
    const row = ((sites.y(crowd[i]) - minY) / size) * last + 0.5;
    keys[i] = hilbertIndex(column | 0, row | 0, levels);
  }
  return true;
}

/** How far along the curve a cell is. It has no branches, since the processor could not predict them. */
function hilbertIndex(column: number, row: number, levels: number): number {
  let index = 0;
  // How the curve lies in the current square: with its axes swapped, and with both of them reversed.
  let swapped = 0;
  let reversed = 0;
  for (let level = levels - 1; level >= 0; level--) {
    const differ = ((column ^ row) >> level) & 1;
    const right = ((column >> level) & 1) ^ reversed ^ (swapped & differ);
    const lower = right ^ differ ^ 1;
    index = (index << 2) | (right << 1) | differ;
    swapped ^= lower;
    reversed ^= lower & right;
  }
  return index;
}

/** A stable counting sort. It leaves in `ends` where the items of each key end. */
function sortByKey(items: Int32Array, keys: Int32Array, ends: Int32Array, sorted: Int32Array): void {
  ends.fill(0);
  for (let i = 0; i < items.length; i++) ends[keys[i]]++;
  for (let key = 0, start = 0; key < ends.length; key++) {
    const count = ends[key];
    ends[key] = start;
    start += count;
  }
  for (let i = 0; i < items.length; i++) sorted[ends[keys[i]]++] = items[i];
}
