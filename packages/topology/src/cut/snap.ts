import type { CoordinateSequence, Geometry } from "@planimeter/core";
import {
  adoptOrdinates,
  checkComputable,
  checkNonNegative,
  commonSRID,
  copyOrdinates,
  indexOf,
  ordinatesOf,
  REBUILD,
  type RunVisitor,
  refuseMetric,
  type SegmentTree,
  strideOf,
  visitNear,
} from "@planimeter/core/internal";
import { makeValid } from "../overlay/make-valid.js";
import { isSameValue } from "../support/values.js";
import { withDetours } from "./detours.js";

/**
 * A geometry drawn on to the vertices of a target. Each vertex moves to the nearest of the target's that is within the
 * tolerance. Then each line and ring is bent through any others that it passes within the tolerance. A vertex that moves
 * keeps its Z and M, and a new one has those of the segment that it is added to. The result is repaired if it is invalid.
 *
 * @example
 * ```ts
 * const fence = readWKT("LINESTRING (0.1 0, 10 0)");
 * String(snap(fence, readWKT("MULTIPOINT (0 0, 6 0.1)"), 0.2)); // => "LINESTRING (0 0, 6 0.1, 10 0)"
 * ```
 */
export function snap(geometry: Geometry, target: Geometry, tolerance: number): Geometry;
export function snap(geometry: Geometry, target: Geometry, tolerance: number, options?: unknown): Geometry {
  refuseMetric(options, "snap");
  const srid = commonSRID(checkComputable(geometry).srid, checkComputable(target, "the target").srid);
  const { tree } = indexOf(target);
  const nearest = new NearestVertex(tree, checkNonNegative(tolerance, "tolerance"));
  const moved = geometry[REBUILD](
    (path, role) => movedPath(path, nearest, role === "line" ? 2 : 4),
    geometry.layout,
    srid,
  );
  return makeValid(withDetours(moved, tree, tolerance));
}

/** Vertices that have become the same in every ordinate are merged, unless that would leave fewer than `fewest`. */
function movedPath(path: CoordinateSequence, nearest: NearestVertex, fewest: number): CoordinateSequence {
  const source = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const ordinates = copyOrdinates(source, 0, source.length);
  let hasMoved = false;
  for (let at = 0; at < source.length; at += stride) {
    const found = nearest.find(source[at], source[at + 1]);
    if (found < 0 || nearest.bound === 0) continue;
    ordinates[at] = nearest.xy[2 * found];
    ordinates[at + 1] = nearest.xy[2 * found + 1];
    hasMoved = true;
  }
  if (!hasMoved) return path;
  const merged = withoutRepeats(ordinates, stride);
  return adoptOrdinates(
    merged.length < fewest * stride ? ordinates : copyOrdinates(merged, 0, merged.length),
    path.layout,
  );
}

function withoutRepeats(ordinates: ArrayLike<number>, stride: number): number[] {
  const kept: number[] = [];
  for (let at = 0; at < ordinates.length; at += stride) {
    let isRepeat = at > 0;
    for (let k = at; isRepeat && k < at + stride; k++) isRepeat = isSameValue(ordinates[k], ordinates[k - stride]);
    for (let k = at; !isRepeat && k < at + stride; k++) kept.push(ordinates[k]);
  }
  return kept;
}

/** Finds the vertex of a tree that is nearest to one point after another. Of two as near, it is the earlier. */
class NearestVertex implements RunVisitor {
  /** The squared distance to the vertex that was last found. */
  bound = Infinity;
  readonly xy: Float64Array;
  readonly #tree: SegmentTree;
  readonly #tolerance: number;
  #vertex = -1;
  #x: number = Number.NaN;
  #y: number = Number.NaN;

  constructor(tree: SegmentTree, tolerance: number) {
    this.xy = tree.xy;
    this.#tree = tree;
    this.#tolerance = tolerance;
  }

  /** -1 if none is within the tolerance. */
  find(x: number, y: number): number {
    this.#x = x;
    this.#y = y;
    this.#vertex = -1;
    this.bound = this.#tolerance ** 2;
    visitNear(this.#tree, x, y, this);
    return this.#vertex;
  }

  visit(from: number, to: number): void {
    for (let vertex = from; vertex <= to; vertex++) {
      const squared = (this.xy[2 * vertex] - this.#x) ** 2 + (this.xy[2 * vertex + 1] - this.#y) ** 2;
      if (squared > this.bound || (squared === this.bound && this.#vertex >= 0 && this.#vertex < vertex)) continue;
      this.bound = squared;
      this.#vertex = vertex;
    }
  }
}
