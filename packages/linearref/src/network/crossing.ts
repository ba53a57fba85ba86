// Where two segments cross, in any metric.
import type { Coordinate, Orientation } from "@planimeter/core";
import { type Metric, planarSide } from "../metric.js";

/** After this many halvings a fraction has no more digits to find. */
const BISECTIONS = 53;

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
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    const side = metric.side(other[0], other[1], metric.interpolate(a, b, middle));
    if (side === 0) return middle;
    if (side === startSide) low = middle;
    else high = middle;
  }
  return low;
}

function straightCrossing([a, b]: Segment, [c, d]: Segment): number {
  const height = ({ x, y }: Coordinate): number => Math.abs((d.x - c.x) * (y - c.y) - (d.y - c.y) * (x - c.x));
  // Rounding may leave both ends with no height, and then any fraction is as good.
  return height(a) / (height(a) + height(b)) || 0;
}
