import { forEachRunIn, SegmentTree } from "@planimeter/core/internal";
import type { Linework } from "../engine/linework.js";

/** Takes a segment, by its first vertex, and its path. */
export type SegmentVisitor = (segment: number, path: number) => void;

/** An index of the segments that have no neighbour beside them, which in a good coverage are few. */
export class LooseSegments {
  /** For each run of consecutive loose segments: its path, its first vertex and its last. */
  readonly #runs: { path: number; first: number; last: number }[] = [];
  readonly #tree: SegmentTree | undefined;

  constructor({ xy, starts }: Linework, isLoose: (segment: number, path: number) => boolean) {
    for (let path = 0; path + 1 < starts.length; path++) {
      for (let segment = starts[path]; segment + 1 < starts[path + 1]; segment++) {
        if (!isLoose(segment, path)) continue;
        const run = this.#runs.at(-1);
        if (run?.last === segment) run.last++;
        else this.#runs.push({ path, first: segment, last: segment + 1 });
      }
    }
    const runStarts = [0];
    for (const [i, { first, last }] of this.#runs.entries()) runStarts.push(runStarts[i] + last + 1 - first);
    const copy = new Float64Array(2 * runStarts[this.#runs.length]);
    for (const [i, { first, last }] of this.#runs.entries())
      copy.set(xy.subarray(2 * first, 2 * last + 2), 2 * runStarts[i]);
    this.#tree = this.#runs.length > 0 ? new SegmentTree(copy, runStarts) : undefined;
  }

  /** In the order of the paths. */
  forEach(visit: SegmentVisitor): void {
    for (const { path, first, last } of this.#runs)
      for (let segment = first; segment < last; segment++) visit(segment, path);
  }

  /** Visits at least each one that is within a distance of a box: minX, minY, maxX and maxY. */
  forEachNear([minX, minY, maxX, maxY]: readonly number[], distance: number, visit: SegmentVisitor): void {
    const tree = this.#tree;
    if (!tree) return;
    forEachRunIn(tree, [minX - distance, minY - distance, maxX + distance, maxY + distance], (from, to, run) => {
      const { path, first } = this.#runs[run];
      for (let i = from; i < to; i++) visit(first + i - tree.starts[run], path);
    });
  }
}
