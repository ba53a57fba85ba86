import { type Point, Polygon } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, strideOf } from "@planimeter/core/internal";
import type { BufferStyle } from "./style.js";

const SQUARE: readonly number[] = [1, 1, -1, 1, -1, -1, 1, -1, 1, 1];
/** A side is about radius / quadrantSegments long. Under this share of an ordinate, that is a few tens of roundings. */
const SHORTEST_RELATIVE_SIDE = 1e-14;
/** Not far below this, doubles start to lose digits, even at the origin. */
const SMALLEST_RADIUS = 1e-300;

/** The last one asked for. It is replaced whole and never changed, so a call from a user's callback can do no harm. */
let cachedCircle: readonly number[] = [];

function circleOf(quadrantSegments: number): readonly number[] {
  const vertexCount = 4 * quadrantSegments + 1;
  if (cachedCircle.length !== 2 * vertexCount) cachedCircle = unitCircle(quadrantSegments);
  return cachedCircle;
}

/** Closed and counter-clockwise. One quadrant is turned to make the others, so that the four are alike to the bit. */
function unitCircle(quadrantSegments: number): number[] {
  const sine = (step: number): number => Math.sin((step * Math.PI) / (2 * quadrantSegments));
  const xy: number[] = [];
  for (let i = 0; i <= 4 * quadrantSegments; i++) {
    if (i < quadrantSegments) xy.push(sine(quadrantSegments - i), sine(i));
    else xy.push(0 - xy[2 * (i - quadrantSegments) + 1], xy[2 * (i - quadrantSegments)]);
  }
  return xy;
}

/** The circle or square round a point. It is valid unless `isTooSmall`. */
export function shapeAround(point: Point, radius: number, { cap, quadrantSegments }: BufferStyle): Polygon {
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
export function isTooSmall({ x, y }: Point, radius: number, { quadrantSegments }: BufferStyle): boolean {
  return radius <= SHORTEST_RELATIVE_SIDE * quadrantSegments * (Math.abs(x) + Math.abs(y)) + SMALLEST_RADIUS;
}
