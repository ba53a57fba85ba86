// Keeping topology. A shortcut is safe if it meets nothing new, and if no vertex that is kept lies in the area that it
// sweeps, its edge included. Unsafe ones get a vertex back, until all are safe; at worst that restores the input.
import {
  forEachRunIn,
  ON_SEGMENT,
  onSegment,
  rayCrossing,
  type SegmentTree,
  segmentDistanceSquared,
  segmentsMeet,
  somePairWithin,
} from "@planimeter/core/internal";
import { Arena } from "../support/arena.js";
import { isDeeplyNested, treeOfMany } from "../sweep/nesting.js";
import type { DouglasPeucker } from "./douglas-peucker.js";
import { type Outline, outlineOf } from "./outline.js";
import { boxAround, Span } from "./span.js";
import { SpanIndex } from "./span-index.js";

/** Holds the tree of one search for unsafe spans, which calls none of the user's code: never live across a callback. */
const arena = /* @__PURE__ */ new Arena();

/**
 * A vertex that is put back can upset the next contour line, and that the next, so there can be as many rounds as lines.
 * Each round after the first therefore looks only at the spans that are new, and at those near them.
 */
export function resolveConflicts(
  simplifier: DouglasPeucker,
  starts: readonly number[],
  paths: SegmentTree | undefined = treeOfMany({ xy: simplifier.xy, starts }),
): void {
  // Most input has no conflict, and a search by paths finds that soonest, unless they are nested.
  const found = paths && isDeeplyNested(paths) ? undefined : unsafeSpans(simplifier, starts);
  if (found?.size === 0) return;
  const spans = new SpanIndex(simplifier, starts, found && paths);
  for (let unsafe = found ?? unsafeNear(spans.all().filter(isShortcut), spans, simplifier.xy); unsafe.size > 0; ) {
    const added = [...unsafe].flatMap((from) => spans.refine(from));
    unsafe = unsafeNear(added, spans, simplifier.xy);
  }
}

/** The first vertex of each unsafe span, among some spans and those near them. */
function unsafeNear(some: readonly Span[], all: SpanIndex, xy: Float64Array): Set<number> {
  const unsafe = new Set<number>();
  for (const span of some) {
    all.forEachNear(span, (other) => {
      const isClash = spansClash(xy, span, other);
      if (isShortcut(span) && (isClash || sweepsEnd(xy, span, other))) unsafe.add(span.from);
      if (isShortcut(other) && (isClash || sweepsEnd(xy, other, span))) unsafe.add(other.from);
    });
  }
  return unsafe;
}

function isShortcut({ from, to }: Span): boolean {
  return to > from + 1;
}

/** The first vertex of each unsafe span, from a search of them all. */
export function unsafeSpans(simplifier: DouglasPeucker, starts: readonly number[]): Set<number> {
  const outline = outlineOf(simplifier, starts, arena.reset());
  const { tree, vertices } = outline;
  const unsafe = new Set<number>();
  somePairWithin(tree, (a, b) => {
    if (!(skips(vertices, a) || skips(vertices, b)) || !clash(tree.xy, 2 * a, 2 * b)) return false;
    if (isSameStretch(simplifier.xy, vertices[a], vertices[a + 1], vertices[b], vertices[b + 1])) return false;
    for (const i of [a, b]) if (skips(vertices, i)) unsafe.add(vertices[i]);
    return false;
  });
  // A search of the tree costs more than the tests that follow it, so the spans of a run share one.
  forEachRunIn(tree, tree.box, (first, last) => {
    const spans: Span[] = [];
    for (let i = first; i < last; i++)
      if (skips(vertices, i)) spans.push(new Span(simplifier, vertices[i], vertices[i + 1]));
    if (spans.length > 0) addSweeping(spans, simplifier.xy, outline, unsafe);
  });
  return unsafe;
}

function skips(vertices: Int32Array, segment: number): boolean {
  return vertices[segment + 1] > vertices[segment] + 1;
}

/** Adds the first vertex of each of some neighbouring spans that sweeps a kept vertex. */
function addSweeping(spans: readonly Span[], xy: Float64Array, { tree, vertices }: Outline, unsafe: Set<number>): void {
  const near = verticesIn(tree, boxAround(spans));
  const kept = tree.xy;
  for (const span of spans) {
    const { from, to, box } = span;
    for (let i = 0; i < near.length; i++) {
      const vertex = vertices[near[i]];
      if (isOutside(box, kept[2 * near[i]], kept[2 * near[i] + 1]) | +(vertex === from) | +(vertex === to)) continue;
      if (sweeps(xy, span, vertex)) unsafe.add(from);
    }
  }
}

function verticesIn(tree: SegmentTree, box: readonly number[]): number[] {
  const { xy } = tree;
  const found: number[] = [];
  forEachRunIn(tree, box, (first, last) => {
    for (let k = first; k <= last; k++) if (!isOutside(box, xy[2 * k], xy[2 * k + 1])) found.push(k);
  });
  return found;
}

/** 1 or 0, with no branch: on which side of a box a vertex will be cannot be predicted. */
function isOutside(box: readonly number[], x: number, y: number): number {
  return +(x < box[0]) | +(y < box[1]) | +(x > box[2]) | +(y > box[3]);
}

const chords = new Float64Array(8);

function spansClash(xy: Float64Array, a: Span, b: Span): boolean {
  if (!isShortcut(a) && !isShortcut(b)) return false;
  for (let axis = 0; axis < 2; axis++) {
    chords[axis] = xy[2 * a.from + axis];
    chords[2 + axis] = xy[2 * a.to + axis];
    chords[4 + axis] = xy[2 * b.from + axis];
    chords[6 + axis] = xy[2 * b.to + axis];
  }
  return clash(chords, 0, 4) && !isSameStretch(xy, a.from, a.to, b.from, b.to);
}

function isSame(xy: Float64Array, p: number, q: number): boolean {
  return xy[p] === xy[q] && xy[p + 1] === xy[q + 1];
}

/** Whether the vertex at offset `p` is on the segment at `q`. */
function isOn(xy: Float64Array, p: number, q: number): boolean {
  return onSegment(xy[p], xy[p + 1], xy[q], xy[q + 1], xy[q + 2], xy[q + 3]);
}

/** Whether two segments meet anywhere but at an end of both. */
export function clash(xy: Float64Array, i: number, j: number): boolean {
  if (isSame(xy, i, i + 2) || isSame(xy, j, j + 2)) {
    const [point, other] = isSame(xy, i, i + 2) ? [i, j] : [j, i];
    return isOn(xy, point, other) && !isSame(xy, point, other) && !isSame(xy, point, other + 2);
  }
  for (let p = 0; p <= 2; p += 2) {
    for (let q = 0; q <= 2; q += 2)
      if (isSame(xy, i + p, j + q)) return isOn(xy, i + 2 - p, j) || isOn(xy, j + 2 - q, i);
  }
  return segmentsMeet(xy[i], xy[i + 1], xy[i + 2], xy[i + 3], xy[j], xy[j + 1], xy[j + 2], xy[j + 3]);
}

/** Two members of a collection may share a border, and may then share its shortcut. */
function isSameStretch(xy: Float64Array, fromA: number, toA: number, fromB: number, toB: number): boolean {
  const count = toA - fromA;
  const matches = (start: number, step: number): boolean => {
    for (let k = 0; k <= count; k++) {
      const [p, q] = [2 * (fromA + k), 2 * (start + step * k)];
      if (xy[p] !== xy[q] || xy[p + 1] !== xy[q + 1]) return false;
    }
    return true;
  };
  return toB - fromB === count && (matches(fromB, 1) || matches(toB, -1));
}

function sweepsEnd(xy: Float64Array, span: Span, other: Span): boolean {
  return sweeps(xy, span, other.from) || sweeps(xy, span, other.to);
}

function sweeps(xy: Float64Array, span: Span, vertex: number): boolean {
  const { from, to, box } = span;
  const x = xy[2 * vertex];
  const y = xy[2 * vertex + 1];
  if (isOutside(box, x, y)) return false;
  const ax = xy[2 * from];
  const ay = xy[2 * from + 1];
  const bx = xy[2 * to];
  const by = xy[2 * to + 1];
  if ((x === ax && y === ay) || (x === bx && y === by)) return false;
  if (segmentDistanceSquared(x, y, ax, ay, bx, by) > span.reach * span.reach) return false;
  let winding = rayCrossing(x, y, bx, by, ax, ay);
  if (winding === ON_SEGMENT) return true;
  for (let i = 2 * from; i < 2 * to; i += 2) {
    const crossing = rayCrossing(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    if (crossing === ON_SEGMENT) return true;
    winding += crossing;
  }
  return winding !== 0;
}
