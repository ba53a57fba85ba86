// The segments of a line that are near a point, in any metric.
import type { Coordinate } from "@planimeter/core";
import {
  boxTree,
  forEachRunIn,
  indexOf,
  type SegmentTree,
  segmentDistanceSquared,
  visitNear,
} from "@planimeter/core/internal";
import { type Lineal, type Metric, planar } from "../metric.js";

/** Widens a squared bound by far more than its rounding, so that the bound settles no close call. */
const SQUARE_MARGIN = 1 + 1e-9;

/**
 * Calls `visit` for at least every segment within `reach` of the point. `visit` returns the reach from then on.
 * A segment is numbered by its first vertex, counting on through the line's parts.
 */
export type NearbySearch = (point: Coordinate, reach: number, visit: (segment: number) => number) => void;

/**
 * The line's own tree keeps each part under one box, and the boxes of long routes overlap many deep. This one arranges
 * short runs of segments by position, whichever route they are part of.
 */
function runTree(own: SegmentTree): { tree: SegmentTree; runs: Int32Array } {
  const { xy } = own;
  const boxes: number[][] = [];
  const runs: number[] = [];
  forEachRunIn(own, own.box, (from, to) => {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 2 * from; i < 2 * to + 2; i++) {
      box[i % 2] = Math.min(box[i % 2], xy[i]);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], xy[i]);
    }
    boxes.push(box);
    runs.push(from, to);
  });
  return { tree: boxTree(boxes), runs: Int32Array.from(runs) };
}

function planarSearch(line: Lineal): NearbySearch {
  const { xy } = indexOf(line).tree;
  const { tree, runs } = runTree(indexOf(line).tree);
  return ({ x, y }, reach, visit) => {
    const visitor = {
      bound: reach * reach * SQUARE_MARGIN,
      visit(_from: number, _to: number, run: number): void {
        for (let segment = runs[2 * run], i = 2 * segment; segment < runs[2 * run + 1]; segment++, i += 2) {
          if (segmentDistanceSquared(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]) <= visitor.bound)
            visitor.bound = visit(segment) ** 2 * SQUARE_MARGIN;
        }
      },
    };
    visitNear(tree, x, y, visitor);
  };
}

export function nearbySearch(line: Lineal, metric: Metric): NearbySearch {
  if (line.isEmpty) return () => {};
  if (metric === planar) return planarSearch(line);
  const search = metric.index?.(line);
  if (search) return (point, _reach, visit) => search(point, 0, visit);
  const { starts } = indexOf(line).tree;
  return (_point, _reach, visit) => {
    for (let part = 1; part < starts.length; part++)
      for (let segment = starts[part - 1]; segment < starts[part] - 1; segment++) visit(segment);
  };
}
