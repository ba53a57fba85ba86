import { type RunVisitor, type SegmentTree, segmentDistanceSquared, visitNear } from "@planimeter/core/internal";

/** The squared distance from a point to a segment. */
export function squaredDistanceTo(xy: Float64Array, segment: number, x: number, y: number): number {
  const at = 2 * segment;
  return segmentDistanceSquared(x, y, xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
}

/** Finds the segment of a tree that is nearest to one point after another. */
export class NearestSegment implements RunVisitor {
  /** The squared distance to the segment that was last found. */
  bound = Infinity;
  readonly #tree: SegmentTree;
  #segment = -1;
  // These start as numbers, so that V8 stores them as doubles.
  #x: number = Number.NaN;
  #y: number = Number.NaN;

  constructor(tree: SegmentTree) {
    this.#tree = tree;
  }

  /** -1 if none is nearer than `reach`. */
  find(x: number, y: number, reach = Infinity): number {
    this.#x = x;
    this.#y = y;
    this.#segment = -1;
    this.bound = reach * reach;
    visitNear(this.#tree, x, y, this);
    return this.#segment;
  }

  visit(from: number, to: number): void {
    for (let segment = from; segment < to; segment++) {
      const squared = squaredDistanceTo(this.#tree.xy, segment, this.#x, this.#y);
      if (squared >= this.bound) continue;
      this.bound = squared;
      this.#segment = segment;
    }
  }
}
