// Queries of two small geometries, which try the pairs of segments that the two boxes leave in doubt.
import { PARTS, SUMMARY } from "../model/base-geometry.js";
import { boxDistanceSquared, boxesMeet } from "../numeric/boxes.js";
import { segmentsMeet } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import type { Ordinates } from "../primitives/ordinates.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { BARELY_APART, SEARCH_MARGIN } from "./nearest.js";
import { LARGEST_SCANNED, type Small, scanHolds, scanNearestSquared } from "./scan.js";

// The offsets of each path's segments that reach the other's box. They are scratch for one comparison of two paths, and
// so never live across a user's callback.
const nearA = /* @__PURE__ */ new Int32Array(LARGEST_SCANNED);
const nearB = /* @__PURE__ */ new Int32Array(LARGEST_SCANNED);

/** Writes to `near` the offset of each segment whose box meets `box`, and returns their number. */
export function segmentsInBox(ordinates: Ordinates, stride: number, box: readonly number[], near: Int32Array): number {
  const minX = box[0];
  const minY = box[1];
  const maxX = box[2];
  const maxY = box[3];
  let count = 0;
  // Cohen and Sutherland's outcodes: a bit for each side of the box that a vertex is beyond. A segment whose ends share
  // one misses the box. Each offset is written, and kept only by counting it, which saves a branch.
  for (let i = 0, before = 0b1111; i < ordinates.length; i += stride) {
    const x = ordinates[i];
    const y = ordinates[i + 1];
    const beyond = +(x < minX) | (+(y < minY) << 1) | (+(x > maxX) << 2) | (+(y > maxY) << 3);
    near[count] = i - stride;
    count += +((beyond & before) === 0 && i > 0);
    before = beyond;
  }
  return count;
}

/** Whether two geometries share a point. Exact. */
export function scanMeets(a: Small, b: Small): boolean {
  const boxA = a[SUMMARY];
  const boxB = b[SUMMARY];
  if (!boxesMeet(boxA, 0, boxB, 0)) return false;
  for (const first of a[PARTS]) {
    const count = segmentsInBox(ordinatesOf(first), strideOf(first.layout), boxB, nearA);
    if (count > 0) for (const second of b[PARTS]) if (someNearMeets(first, count, boxA, second)) return true;
  }
  return startsInside(a, b) || startsInside(b, a);
}

/** Whether one of the segments of `first` that are in `nearA`, which lie within `box`, meets `second`. */
function someNearMeets(
  first: CoordinateSequence,
  countA: number,
  box: readonly number[],
  second: CoordinateSequence,
): boolean {
  const p = ordinatesOf(first);
  const q = ordinatesOf(second);
  const strideA = strideOf(first.layout);
  const strideB = strideOf(second.layout);
  const countB = segmentsInBox(q, strideB, box, nearB);
  // Neighbours share vertices, and finding one takes no arithmetic.
  for (let m = 0; m < countA; m++) {
    const x = p[nearA[m]];
    for (let n = 0; n < countB; n++) if (q[nearB[n]] === x && q[nearB[n] + 1] === p[nearA[m] + 1]) return true;
  }
  for (let m = 0; m < countA; m++) {
    const a = nearA[m];
    const b = a + strideA;
    for (let n = 0; n < countB; n++) {
      const c = nearB[n];
      const d = c + strideB;
      if (segmentsMeet(p[a], p[a + 1], p[b], p[b + 1], q[c], q[c + 1], q[d], q[d + 1])) return true;
    }
  }
  return false;
}

/** Whether `area` is a polygon that holds the start of some path of `geometry`. */
function startsInside(geometry: Small, area: Small): boolean {
  if (area.type !== "Polygon") return false;
  for (const path of geometry[PARTS]) {
    const ordinates = ordinatesOf(path);
    if (ordinates.length > 0 && scanHolds(area, ordinates[0], ordinates[1])) return true;
  }
  return false;
}

/** The distance between two geometries: 0 exactly when they share a point. */
export function scanPairDistance(a: Small, b: Small): number {
  if (scanMeets(a, b)) return 0;
  // Segments that do not meet are nearest at an end of one of them.
  return Math.sqrt(nearestVertexSquared(b, a, nearestVertexSquared(a, b, Infinity)) || BARELY_APART);
}

/** The squared distance from the nearest vertex of `from` to the segments of `to`, or `bound` if that is less. */
function nearestVertexSquared(from: Small, to: Small, bound: number): number {
  const box = to[SUMMARY];
  const paths = to[PARTS];
  let least = bound;
  for (const path of from[PARTS]) {
    const ordinates = ordinatesOf(path);
    for (let i = 0, stride = strideOf(path.layout); i < ordinates.length; i += stride) {
      const x = ordinates[i];
      const y = ordinates[i + 1];
      if (boxDistanceSquared(box, 0, x, y, x, y) <= least * (1 + SEARCH_MARGIN))
        least = Math.min(least, scanNearestSquared(paths, x, y));
    }
  }
  return least;
}
