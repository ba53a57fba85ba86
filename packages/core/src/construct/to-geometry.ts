import { badArgument, checkOptions } from "../errors/checks.js";
import type { LineString } from "../model/curve.js";
import type { Point } from "../model/point.js";
import type { Polygon } from "../model/polygon.js";
import { closeRing, removeRepeatedPoints } from "../primitives/coordinate-lists.js";
import { Envelope, type ReadonlyEnvelope } from "../primitives/envelope.js";
import { LineSegment } from "../primitives/line-segment.js";
import { Triangle } from "../primitives/triangle.js";
import { lineString, point, polygon } from "./builders.js";
import { OctagonalEnvelope } from "./octagonal-envelope.js";

/**
 * A segment as a LineString, or an envelope or a triangle as a Polygon. An envelope's ring runs clockwise from its
 * lower left; one with no area gives a LineString or a Point, and the null envelope an empty Point.
 *
 * @example
 * ```ts
 * String(toGeometry(new Envelope(0, 2, 0, 1))); // => "POLYGON ((0 0, 0 1, 2 1, 2 0, 0 0))"
 * ```
 */
export function toGeometry(shape: LineSegment, options?: { srid?: number }): LineString;
export function toGeometry(
  shape: ReadonlyEnvelope | OctagonalEnvelope | LineSegment | Triangle,
  options?: { srid?: number },
): Point | LineString | Polygon;
export function toGeometry(shape: unknown, options?: { srid?: number }): Point | LineString | Polygon {
  const { srid } = checkOptions(options);
  if (shape instanceof LineSegment) return lineString([shape.p0, shape.p1], { srid });
  if (shape instanceof Triangle) return polygon([[shape.p0, shape.p1, shape.p2, shape.p0]], { srid });
  if (!(shape instanceof Envelope || shape instanceof OctagonalEnvelope)) {
    throw badArgument("shape", "an Envelope, OctagonalEnvelope, LineSegment or Triangle", shape);
  }
  if (shape.isNull) return point([], { srid });
  const ring = closeRing(removeRepeatedPoints(cornersOf(shape)));
  if (ring.length === 1) return point(ring[0], { srid });
  return ring.length === 3 ? lineString(ring.slice(0, 2), { srid }) : polygon([ring], { srid });
}

function cornersOf(shape: Envelope | OctagonalEnvelope): number[][] {
  const { minX, maxX, minY, maxY } = shape;
  if (shape instanceof Envelope)
    return [
      [minX, minY],
      [minX, maxY],
      [maxX, maxY],
      [maxX, minY],
    ];
  const { minSum, maxSum, minDifference, maxDifference } = shape;
  // Rounding must not push a corner out of the box.
  const x = (value: number): number => Math.min(Math.max(value, minX), maxX);
  const y = (value: number): number => Math.min(Math.max(value, minY), maxY);
  return [
    [minX, y(minSum - minX)],
    [minX, y(minX - minDifference)],
    [x(minDifference + maxY), maxY],
    [x(maxSum - maxY), maxY],
    [maxX, y(maxSum - maxX)],
    [maxX, y(maxX - maxDifference)],
    [x(maxDifference + minY), minY],
    [x(minSum - minY), minY],
  ];
}
