// Keeping topology. A shortcut is safe if it meets nothing new, and if no vertex that is kept lies in the area that it
// sweeps, its edge included. Unsafe ones get a vertex back, until all are safe; at worst that restores the input.
import {
  forEachRunIn,
  inBox,
  ON_SEGMENT,
  onSegment,
  rayCrossing,
  SegmentTree,
  segmentDistanceSquared,
  segmentsMeet,
  somePairWithin,
} from "@planimeter/core/internal";
import type { DouglasPeucker } from "./douglas-peucker.js";

// A swept vertex is within the tolerance of the short cut, but the distance is rounded. These margins, as shares of the
// tolerance and of the largest ordinate, are far above that error. Too wide a margin costs only an exact test.
const TOLERANCE_MARGIN = 1e-9;
const ORDINATE_MARGIN = 1e-14;

export function resolveConflicts(simplifier: DouglasPeucker, starts: readonly number[]): void {
  for (;;) {
    const vertices = simplifier.kept(0, simplifier.isKept.length - 1);
    const xy = new Float64Array(2 * vertices.length);
    for (let i = 0; i < xy.length; i++) xy[i] = simplifier.xy[2 * vertices[i >> 1] + (i & 1)];
    let next = 0;
    const keptStarts = starts.map((start) => {
      while (vertices[next] < start) next++;
      return next;
    });
    const unsafe = unsafeSpans(simplifier, vertices, new SegmentTree(xy, keptStarts));
    if (unsafe.size === 0) return;
    for (const span of unsafe) simplifier.refine(vertices[span], vertices[span + 1]);
  }
}

function unsafeSpans(simplifier: DouglasPeucker, vertices: readonly number[], tree: SegmentTree): Set<number> {
  const { xy, starts } = tree;
  const unsafe = new Set<number>();
  const isShortcut = (span: number): boolean => vertices[span + 1] > vertices[span] + 1;
  somePairWithin(tree, (a, b) => {
    if ((isShortcut(a) || isShortcut(b)) && clash(xy, 2 * a, 2 * b) && !isSameStretch(simplifier.xy, vertices, a, b)) {
      for (const span of [a, b]) if (isShortcut(span)) unsafe.add(span);
    }
    return false;
  });
  for (let path = 0; path + 1 < starts.length; path++) {
    for (let span = starts[path]; span + 1 < starts[path + 1]; span++) {
      if (isShortcut(span) && !unsafe.has(span) && sweepsVertex(simplifier, vertices[span], vertices[span + 1], tree))
        unsafe.add(span);
    }
  }
  return unsafe;
}

/** Whether two segments meet anywhere but at an end of both. */
function clash(xy: Float64Array, i: number, j: number): boolean {
  const isSame = (p: number, q: number): boolean => xy[p] === xy[q] && xy[p + 1] === xy[q + 1];
  const isOn = (p: number, q: number): boolean => onSegment(xy[p], xy[p + 1], xy[q], xy[q + 1], xy[q + 2], xy[q + 3]);
  if (isSame(i, i + 2) || isSame(j, j + 2)) {
    const [point, other] = isSame(i, i + 2) ? [i, j] : [j, i];
    return isOn(point, other) && !isSame(point, other) && !isSame(point, other + 2);
  }
  for (const p of [0, 2]) {
    for (const q of [0, 2]) if (isSame(i + p, j + q)) return isOn(i + 2 - p, j) || isOn(j + 2 - q, i);
  }
  return segmentsMeet(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3]);
}

/** Two members of a collection may share a border, and may then share its shortcut. */
function isSameStretch(xy: Float64Array, vertices: readonly number[], a: number, b: number): boolean {
  const count = vertices[a + 1] - vertices[a];
  const matches = (start: number, step: number): boolean => {
    for (let k = 0; k <= count; k++) {
      const [p, q] = [2 * (vertices[a] + k), 2 * (start + step * k)];
      if (xy[p] !== xy[q] || xy[p + 1] !== xy[q + 1]) return false;
    }
    return true;
  };
  return vertices[b + 1] - vertices[b] === count && (matches(vertices[b], 1) || matches(vertices[b + 1], -1));
}

function sweepsVertex(
  { xy: original, tolerance }: DouglasPeucker,
  from: number,
  to: number,
  tree: SegmentTree,
): boolean {
  const [ax, ay, bx, by] = [original[2 * from], original[2 * from + 1], original[2 * to], original[2 * to + 1]];
  const box = [ax, ay, ax, ay];
  for (let i = 2 * from; i <= 2 * to + 1; i++) {
    box[i & 1] = Math.min(box[i & 1], original[i]);
    box[2 + (i & 1)] = Math.max(box[2 + (i & 1)], original[i]);
  }
  const reach = tolerance * (1 + TOLERANCE_MARGIN) + ORDINATE_MARGIN * Math.max(...box.map(Math.abs));
  const isSwept = (x: number, y: number): boolean => {
    if (!inBox(x, y, box[0], box[1], box[2], box[3]) || (x === ax && y === ay) || (x === bx && y === by)) return false;
    if (segmentDistanceSquared(x, y, ax, ay, bx, by) > reach * reach) return false;
    let winding = rayCrossing(x, y, bx, by, ax, ay);
    if (winding === ON_SEGMENT) return true;
    for (let i = 2 * from; i < 2 * to; i += 2) {
      const crossing = rayCrossing(x, y, original[i], original[i + 1], original[i + 2], original[i + 3]);
      if (crossing === ON_SEGMENT) return true;
      winding += crossing;
    }
    return winding !== 0;
  };
  let sweeps = false;
  forEachRunIn(tree, box, (first, last) => {
    for (let vertex = first; vertex <= last && !sweeps; vertex++)
      sweeps = isSwept(tree.xy[2 * vertex], tree.xy[2 * vertex + 1]);
  });
  return sweeps;
}
