// Queries of two small geometries, which try the pairs of segments that the two boxes leave in doubt.
import { PARTS, SUMMARY } from "../model/base-geometry.js";
import { boxDistanceSquared, boxesMeet } from "../numeric/boxes.js";
import { segmentsMeet } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import type { Ordinates } from "../primitives/ordinates.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { BARELY_APART, SEARCH_MARGIN } from "./nearest.js";
import { LARGEST_SCANNED, type Small, scanHolds, scanNearestSquared } from "./scan.js";

/** Several times the rounding of a cross product, as a share of the size of its terms, and what underflow can lose. */
const CROSS_ROUNDING = 2e-15;
const CROSS_UNDERFLOW = 1e-300;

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
    count += +((beyond & before) === 0) & +(i > 0);
    before = beyond;
  }
  return count;
}

/** Whether two geometries share a point. Exact. */
export function scanMeets(a: Small, b: Small): boolean {
  const boxA = a[SUMMARY];
  const boxB = b[SUMMARY];
  if (!boxesMeet(boxA, 0, boxB, 0)) return false;
  const paths = a[PARTS];
  let reachesBox = false;
  for (let i = 0; i < paths.length; i++) {
    const count = segmentsInBox(ordinatesOf(paths[i]), strideOf(paths[i].layout), boxB, nearA);
    if (count === 0) continue;
    reachesBox = true;
    const others = b[PARTS];
    for (let j = 0; j < others.length; j++) if (someNearMeets(paths[i], count, boxA, others[j], boxB)) return true;
  }
  return (reachesBox && startsInside(a, b)) || startsInside(b, a);
}

/** Whether one of the segments of `first` that are in `nearA` meets `second`. Each path lies within its box. */
function someNearMeets(
  first: CoordinateSequence,
  countA: number,
  boxA: readonly number[],
  second: CoordinateSequence,
  boxB: readonly number[],
): boolean {
  const p = ordinatesOf(first);
  const q = ordinatesOf(second);
  const strideA = strideOf(first.layout);
  const strideB = strideOf(second.layout);
  const countB = segmentsInBox(q, strideB, boxA, nearB);
  // Neighbours share vertices, and finding one takes no arithmetic.
  for (let m = 0; m < countA; m++) {
    const x = p[nearA[m]];
    for (let n = 0; n < countB; n++) if (q[nearB[n]] === x && q[nearB[n] + 1] === p[nearA[m] + 1]) return true;
  }
  // The boxes meet, so no two vertices differ by more than this.
  const span = boxA[2] - boxA[0] + (boxA[3] - boxA[1]) + (boxB[2] - boxB[0]) + (boxB[3] - boxB[1]);
  for (let m = 0; m < countA; m++) {
    const a = nearA[m];
    const b = a + strideA;
    const x = p[a];
    const y = p[a + 1];
    const dx = p[b] - x;
    const dy = p[b + 1] - y;
    const doubt = (Math.abs(dx) + Math.abs(dy)) * span * CROSS_ROUNDING + CROSS_UNDERFLOW;
    for (let n = 0; n < countB; n++) {
      const c = nearB[n];
      const d = c + strideB;
      // Most segments are plainly on one side of the other's line, which shows with one branch.
      const leftOfC = dx * (q[c + 1] - y) - dy * (q[c] - x);
      const leftOfD = dx * (q[d + 1] - y) - dy * (q[d] - x);
      if ((+(leftOfC > doubt) & +(leftOfD > doubt)) | (+(leftOfC < -doubt) & +(leftOfD < -doubt))) continue;
      if (segmentsMeet(p[a], p[a + 1], p[b], p[b + 1], q[c], q[c + 1], q[d], q[d + 1])) return true;
    }
  }
  return false;
}

/** Whether `area` is a polygon that holds the start of some path of `geometry`. */
function startsInside(geometry: Small, area: Small): boolean {
  if (area.type !== "Polygon") return false;
  const paths = geometry[PARTS];
  for (let i = 0; i < paths.length; i++) {
    const ordinates = ordinatesOf(paths[i]);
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
