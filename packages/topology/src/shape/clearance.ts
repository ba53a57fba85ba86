import { type Geometry, type LineString, lineString } from "@planimeter/core";
import {
  checkComputable,
  indexOf,
  refuseMetric,
  segmentAt,
  segmentDistanceSquared,
  vertexOf,
  visitNear,
} from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";

/**
 * The least distance from a vertex to a different one, or to an edge that does not end at it; Infinity if there is none.
 * Rounding that moves vertices by less than half of it cannot make a valid geometry invalid.
 *
 * @example
 * ```ts
 * minimumClearance(readWKT("POLYGON ((0 0, 9 0, 5 0.5, 0 0))")); // => 0.5
 * ```
 */
export function minimumClearance(geometry: Geometry): number;
export function minimumClearance(geometry: Geometry, options?: unknown): number {
  refuseMetric(options, "minimumClearance");
  const line = minimumClearanceLine(geometry);
  return line.isEmpty ? Infinity : line.length;
}

/** The line from that vertex to what it is nearest; empty if there is none. */
export function minimumClearanceLine(geometry: Geometry): LineString;
export function minimumClearanceLine(geometry: Geometry, options?: unknown): LineString {
  refuseMetric(options, "minimumClearanceLine");
  const frame = { layout: checkComputable(geometry).layout, srid: geometry.srid };
  const index = indexOf(geometry);
  const { xy } = index.tree;
  let best: { vertex: number; other: number; isSegment: boolean } | undefined;
  let vertex = 0;
  const visitor = {
    bound: Infinity,
    visit(from: number, to: number): void {
      const [x, y] = [xy[2 * vertex], xy[2 * vertex + 1]];
      const isAt = (i: number): boolean => xy[i] === x && xy[i + 1] === y;
      for (let other = from, i = 2 * from; other <= to; other++, i += 2) {
        if (isAt(i)) continue;
        offer((xy[i] - x) ** 2 + (xy[i + 1] - y) ** 2, other, false);
        if (other < to && !isAt(i + 2))
          offer(segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]), other, true);
      }
    },
  };
  const offer = (squared: number, other: number, isSegment: boolean): void => {
    // The earliest wins a tie, so that the answer does not depend on the order of the search.
    const winsTie = squared === visitor.bound && best?.vertex === vertex && other < best.other;
    if (squared >= visitor.bound && !winsTie) return;
    visitor.bound = squared;
    best = { vertex, other, isSegment };
  };
  const seen = new PointTable();
  for (; 2 * vertex < xy.length; vertex++) {
    if (seen.isNew(xy[2 * vertex], xy[2 * vertex + 1]))
      visitNear(index.tree, xy[2 * vertex], xy[2 * vertex + 1], visitor);
  }
  if (!best) return lineString([], frame);
  const start = vertexOf(index, best.vertex);
  return lineString(
    [start, best.isSegment ? segmentAt(index, best.other).closestPoint(start) : vertexOf(index, best.other)],
    frame,
  );
}
