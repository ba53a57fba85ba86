import { builtInMetric, compassBearing, type Metric } from "@planimeter/core/internal";
import { charts } from "../charts/charts.js";
import { arcBetween, metresBetween, RESOLUTION } from "./arc.js";
import { arcTreeOf } from "./arc-tree.js";
import { isWithin, surfaceDistance, surfaceNearestPoints } from "./distance.js";
import { checkGeographic } from "./geographic.js";
import { indexGeometries } from "./geometry-tree.js";

/**
 * The metric of the WGS 84 ellipsoid. X is longitude and Y latitude, in degrees; each segment is the shortest path
 * between its ends; lengths and offsets are in metres. Z is interpolated, but adds no length.
 *
 * @example
 * ```ts
 * const equator = new LengthIndexedLine(lineString([[179, 0], [-179, 0]]), { metric: geodesic });
 * Math.round(equator.endIndex); // => 222639
 * equator.extractPoint(200_000).x.toFixed(4); // => "-179.2034"
 * ```
 */
export const geodesic: Metric = /* @__PURE__ */ builtInMetric(
  "geodesic",
  {
    length: metresBetween,
    interpolate: (a, b, fraction) => arcBetween(a, b).pointAt(fraction),
    offset: (a, b, fraction, distance) => arcBetween(a, b).pointAt(fraction, distance),
    project: (a, b, point) => arcBetween(a, b).nearestFraction(point),
    side: (a, b, point) => arcBetween(a, b).sideOf(point),
    bearing: (a, b, fraction) => compassBearing(arcBetween(a, b).azimuthAt(fraction)),
    resolution: RESOLUTION,
    index(line) {
      const tree = arcTreeOf(line);
      return (point, first, visit) => tree.search(point, first, visit);
    },
    check: checkGeographic,
  },
  {
    check: checkGeographic,
    distance: surfaceDistance,
    isWithin,
    nearestPoints: surfaceNearestPoints,
    index: indexGeometries,
    charts,
  },
);
