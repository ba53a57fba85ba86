// Finds the first box of a list that covers a given one. Boxes are split by their four sides and not by their middles,
// so a search is quick even where they all lie inside each other.
import type { BBox } from "@planimeter/core";
import { boxCovers } from "@planimeter/core/internal";

const LEAF_SIZE = 8;

interface Node {
  box: BBox;
  /** The least and the greatest place in the list. */
  first: number;
  last: number;
  /** In a leaf, places in order. */
  places: number[];
  children: Node[];
}

function rangeOf(places: readonly number[], keyOf: (place: number) => number): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const place of places) {
    least = Math.min(least, keyOf(place));
    most = Math.max(most, keyOf(place));
  }
  return [least, most];
}

function nodeOver(boxes: readonly BBox[], places: number[]): Node {
  const ranges = [0, 1, 2, 3].map((side) => rangeOf(places, (place) => boxes[place][side]));
  const box: BBox = [ranges[0][0], ranges[1][0], ranges[2][1], ranges[3][1]];
  const [first, last] = rangeOf(places, (place) => place);
  if (places.length <= LEAF_SIZE) return { box, first, last, places: places.sort((a, b) => a - b), children: [] };
  const spreads = ranges.map(([least, most]) => most - least);
  const side = spreads.indexOf(Math.max(...spreads));
  places.sort((a, b) => boxes[a][side] - boxes[b][side] || a - b);
  const halves = [places.slice(0, places.length >> 1), places.slice(places.length >> 1)];
  const children = halves.map((half) => nodeOver(boxes, half)).sort((a, b) => a.first - b.first);
  return { box, first, last, places: [], children };
}

export class CoverTree {
  readonly #boxes: readonly BBox[];
  readonly #root: Node;

  constructor(boxes: readonly BBox[]) {
    this.#boxes = boxes;
    this.#root = nodeOver(boxes, [...boxes.keys()]);
  }

  /** The least place beyond `after` whose box covers `box` and which passes the test. Infinity if there is none. */
  find(box: BBox, after: number, test: (place: number) => boolean): number {
    let best = Infinity;
    const isMatch = (place: number): boolean =>
      place > after && place < best && boxCovers(this.#boxes[place], 0, box, 0) && test(place);
    const visit = (node: Node): void => {
      if (node.last <= after || node.first >= best || !boxCovers(node.box, 0, box, 0)) return;
      best = node.places.find(isMatch) ?? best;
      for (const child of node.children) visit(child);
    };
    visit(this.#root);
    return best;
  }
}
