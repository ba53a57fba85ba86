import type { Geometry } from "../model/collection.js";
import { checkComputable } from "../model/geometries.js";
import { Point } from "../model/point.js";
import { sequenceOrientation } from "../model/sequence-order.js";
import { hypot } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { ordinatesOf } from "../primitives/sequence.js";
import { type Path, pathsOf } from "../search/geometry-index.js";

/**
 * The centre of mass, as an XY point. Only the highest dimension that has any weight counts: area, else length, else
 * points, among which a line or polygon of zero length is one. An empty geometry gives an empty point.
 *
 * @example
 * ```ts
 * String(centroid(polygon([[[0, 0], [6, 0], [0, 3], [0, 0]]]))); // => "POINT (2 1)"
 * ```
 */
export function centroid(geometry: Geometry): Point {
  const paths = pathsOf(checkComputable(geometry));
  if (paths.length === 0) return Point.empty("XY", geometry.srid);
  const { x: x0, y: y0 } = paths[0].sequence.get(0);
  // A power of two near the geometry's size keeps third powers in range without rounding anything.
  const unit = 2 ** Math.max(-1000, Math.ceil(Math.log2(geometry.envelope.maxExtent || 1)));
  const sums = { weight: 0, x: 0, y: 0 };
  for (const addPath of [addArea, addLength, addPoint]) {
    for (const [i, path] of paths.entries()) {
      // As a point, a polygon counts once, however many rings it has.
      if (addPath === addPoint && path.polygon >= 0 && path.polygon !== i) continue;
      const { x, y } = path.sequence.get(0);
      const own = { weight: 0, x: 0, y: 0 };
      addPath(path, unit, own);
      sums.weight += own.weight;
      sums.x += own.x + (own.weight * (x - x0)) / unit;
      sums.y += own.y + (own.weight * (y - y0)) / unit;
    }
    if (sums.weight !== 0) break;
    sums.x = 0;
    sums.y = 0;
  }
  const x = x0 + (sums.x / sums.weight) * unit;
  const y = y0 + (sums.y / sums.weight) * unit;
  return new Point(x, y, Number.NaN, Number.NaN, "XY", geometry.srid);
}

/** A weight, and its moments about the first vertex of a path. That keeps them accurate far from the origin. */
interface Moments {
  weight: number;
  x: number;
  y: number;
}

function forEachSegment(
  { sequence }: Path,
  unit: number,
  visit: (ax: number, ay: number, bx: number, by: number) => void,
): void {
  const ordinates = ordinatesOf(sequence);
  const stride = strideOf(sequence.layout);
  const [x0, y0] = ordinates;
  for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
    visit(
      (ordinates[i] - x0) / unit,
      (ordinates[i + 1] - y0) / unit,
      (ordinates[j] - x0) / unit,
      (ordinates[j + 1] - y0) / unit,
    );
  }
}

function addArea(path: Path, unit: number, moments: Moments): void {
  if (path.polygon < 0) return;
  const sign = sequenceOrientation(path.sequence) * (path.role === "shell" ? 1 : -1);
  forEachSegment(path, unit, (ax, ay, bx, by) => {
    const weight = sign * (ax * by - ay * bx);
    moments.weight += 3 * weight;
    moments.x += weight * (ax + bx);
    moments.y += weight * (ay + by);
  });
}

function addLength(path: Path, unit: number, moments: Moments): void {
  forEachSegment(path, unit, (ax, ay, bx, by) => {
    const weight = hypot(bx - ax, by - ay);
    moments.weight += 2 * weight;
    moments.x += weight * (ax + bx);
    moments.y += weight * (ay + by);
  });
}

function addPoint(_path: Path, _unit: number, moments: Moments): void {
  moments.weight++;
}
