// Finding features through the index. It lists its nodes level by level from the root, and the last has the features.
import type { Area } from "../../common/options.js";
import type { RandomAccess } from "../../input/random-access.js";
import { Window } from "../../input/window.js";
import { cutShort, NODE_BYTES } from "./layout.js";

export interface Index {
  /** Where it starts in the file. */
  offset: number;
  nodeSize: number;
  /** How many nodes each level has. */
  sizes: number[];
}

/** Even a lone feature has a root above it. */
export function levelSizes(count: number, nodeSize: number): number[] {
  const sizes = [count];
  do sizes.unshift(Math.ceil(sizes[0] / nodeSize));
  while (sizes[0] > 1);
  return sizes;
}

/** Where the features whose boxes meet the area are, from the start of the first, a few at a time. */
export function search(file: RandomAccess, { offset, nodeSize, sizes }: Index, area: Area): AsyncGenerator<number[]> {
  const windows = sizes.map(() => new Window(file));

  // The tree is full, so a node's children are found by counting, and no damaged pointer can lead round in a circle.
  async function* visit(level: number, levelStart: number, first: number): AsyncGenerator<number[]> {
    const [window, count] = [windows[level], Math.min(nodeSize, sizes[level] - first)];
    const [start, length] = [levelStart + first * NODE_BYTES, count * NODE_BYTES];
    if (!window.has(start, length) && !(await window.load(start, length))) throw cutShort(file.size, "the index");
    const { view } = window;
    const offsets: number[] = [];
    for (let i = 0, at = start - window.start; i < count; i++, at += NODE_BYTES) {
      const side = (number: number): number => view.getFloat64(at + 8 * number, true);
      if (area.excludes(side(0), side(1), side(2), side(3))) continue;
      if (level === sizes.length - 1) offsets.push(Number(view.getBigUint64(at + 32, true)));
      else yield* visit(level + 1, levelStart + sizes[level] * NODE_BYTES, (first + i) * nodeSize);
    }
    if (offsets.length > 0) yield offsets;
  }
  return visit(0, offset, 0);
}
