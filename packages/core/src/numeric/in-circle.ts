// Whether a point is in the circle through three others, in the same three steps as `orient`.
import { incircle } from "robust-predicates";
import { signOf, toIntegers } from "./exact.js";

/** The rounding error of the determinant, relative to the size of its terms: 10u + 96u² (Shewchuk), or 1.12e-15. */
const ERROR_BOUND = 1.2e-15;
/** More than a product loses when it underflows. That loss may then be multiplied by a squared distance. */
const UNDERFLOW_ERROR = 1e-300;
/** Below this, a product of four differences cannot overflow. */
const LARGEST_MODERATE = 1e70;
/** Above this, a double is a multiple of 2^-235, so a product of four cannot underflow. */
const SMALLEST_MODERATE = 1e-55;

/** 1 if d is inside the circle through a, b and c, which run counter-clockwise; -1 if outside; 0 if on it. Exact. */
export function inCircle(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): number {
  const ux = ax - dx;
  const uy = ay - dy;
  const vx = bx - dx;
  const vy = by - dy;
  const wx = cx - dx;
  const wy = cy - dy;
  const u = ux * ux + uy * uy;
  const v = vx * vx + vy * vy;
  const w = wx * wx + wy * wy;
  const determinant = u * (vx * wy - vy * wx) + v * (wx * uy - wy * ux) + w * (ux * vy - uy * vx);
  // No cross product is larger than the mean of its two squared lengths, so this is at least the size of the terms.
  const bound = ERROR_BOUND * (u * v + v * w + w * u) + UNDERFLOW_ERROR * (1 + u + v + w);
  if (determinant > bound) return 1;
  if (determinant < -bound) return -1;
  return inCircleCloseCall([ax, ay, bx, by, cx, cy, dx, dy]);
}

function inCircleCloseCall(points: readonly number[]): number {
  const [ax, ay, bx, by, cx, cy, dx, dy] = points;
  // Most close calls are the corners of a cell of a grid.
  if (arePaired(ax, bx, cx, dx) && arePaired(ay, by, cy, dy)) return 0;
  return points.every(isModerate) ? signOf(incircle(ax, ay, bx, by, cx, cy, dx, dy)) : exactInCircle(points);
}

function arePaired(a: number, b: number, c: number, d: number): boolean {
  return (a === b && c === d) || (a === c && b === d) || (a === d && b === c);
}

function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < LARGEST_MODERATE && (size > SMALLEST_MODERATE || size === 0);
}

/** The plain form of `inCircle`, for the eight ordinates in one list. */
export function exactInCircle(points: readonly number[]): number {
  const { integers } = toIntegers(points);
  const [ux, uy, vx, vy, wx, wy] = integers.map((ordinate, i) => ordinate - integers[6 + (i % 2)]);
  const [u, v, w] = [ux * ux + uy * uy, vx * vx + vy * vy, wx * wx + wy * wy];
  return signOf(u * (vx * wy - vy * wx) + v * (wx * uy - wy * ux) + w * (ux * vy - uy * vx));
}
