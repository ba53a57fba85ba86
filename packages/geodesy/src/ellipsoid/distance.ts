import type { Geometry } from "@planimeter/core";
import { checkOperands, MinHeap, refuseMetric } from "@planimeter/core/internal";
import { arcBetween, type LonLat, metresBetween, RESOLUTION } from "./arc.js";
import { type ArcTree, arcTreeOf, BOX_SIZE, boxGap, LONG_CHORD, leastOverSurface, MARGIN } from "./arc-tree.js";
import { isInsideArea } from "./containment.js";
import { checkGeographic } from "./geographic.js";

/**
 * The least distance between two geometries of any types, in metres on the WGS 84 ellipsoid. It is 0 where they meet
 * or one is inside a polygon of the other, and Infinity if either is empty.
 *
 * @example
 * ```ts
 * Math.round(geodesicDistance(point([-9.1393, 38.7223]), point([-3.7038, 40.4168])) / 1000); // => 503
 * ```
 */
export function geodesicDistance(a: Geometry, b: Geometry): number;
export function geodesicDistance(a: Geometry, b: Geometry, options?: unknown): number {
  refuseMetric(options, "geodesicDistance", "geodesic");
  checkOperands(a, b);
  checkGeographic(a);
  checkGeographic(b);
  if (a.isEmpty || b.isEmpty) return Infinity;
  if (a.type === "Point" && b.type === "Point") return metresBetween(a, b);
  const [first, second] = [arcTreeOf(a), arcTreeOf(b)];
  const distance = outlineDistance(first, second);
  return distance <= RESOLUTION || hasPathInside(first, b) || hasPathInside(second, a) ? 0 : distance;
}

/** Where no outlines meet, one vertex says whether a whole path is inside. */
function hasPathInside(paths: ArcTree, areas: Geometry): boolean {
  if (areas.dimension < 2) return false;
  return paths.segments.starts.slice(0, -1).some((start) => isInsideArea(areas, paths.vertex(start)));
}

/** The least that anything under one node can be from anything under another. */
function nodeGap(a: ArcTree, i: number, b: ArcTree, j: number): number {
  const least = leastOverSurface(a.gapBetween(i, b, j));
  if (least < LONG_CHORD) return least;
  const between = metresBetween(a.vertex(a.segments.firstVertex(i)), b.vertex(b.segments.firstVertex(j)));
  return Math.max(least, between - a.spanOf(i) - b.spanOf(j));
}

/** Takes pairs of nodes in the order of their bounds, until none can hold anything nearer. */
function outlineDistance(a: ArcTree, b: ArcTree): number {
  const pairs: number[] = [a.segments.root, b.segments.root];
  const queue = new MinHeap();
  queue.push(0, 0);
  let least = Infinity;
  while (queue.leastKey < least && queue.size > 0) {
    const at = queue.pop();
    const [nodeA, nodeB] = [pairs[at], pairs[at + 1]];
    if (a.segments.isLeaf(nodeA) && b.segments.isLeaf(nodeB)) {
      least = runDistance(a, nodeA, b, nodeB, least);
      continue;
    }
    for (const i of below(a, nodeA)) {
      for (const j of below(b, nodeB)) queue.push(pairs.push(i, j) - 2, nodeGap(a, i, b, j));
    }
  }
  return least;
}

/** A node's children. A leaf stands for itself. */
function below({ segments }: ArcTree, node: number): number[] {
  if (segments.isLeaf(node)) return [node];
  const children: number[] = [];
  for (
    let child = segments.firstChild(node), end = segments.childrenEnd(node);
    child < end;
    child = segments.nextSibling(child)
  )
    children.push(child);
  return children;
}

/** Two geodesics that do not cross are nearest at an end of one of them. */
function runDistance(a: ArcTree, nodeA: number, b: ArcTree, nodeB: number, known: number): number {
  const boxA = new Float64Array(BOX_SIZE);
  const boxB = new Float64Array(BOX_SIZE);
  let least = known;
  const tryEnds = (ends: ArcTree, start: number, arcs: ArcTree, segment: number): void => {
    for (const vertex of [start, start + 1]) {
      if (leastOverSurface(arcs.gapFrom(ends, vertex, segment)) >= least) continue;
      const arc = arcBetween(arcs.vertex(segment), arcs.vertex(segment + 1));
      least = Math.min(
        least,
        metresBetween(arc.pointAt(arc.nearestFraction(ends.vertex(vertex))), ends.vertex(vertex)),
      );
    }
  };
  for (let i = a.segments.firstVertex(nodeA); i < a.segments.lastVertex(nodeA); i++) {
    for (let j = b.segments.firstVertex(nodeB); j < b.segments.lastVertex(nodeB); j++) {
      const mayCross = boxGap(a.boxOf(i, boxA), 0, b.boxOf(j, boxB), 0) <= MARGIN;
      if (mayCross && arcsCross(a.vertex(i), a.vertex(i + 1), b.vertex(j), b.vertex(j + 1))) return 0;
      if (least > LONG_CHORD && metresBetween(a.vertex(i), b.vertex(j)) - a.lengthBound(i) - b.lengthBound(j) >= least)
        continue;
      tryEnds(a, i, b, j);
      tryEnds(b, j, a, i);
    }
  }
  return least;
}

/** The last comparison tells a crossing from arcs on opposite sides of the Earth. */
function arcsCross(a: LonLat, b: LonLat, c: LonLat, d: LonLat): boolean {
  const first = arcBetween(a, b);
  const side = first.sideOf(c);
  if (side === 0 || first.sideOf(d) !== -side) return false;
  const second = arcBetween(c, d);
  return second.sideOf(a) === -side && second.sideOf(b) === side;
}
