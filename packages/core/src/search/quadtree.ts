import { sortByCell } from "./centre-grid.js";

/** A square with no more items than this is not divided. */
const MOST_ITEMS = 16;
/** Nor do so few get a grid of their own, which costs several arrays. */
const MOST_UNSORTED = 32;

/** The items from `offset` on, once they are sorted by cell. */
interface Grid {
  readonly offset: number;
  readonly ends: Int32Array;
}

/**
 * Groups boxes by dividing a square round their centres into quarters, again and again. One sort by the cells of a fine
 * grid serves for many levels. A cell that is still crowded gets a grid of its own, so clusters do no harm.
 *
 * The first nodes are the places in `items`. The rest are parents, each of which comes before its children.
 */
export class Quadtree {
  /** For each parent, its first child and the node after its last. */
  readonly children: number[] = [0, 0];
  readonly #items: Int32Array;
  readonly #boxes: Float64Array;

  /** Reorders `items`, each of which is the number of a box. */
  constructor(items: Int32Array, boxes: Float64Array) {
    this.#items = items;
    this.#boxes = boxes;
    this.#group(0, 0, items.length);
  }

  /** Puts a range of the items under a parent. */
  #group(parent: number, start: number, end: number): void {
    const ends = end - start > MOST_UNSORTED && sortByCell(this.#items.subarray(start, end), this.#boxes);
    if (ends) this.#divide(parent, { offset: start, ends }, 0, ends.length);
    else this.#halve(parent, start, end);
  }

  /** Puts items under a parent as they come. Many with one centre are shared out, so that no parent has more than a few. */
  #halve(parent: number, start: number, end: number): void {
    if (end - start <= MOST_UNSORTED) {
      this.#link(parent, start, end);
      return;
    }
    const first = this.children.length >> 1;
    this.children.push(0, 0, 0, 0);
    this.#link(parent, this.#items.length + first, this.#items.length + first + 2);
    this.#halve(first, start, (start + end) >> 1);
    this.#halve(first + 1, (start + end) >> 1, end);
  }

  /** Puts a square of `size` cells under a parent, with a child for each quarter that has any items. */
  #divide(parent: number, grid: Grid, cell: number, size: number): void {
    const count = countIn(grid, cell, size);
    if (count <= MOST_ITEMS || size === 1) {
      this.#group(parent, startOf(grid, cell), startOf(grid, cell) + count);
      return;
    }
    const quarter = size >> 2;
    const first = this.children.length >> 1;
    for (let at = cell; at < cell + size; at += quarter) {
      const share = countIn(grid, at, quarter);
      if (share === count) {
        this.#divide(parent, grid, at, quarter);
        return;
      }
      if (share > 0) this.children.push(0, 0);
    }
    this.#link(parent, this.#items.length + first, this.#items.length + (this.children.length >> 1));
    for (let at = cell, child = first; at < cell + size; at += quarter)
      if (countIn(grid, at, quarter) > 0) this.#divide(child++, grid, at, quarter);
  }

  #link(parent: number, first: number, end: number): void {
    this.children[2 * parent] = first;
    this.children[2 * parent + 1] = end;
  }
}

function startOf({ offset, ends }: Grid, cell: number): number {
  return cell === 0 ? offset : offset + ends[cell - 1];
}

function countIn(grid: Grid, cell: number, size: number): number {
  return startOf(grid, cell + size) - startOf(grid, cell);
}
