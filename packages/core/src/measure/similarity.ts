// How far two shapes are from being the same.

import { badArgument, checkOptions, checkPositive } from "../errors/checks.js";
import { refuseMetric } from "../errors/metric-option.js";
import type { Geometry } from "../model/collection.js";
import { lerp } from "../numeric/segments.js";
import { indexOf } from "../search/geometry-index.js";
import { nearestSquared } from "../search/nearest.js";
import type { SegmentTree } from "../search/segment-tree.js";
import { checkOperands } from "./distance.js";

/** A million samples for each segment. Anything finer is likelier a slip than a wish to wait. */
const FINEST_DENSIFY = 1e-6;

/** Options of {@link hausdorffDistance}. */
export interface HausdorffOptions {
  /** A fraction from 0.000001 to 1: each segment is also sampled at about every such part of its length. */
  densify?: number;
}

/**
 * The discrete Hausdorff distance: the furthest that a vertex of either geometry lies from the other's points, lines
 * and rings. Infinity if just one is empty, and 0 if both are.
 *
 * @example
 * ```ts
 * hausdorffDistance(lineString([[0, 0], [10, 0]]), lineString([[0, 1], [5, 3], [10, 1]])); // => 3
 * ```
 */
export function hausdorffDistance(a: Geometry, b: Geometry, options?: HausdorffOptions): number {
  checkOperands(a, b);
  refuseMetric(options, "hausdorffDistance");
  const { densify = 1 } = checkOptions(options);
  if (checkPositive(densify, "densify") > 1 || densify < FINEST_DENSIFY) {
    throw badArgument("densify", `from ${FINEST_DENSIFY} to 1`, densify);
  }
  if (a.isEmpty || b.isEmpty) return a.isEmpty && b.isEmpty ? 0 : Infinity;
  const pieces = Math.round(1 / densify);
  const [first, second] = [indexOf(a).tree, indexOf(b).tree];
  return Math.sqrt(Math.max(furthestSample(first, second, pieces), furthestSample(second, first, pieces)));
}

function furthestSample({ xy, starts }: SegmentTree, target: SegmentTree, pieces: number): number {
  let furthest = 0;
  for (let path = 0; path + 1 < starts.length; path++) {
    const first = 2 * starts[path];
    furthest = Math.max(furthest, nearestSquared(target, xy[first], xy[first + 1]));
    for (let i = first; i + 2 < 2 * starts[path + 1]; i += 2) {
      if (xy[i] === xy[i + 2] && xy[i + 1] === xy[i + 3]) continue;
      for (let k = 1; k <= pieces; k++) {
        const squared = nearestSquared(
          target,
          lerp(xy[i], xy[i + 2], k / pieces),
          lerp(xy[i + 1], xy[i + 3], k / pieces),
        );
        furthest = Math.max(furthest, squared);
      }
    }
  }
  return furthest;
}

/**
 * The discrete Fréchet distance: the shortest leash with which two walkers can each pass all the vertices of one
 * geometry in order. Infinity if just one is empty, and 0 if both are. Time grows with the product of the vertex
 * counts, and memory with their sum.
 *
 * @example
 * ```ts
 * const road = readWKT("LINESTRING (0 0, 10 0)");
 * frechetDistance(road, readWKT("LINESTRING (10 0, 0 0)")); // => 10
 * ```
 */
export function frechetDistance(a: Geometry, b: Geometry): number;
export function frechetDistance(a: Geometry, b: Geometry, options?: unknown): number {
  refuseMetric(options, "frechetDistance");
  checkOperands(a, b);
  if (a.isEmpty || b.isEmpty) return a.isEmpty && b.isEmpty ? 0 : Infinity;
  const p = indexOf(a).tree.xy;
  const q = indexOf(b).tree.xy;
  const leashes = new Float64Array(q.length / 2).fill(Infinity);
  for (let i = 0; i < p.length; i += 2) {
    let diagonal = i === 0 ? 0 : Infinity;
    let left = Infinity;
    for (let j = 0; j < leashes.length; j++) {
      const dx = p[i] - q[2 * j];
      const dy = p[i + 1] - q[2 * j + 1];
      const above = leashes[j];
      left = Math.max(dx * dx + dy * dy, Math.min(diagonal, above, left));
      leashes[j] = left;
      diagonal = above;
    }
  }
  return Math.sqrt(leashes[leashes.length - 1]);
}
