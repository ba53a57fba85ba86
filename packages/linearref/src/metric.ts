import type { Coordinate, Orientation } from "@planimeter/core";
import {
  builtInMetric,
  compassBearing,
  hypot,
  indexOf,
  interpolate,
  type Lineal,
  type Metric,
  type MetricOptions,
  metricOption,
  nearestFraction,
  offsetPoint,
  orient,
  type SegmentSearch,
  visitNear,
} from "@planimeter/core/internal";

export type { Lineal, Metric, MetricOptions, SegmentSearch };

export function planarSide(a: Coordinate, b: Coordinate, point: Coordinate): Orientation {
  return orient(a.x, a.y, b.x, b.y, point.x, point.y);
}

function planarBearing(a: Coordinate, b: Coordinate): number {
  return compassBearing((Math.atan2(b.x - a.x, b.y - a.y) * 180) / Math.PI);
}

/** Distance in the plane never exceeds distance in space, so the index in the plane serves. */
function planarIndex(line: Lineal): SegmentSearch {
  const { tree } = indexOf(line);
  return (point, first, visit) => {
    const visitor = {
      bound: Infinity,
      visit(from: number, to: number): void {
        for (let segment = Math.max(from, first); segment < to; segment++) visitor.bound = visit(segment) ** 2;
      },
    };
    visitNear(tree, point.x, point.y, visitor, first);
  };
}

/** Straight segments, measured in X and Y. */
export const planar: Metric = /* @__PURE__ */ builtInMetric("planar", {
  length: (a, b) => hypot(b.x - a.x, b.y - a.y),
  interpolate,
  offset: offsetPoint,
  bearing: planarBearing,
  project: (a, b, point) => nearestFraction(point.x, point.y, a.x, a.y, b.x, b.y),
});

/**
 * Straight segments, measured in X, Y and Z. A segment with a missing Z counts as level, and a point with no Z is
 * projected in the plane. Offsets are horizontal.
 */
export const planar3D: Metric = /* @__PURE__ */ builtInMetric("planar3D", {
  length: (a, b) => a.distance3D(b),
  interpolate,
  offset: offsetPoint,
  bearing: planarBearing,
  project(a, b, point) {
    if (Number.isNaN(a.z + b.z + point.z)) return planar.project(a, b, point);
    const [dx, dy, dz] = [b.x - a.x, b.y - a.y, b.z - a.z];
    const factor = ((point.x - a.x) * dx + (point.y - a.y) * dy + (point.z - a.z) * dz) / (dx * dx + dy * dy + dz * dz);
    return factor > 0 ? Math.min(factor, 1) : 0;
  },
  index: planarIndex,
});

export function metricOf(options: MetricOptions | undefined): Metric {
  return metricOption(options) ?? planar;
}
