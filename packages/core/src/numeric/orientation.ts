// The orientation of three points, in three steps: plain doubles where the sign is beyond doubt, then adaptive
// arithmetic, and BigInts at the scales where that would overflow or underflow.
import { orient2d } from "robust-predicates";
import { exactRingOrientation } from "./ring-orientation.js";

/** 1 for left or counter-clockwise, -1 for right or clockwise, 0 for collinear. */
export type Orientation = -1 | 0 | 1;

/**
 * The rounding error of the determinant, relative to the size of its two products. Each product has been rounded three
 * times, by up to u = 2^-53 each. With the terms of second order that is 3u + 16u² (Shewchuk), just over 3.33e-16.
 */
const ERROR_BOUND = 3.4e-16;
/** More than products lose when they underflow, which no relative bound covers. */
const UNDERFLOW_ERROR = 1e-300;
/** Below this, a product of two differences is under 4e300, so a sum of a few cannot overflow. */
const LARGEST_MODERATE = 1e150;
/** Above this, a double is a multiple of 2^-484, so a product is a multiple of 2^-968 and cannot underflow. */
const SMALLEST_MODERATE = 1e-130;

/** On which side of the line from a to b the point c lies. Exact for all finite doubles; 0 for any other. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Orientation {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const determinant = left - right;
  const bound = ERROR_BOUND * (Math.abs(left) + Math.abs(right)) + UNDERFLOW_ERROR;
  if (determinant > bound) return 1;
  if (determinant < -bound) return -1;
  return orientCloseCall(ax, ay, bx, by, cx, cy);
}

function orientCloseCall(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Orientation {
  // Most close calls are a shared vertex, or three points on a level or upright line.
  const bothProductsAreZero = (bx === ax || cy === ay) && (by === ay || cx === ax);
  if (bothProductsAreZero || (bx === cx && by === cy)) return 0;
  if (isModerate(ax) && isModerate(ay) && isModerate(bx) && isModerate(by) && isModerate(cx) && isModerate(cy)) {
    // robust-predicates has y pointing down, so its sign is the opposite of ours.
    const determinant = orient2d(ax, ay, bx, by, cx, cy);
    return determinant < 0 ? 1 : determinant > 0 ? -1 : 0;
  }
  return exactRingOrientation([ax, ay, bx, by, cx, cy, ax, ay]);
}

function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < LARGEST_MODERATE && (size > SMALLEST_MODERATE || size === 0);
}

/** Orders the rays from (x, y) to a and to b counter-clockwise, starting at due east. 0 if they coincide. */
export function compareRays(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const aIsLower = ay < y || (ay === y && ax < x);
  const bIsLower = by < y || (by === y && bx < x);
  if (aIsLower !== bIsLower) return aIsLower ? 1 : -1;
  return orient(x, y, bx, by, ax, ay);
}
