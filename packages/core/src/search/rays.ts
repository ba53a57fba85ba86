// The edges that leave a point, in order round it, and which of the sectors between them are inside.

import { orient } from "../numeric/orientation.js";
import { type GeometryIndex, hasInsideOnLeft } from "./geometry-index.js";

/** The part of a segment from a point on it to one of its ends. The point itself need not be a pair of doubles. */
export interface Ray {
  index: GeometryIndex;
  path: number;
  /** The offsets in the tree's `xy` of the end behind the point, and of the end that the ray runs to. */
  from: number;
  to: number;
}

/** Adds the rays of a segment through a point. For a point strictly inside it, `x` and `y` may be NaN. */
export function addRays(rays: Ray[], index: GeometryIndex, segment: number, path: number, x: number, y: number): void {
  const { xy } = index.tree;
  const start = 2 * segment;
  const end = start + 2;
  if (xy[end] !== x || xy[end + 1] !== y) rays.push({ index, path, from: start, to: end });
  if (xy[start] !== x || xy[start + 1] !== y) rays.push({ index, path, from: end, to: start });
}

/** Counter-clockwise from due east; 0 for rays that coincide. Exact. */
export function compareRayDirections(a: Ray, b: Ray): number {
  const p = a.index.tree.xy;
  const q = b.index.tree.xy;
  const aIsLower = p[a.to + 1] < p[a.from + 1] || (p[a.to + 1] === p[a.from + 1] && p[a.to] < p[a.from]);
  const bIsLower = q[b.to + 1] < q[b.from + 1] || (q[b.to + 1] === q[b.from + 1] && q[b.to] < q[b.from]);
  if (aIsLower !== bIsLower) return aIsLower ? 1 : -1;
  return orient(q[b.from], q[b.from + 1], q[b.to], q[b.to + 1], p[a.to], p[a.to + 1]);
}

/**
 * For rays in order, how many polygons of `index` hold the sector after each. Only polygons that have a ray count,
 * and between rays that coincide the figure means nothing.
 */
export function sectorDepths(rays: readonly Ray[], index: GeometryIndex): number[] {
  // Each polygon leaves some sector out, so its least running total is where it is absent.
  const totals = new Map<number, { now: number; least: number }>();
  let changed: { now: number; least: number }[] = [];
  let depth = 0;
  const depths = rays.map((ray, i) => {
    const { polygon } = ray.index.paths[ray.path];
    if (ray.index === index && polygon >= 0) {
      const step = hasInsideOnLeft(index, ray.path) === ray.to > ray.from ? 1 : -1;
      const total = totals.get(polygon) ?? { now: 0, least: 0 };
      totals.set(polygon, total);
      total.now += step;
      depth += step;
      changed.push(total);
    }
    if (changed.length > 0 && (i + 1 === rays.length || compareRayDirections(ray, rays[i + 1]) !== 0)) {
      for (const total of changed) total.least = Math.min(total.least, total.now);
      changed = [];
    }
    return depth;
  });
  let base = 0;
  for (const { least } of totals.values()) base -= least;
  return depths.map((relative) => relative + base);
}
