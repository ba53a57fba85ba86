// The vertices that a geometry is snapped to.
import type { Geometry } from "@planimeter/core";
import {
  flatten,
  forEachRunIn,
  indexOf,
  pathsOf,
  type RunVisitor,
  type SegmentTree,
  SUMMARY,
  visitNear,
} from "@planimeter/core/internal";
import { Arena } from "../support/arena.js";

/** Scanning this many vertices takes about as long as one search of an index, with a share of building it. */
const MOST_SCANNED = 96;

/** Holds a small target while one geometry is snapped, which calls none of the user's code: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

export function isScanned(target: Geometry): boolean {
  return target.numPoints <= MOST_SCANNED;
}

/** It is good until the next one is made. */
export class SnapTarget implements RunVisitor {
  /** The squared distance to the vertex that was last taken. */
  bound = Infinity;
  readonly xy: Float64Array;
  readonly #starts: readonly number[];
  readonly #tree: SegmentTree | undefined;
  readonly #tolerance: number;
  /** True for each vertex that has been the nearest to some point. */
  readonly #isTaken: boolean[] = [];
  #vertex = -1;
  #x: number = Number.NaN;
  #y: number = Number.NaN;

  constructor(target: Geometry, tolerance: number, scans: boolean) {
    this.#tree = scans ? undefined : indexOf(target).tree;
    const { xy, starts } = this.#tree ?? flatten(pathsOf(target), arena.reset().take);
    this.xy = xy;
    this.#starts = starts;
    this.#tolerance = tolerance;
  }

  /** The vertex nearest to the point at an offset, or -1 if none is within the tolerance. Of two as near, it is the earlier. */
  take(ordinates: ArrayLike<number>, at: number): number {
    this.#x = ordinates[at];
    this.#y = ordinates[at + 1];
    this.#vertex = -1;
    this.bound = this.#tolerance ** 2;
    if (this.#tree) visitNear(this.#tree, this.#x, this.#y, this);
    else this.visit(0, (this.xy.length >> 1) - 1);
    if (this.#vertex >= 0) this.#isTaken[this.#vertex] = true;
    return this.#vertex;
  }

  visit(from: number, to: number): void {
    const { xy } = this;
    const x = this.#x;
    const y = this.#y;
    for (let vertex = from, bound = +this.bound; vertex <= to; vertex++) {
      const squared = (xy[2 * vertex] - x) ** 2 + (xy[2 * vertex + 1] - y) ** 2;
      if (squared > bound || (squared === bound && this.#vertex >= 0 && this.#vertex < vertex)) continue;
      this.bound = bound = squared;
      this.#vertex = vertex;
    }
  }

  /** The vertices that a snapped geometry may yet be bent through. One that is a single path has those that it took. */
  leftFor(snapped: Geometry): number[] {
    const { xy } = this;
    const starts = this.#starts;
    const isOnePath = snapped.type === "LineString" || (snapped.type === "Polygon" && snapped.numInteriorRings === 0);
    const left: number[] = [];
    const add = (from: number, to: number, path: number): void => {
      const first = 2 * starts[path];
      for (let vertex = from; vertex <= to; vertex++) {
        const isRepeat = 2 * vertex > first && xy[2 * vertex] === xy[first] && xy[2 * vertex + 1] === xy[first + 1];
        if (!isRepeat && !(isOnePath && this.#isTaken[vertex])) left.push(vertex);
      }
    };
    if (this.#tree) {
      const [box, reach] = [snapped[SUMMARY], this.#tolerance];
      forEachRunIn(this.#tree, [box[0] - reach, box[1] - reach, box[2] + reach, box[3] + reach], add);
    } else for (let path = 0; path + 1 < starts.length; path++) add(starts[path], starts[path + 1] - 1, path);
    return left;
  }
}
