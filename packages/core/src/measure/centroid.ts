import { refuseMetric } from "../errors/metric-option.js";
import type { Geometry } from "../model/collection.js";
import { checkComputable, checkGeometry, isComputable } from "../model/geometries.js";
import { Point } from "../model/point.js";
import { sequenceOrientation } from "../model/sequence-order.js";
import { spreadOf } from "../model/spread.js";
import { hypot } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";
import { type Path, pathsOf } from "../search/geometry-index.js";

/** The third power of a size within this factor of 1 is far from both overflow and underflow. */
const MODERATE_SIZE = 1e20;

/**
 * The centre of mass, as an XY point. Only the highest dimension that has any weight counts: area, else length, else
 * points, among which a line or polygon of zero length is one. An empty geometry gives an empty point.
 *
 * @example
 * ```ts
 * String(centroid(polygon([[[0, 0], [6, 0], [0, 3], [0, 0]]]))); // => "POINT (2 1)"
 * ```
 */
export function centroid(geometry: Geometry): Point;
export function centroid(geometry: Geometry, options?: unknown): Point {
  refuseMetric(options, "centroid");
  const paths = pathsOf(checkGeometry(geometry));
  if (paths.length === 0) return Point.empty("XY", geometry.srid);
  const origin = ordinatesOf(paths[0].sequence);
  const spread = spreadOf(geometry, origin[0], origin[1]);
  if (!isComputable(spread + Math.abs(origin[0]) + Math.abs(origin[1]))) checkComputable(geometry);
  const unit = unitFor(spread);
  const sums =
    momentsOf(paths, unit, areaMoments) ??
    momentsOf(paths, unit, lengthMoments) ??
    momentsOf(paths, unit, pointMoments);
  const { weight, x, y } = sums as Moments;
  return new Point(
    origin[0] + (x / weight) * unit,
    origin[1] + (y / weight) * unit,
    undefined,
    undefined,
    "XY",
    geometry.srid,
  );
}

/** A weight, and its moments about the first vertex of a path. That keeps them accurate far from the origin. */
interface Moments {
  weight: number;
  x: number;
  y: number;
}

/** A power of two near the size of a geometry keeps third powers in range without rounding anything. */
function unitFor(size: number): number {
  if (size === 0 || (size > 1 / MODERATE_SIZE && size < MODERATE_SIZE)) return 1;
  return 2 ** Math.max(-1000, Math.ceil(Math.log2(size)));
}

/** The sums for all the paths, about the start of the first. Undefined if they have no weight. */
function momentsOf(
  paths: readonly Path[],
  unit: number,
  momentsOfPath: (path: Path, unit: number) => Moments,
): Moments | undefined {
  const origin = ordinatesOf(paths[0].sequence);
  const sums = { weight: 0, x: 0, y: 0 };
  for (let i = 0; i < paths.length; i++) {
    const path = paths[i];
    // As a point, a polygon counts once, however many rings it has.
    if (momentsOfPath === pointMoments && path.polygon >= 0 && path.polygon !== i) continue;
    const start = ordinatesOf(path.sequence);
    const { weight, x, y } = momentsOfPath(path, unit);
    sums.weight += weight;
    sums.x += x + (weight * (start[0] - origin[0])) / unit;
    sums.y += y + (weight * (start[1] - origin[1])) / unit;
  }
  return sums.weight === 0 ? undefined : sums;
}

function areaMoments({ sequence, role, polygon }: Path, unit: number): Moments {
  if (polygon < 0) return { weight: 0, x: 0, y: 0 };
  const sign = sequenceOrientation(sequence) * (role === "shell" ? 1 : -1);
  return segmentMoments(sequence, unit, 3, (ax, ay, bx, by) => sign * (ax * by - ay * bx));
}

function lengthMoments({ sequence }: Path, unit: number): Moments {
  return segmentMoments(sequence, unit, 2, (ax, ay, bx, by) => hypot(bx - ax, by - ay));
}

function pointMoments(): Moments {
  return { weight: 1, x: 0, y: 0 };
}

/** Each segment stands for a shape with so many corners: itself, or the triangle that it makes with the first vertex. */
function segmentMoments(
  sequence: CoordinateSequence,
  unit: number,
  corners: number,
  weightOf: (ax: number, ay: number, bx: number, by: number) => number,
): Moments {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const scale = 1 / unit;
  let weight = 0;
  let x = 0;
  let y = 0;
  for (let i = stride, ax = 0, ay = 0; i < ordinates.length; i += stride) {
    const bx = (ordinates[i] - ordinates[0]) * scale;
    const by = (ordinates[i + 1] - ordinates[1]) * scale;
    const own = weightOf(ax, ay, bx, by);
    weight += corners * own;
    x += own * (ax + bx);
    y += own * (ay + by);
    ax = bx;
    ay = by;
  }
  return { weight, x, y };
}
