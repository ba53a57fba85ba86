// Choosing where to cut a polygon that has too many vertices.
import type { Polygon } from "@planimeter/core";
import { ordinatesOf, PARTS, SUMMARY, sortNumbers, strideOf } from "@planimeter/core/internal";

/** 0 for X and 1 for Y, which is also the offset of that ordinate in a vertex or a box. */
type Axis = 0 | 1;

/** The median of this many evenly spread values is near enough to that of them all. */
const SAMPLE_SIZE = 63;

/** A line on which one ordinate is constant. Halving a long extent is good, but crossing few edges counts for more. */
interface Level {
  line: number[];
  cost: number;
}

/**
 * Lines that divide a polygon, best first, each as the X and Y of its ends. A polygon with only the corners of its envelope has none.
 *
 * A cut adds vertices, and cuts in X and Y by turns could go on adding them for ever. But a cut at a vertex's X uses up
 * that X and makes no new one. So while a polygon `isStuck`, with no fewer vertices than those it came from, X comes first.
 */
export function halvingLines(polygon: Polygon, isStuck: boolean): number[][] {
  const [upright, flat] = [levelIn(polygon, 0), levelIn(polygon, 1)];
  const diagonal = isStuck && !upright ? diagonalOf(polygon) : undefined;
  const isFlatBetter = !isStuck && upright && flat && flat.cost < upright.cost;
  const levels = isFlatBetter ? [flat, upright] : [upright, flat];
  return [diagonal, ...levels.map((level) => level?.line)].filter((line) => line !== undefined);
}

/** Through the median of the vertices that are not at either extreme of an axis. */
function levelIn(polygon: Polygon, axis: Axis): Level | undefined {
  const box = polygon[SUMMARY];
  const value = innerMedian(polygon, axis);
  if (value === undefined) return undefined;
  return {
    line: axis === 0 ? [value, box[1], value, box[3]] : [box[0], value, box[2], value],
    cost: crossingsAt(polygon, axis, value) ** 2 / (box[axis + 2] - box[axis]),
  };
}

function innerMedian(polygon: Polygon, axis: Axis): number | undefined {
  const [low, high] = [polygon[SUMMARY][axis], polygon[SUMMARY][axis + 2]];
  const stride = strideOf(polygon.layout);
  const sampled = (step: number): number[] => {
    const values: number[] = [];
    let at = axis;
    for (const ordinates of polygon[PARTS].map(ordinatesOf)) {
      for (; at < ordinates.length; at += step * stride)
        if (ordinates[at] > low && ordinates[at] < high) values.push(ordinates[at]);
      at -= ordinates.length;
    }
    return values;
  };
  const sample = sampled(Math.ceil(polygon.numPoints / SAMPLE_SIZE));
  const values = sortNumbers(sample.length > 0 ? sample : sampled(1));
  return values[values.length >> 1];
}

function crossingsAt(polygon: Polygon, axis: Axis, value: number): number {
  const stride = strideOf(polygon.layout);
  let count = 0;
  for (const ordinates of polygon[PARTS].map(ordinatesOf))
    for (let at = axis + stride; at < ordinates.length; at += stride)
      if (ordinates[at - stride] > value !== ordinates[at] > value) count++;
  return count;
}

/** For a trapezoid with all its vertices on two upright sides: from the middle vertex of one side to that of the other. */
function diagonalOf({ shell, envelope }: Polygon): number[] | undefined {
  const vertices = shell.toCoordinates();
  const sides = [envelope.minX, envelope.maxX].map((x) => ({
    x,
    heights: sortNumbers([...new Set(vertices.filter((vertex) => vertex.x === x).map(({ y }) => y))]),
  }));
  if (sides.every(({ heights }) => heights.length < 3)) return undefined;
  return sides.flatMap(({ x, heights }) => [x, heights[heights.length >> 1]]);
}
