// Where two segments cross, in any metric.
import type { Coordinate, Orientation } from "@planimeter/core";
import { signChange } from "@planimeter/core/internal";
import { type Metric, planarSide } from "../metric.js";

export type Segment = readonly [start: Coordinate, end: Coordinate];

export function sideOfSegment(metric: Metric, [a, b]: Segment, point: Coordinate): Orientation {
  return metric.side ? metric.side(a, b, point) : planarSide(a, b, point);
}

/** The fraction of `segment` at which it meets `other` in one point, if it does. Both must have a direction. */
export function crossingFraction(metric: Metric, segment: Segment, other: Segment): number | undefined {
  const [a, b] = segment;
  const [startSide, endSide] = [sideOfSegment(metric, other, a), sideOfSegment(metric, other, b)];
  if (startSide === endSide) return undefined;
  if (sideOfSegment(metric, segment, other[0]) * sideOfSegment(metric, segment, other[1]) > 0) return undefined;
  if (startSide === 0 || endSide === 0) return startSide === 0 ? 0 : 1;
  if (!metric.side) return straightCrossing(segment, other);
  return signChange((fraction) => sideOfSegment(metric, other, metric.interpolate(a, b, fraction)), startSide > 0);
}

function straightCrossing([a, b]: Segment, [c, d]: Segment): number {
  const height = ({ x, y }: Coordinate): number => Math.abs((d.x - c.x) * (y - c.y) - (d.y - c.y) * (x - c.x));
  // Rounding may leave both ends with no height, and then any fraction is as good.
  return height(a) / (height(a) + height(b)) || 0;
}
