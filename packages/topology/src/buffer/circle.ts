import { type Point, Polygon } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, strideOf } from "@planimeter/core/internal";
import type { Style } from "./style.js";

const SQUARE = [1, 1, -1, 1, -1, -1, 1, -1, 1, 1];
let unitCircle: number[] = [];

/** Closed and counter-clockwise. One quadrant is turned to make the others, so that the four are alike to the bit. */
function circleOf(quadrantSegments: number): number[] {
  if (unitCircle.length === 8 * quadrantSegments + 2) return unitCircle;
  const sine = (step: number): number => Math.sin((step * Math.PI) / (2 * quadrantSegments));
  unitCircle = [];
  for (let i = 0; i <= 4 * quadrantSegments; i++) {
    if (i < quadrantSegments) unitCircle.push(sine(quadrantSegments - i), sine(i));
    else unitCircle.push(0 - unitCircle[2 * (i - quadrantSegments) + 1], unitCircle[2 * (i - quadrantSegments)]);
  }
  return unitCircle;
}

/** The circle or square round a point. It is valid unless `isTooSmall`. */
export function shapeAround(point: Point, radius: number, { cap, quadrantSegments }: Style): Polygon {
  const { x, y, layout } = point;
  const unit = cap === "square" ? SQUARE : circleOf(quadrantSegments);
  const stride = strideOf(layout);
  const ordinates = allocateOrdinates((stride * unit.length) >> 1);
  for (let i = 0, at = 0; i < unit.length; i += 2, at += stride) {
    ordinates[at] = x + radius * unit[i];
    ordinates[at + 1] = y + radius * unit[i + 1];
  }
  for (let at = 0; stride > 2 && at < ordinates.length; at += stride) {
    ordinates[at + 2] = layout === "XYM" ? point.m : point.z;
    if (stride === 4) ordinates[at + 3] = point.m;
  }
  return new Polygon([adoptOrdinates(ordinates, layout)], layout, point.srid);
}

/** Whether rounding could bring the shape's vertices together. */
export function isTooSmall({ x, y }: Point, radius: number, { quadrantSegments }: Style): boolean {
  return radius <= 1e-14 * quadrantSegments * (Math.abs(x) + Math.abs(y)) + 1e-300;
}
