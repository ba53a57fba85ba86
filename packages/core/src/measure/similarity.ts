// How far two shapes are from being the same.

import { badArgument, checkOptions, checkPositive } from "../errors/checks.js";
import { refuseMetric } from "../errors/metric-option.js";
import { PARTS } from "../model/base-geometry.js";
import type { Geometry } from "../model/collection.js";
import { lerp, segmentDistanceSquared } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { indexOf, pathsOf } from "../search/geometry-index.js";
import { nearestSquared } from "../search/nearest.js";
import { isSmall, type Small } from "../search/scan.js";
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
  return Math.sqrt(furthestSample(b, pieces, a, furthestSample(a, pieces, b, 0)));
}

/** The squared distance of the sample of `source` that is furthest from `target`, or `known` if that is more. */
function furthestSample(source: Geometry, pieces: number, target: Geometry, known: number): number {
  const search = isSmall(target) ? new OnwardScan(target) : searchOf(indexOf(target).tree);
  let furthest = known;
  for (const { sequence } of pathsOf(source)) {
    const p = ordinatesOf(sequence);
    const stride = strideOf(sequence.layout);
    furthest = search.beyond(p[0], p[1], furthest);
    for (let i = 0, j = stride; j < p.length; i = j, j += stride) {
      if (p[i] === p[j] && p[i + 1] === p[j + 1]) continue;
      for (let k = 1; k <= pieces; k++)
        furthest = search.beyond(lerp(p[i], p[j], k / pieces), lerp(p[i + 1], p[j + 1], k / pieces), furthest);
    }
  }
  return furthest;
}

interface Search {
  /** The squared distance from a point to the target, or `enough` as soon as it is known to be no more than that. */
  beyond(x: number, y: number, enough: number): number;
}

function searchOf(tree: SegmentTree): Search {
  return { beyond: (x, y, enough) => nearestSquared(tree, x, y, enough) };
}

/** Starts at the segment that was near enough to the last sample, since that or the next usually is to this one. */
class OnwardScan implements Search {
  readonly #paths: readonly CoordinateSequence[];
  #start = 0;

  constructor(target: Small) {
    this.#paths = target[PARTS];
  }

  beyond(x: number, y: number, enough: number): number {
    let least = Infinity;
    for (const path of this.#paths) {
      const p = ordinatesOf(path);
      const stride = strideOf(path.layout);
      const end = p.length - stride;
      for (let left = end, i = this.#start; left > 0; left -= stride, i += stride) {
        if (i >= end) i = 0;
        const squared = segmentDistanceSquared(x, y, p[i], p[i + 1], p[i + stride], p[i + stride + 1]);
        if (squared >= least) continue;
        least = squared;
        this.#start = i;
        if (least <= enough) return enough;
      }
    }
    return least;
  }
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
