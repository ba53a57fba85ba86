// The segments that meet, by the index or by a sweep, whichever is quicker.
import { type PairLimits, type PairVisitor, type SegmentTree, somePairWithin } from "@planimeter/core/internal";
import { isDeeplyNested } from "./nesting.js";
import { comparePoints } from "./stops.js";
import { type Paths, type Stop, sideOf, sweep } from "./sweep.js";
import type { Edge } from "./sweep-line.js";

/** Trying this many pairs takes about as long as sweeping past a vertex. */
const MOST_PAIRS_PER_VERTEX = 32;

/** As `somePairWithin`, but it may leave out segments that do not meet or have no length, and may ignore the limits. */
export function someMeetingWithin(tree: SegmentTree, visit: PairVisitor, limits?: PairLimits): boolean {
  return isDeeplyNested(tree) ? someMeetingBySweep(tree, visit) : somePairWithin(tree, visit, limits);
}

/**
 * As `someMeetingWithin`, for a visitor that stops at the first crossing and may be shown a pair twice. Long segments on
 * a slant, as in a star, have boxes that meet in quadratic number, so the index gives way to a sweep once that shows.
 */
export function someFaultWithin(tree: SegmentTree, visit: PairVisitor): boolean {
  if (isDeeplyNested(tree)) return someMeetingBySweep(tree, visit);
  let pairsLeft = MOST_PAIRS_PER_VERTEX * tree.starts[tree.starts.length - 1];
  const isStopped = somePairWithin(tree, (a, b, pathA, pathB) => --pairsLeft < 0 || visit(a, b, pathA, pathB));
  return pairsLeft < 0 ? someMeetingBySweep(tree, visit) : isStopped;
}

/** Visits each pair of segments that meet, once. Consecutive ones are visited only if they overlap. */
export function someMeetingBySweep(paths: Paths, visit: PairVisitor): boolean {
  const meet = (a: Edge, b: Edge): boolean =>
    a.segment < b.segment ? visit(a.segment, b.segment, a.path, b.path) : visit(b.segment, a.segment, b.path, a.path);
  return sweep(paths, { crossing: meet, stop: (stop) => someFirstMeeting(paths.xy, stop, meet) });
}

function someFirstMeeting(xy: Float64Array, stop: Stop, meet: (a: Edge, b: Edge) => boolean): boolean {
  const { at, vertices, arriving, leaving } = stop;
  if (vertices.length === 1 && arriving.length === 1 && leaving.length === 1 && arriving[0] !== leaving[0])
    return false;
  const edges = [...arriving, ...leaving.filter(({ west }) => comparePoints(xy, west, at) === 0)];
  for (let j = 1; j < edges.length; j++) {
    for (let i = 0; i < j; i++) {
      const [a, b] = [edges[i], edges[j]];
      // Two that arrive along one line met further west.
      if (j < arriving.length && sideOf(xy, a, b.west) === 0) continue;
      const isJoint =
        Math.abs(a.segment - b.segment) === 1 && (comparePoints(xy, a.east, at) === 0 || sideOf(xy, a, b.east) !== 0);
      if (!isJoint && meet(a, b)) return true;
    }
  }
  return false;
}
