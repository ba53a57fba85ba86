import { signOf, toIntegers } from "./exact.js";
import { productError, sumError } from "./rounding-error.js";

/** 1 for left or counter-clockwise, -1 for right or clockwise, 0 for collinear. */
export type Orientation = -1 | 0 | 1;

const UNDERFLOW = 1e-300;

/** On which side of the line from a to b the point c lies. Exact for all finite doubles; 0 for any other. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Orientation {
  // The rounding error of a 2 by 2 determinant of differences, relative to the size of its two products.
  const ERROR_BOUND = 3.4e-16;
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  const determinant = left - right;
  const bound = ERROR_BOUND * (Math.abs(left) + Math.abs(right)) + UNDERFLOW;
  if (determinant > bound) return 1;
  if (determinant < -bound) return -1;
  return orientCloseCall(ax, ay, bx, by, cx, cy);
}

function orientCloseCall(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Orientation {
  if (((bx === ax || cy === ay) && (by === ay || cx === ax)) || (bx === cx && by === cy)) return 0;
  const ux = bx - ax;
  const uy = by - ay;
  const vx = cx - ax;
  const vy = cy - ay;
  const left = ux * vy;
  const right = uy * vx;
  // Neighbouring points subtract exactly. Then, if the products round alike, what they lost decides.
  const determinant = left - right || productError(ux, vy, left) - productError(uy, vx, right);
  const isExact =
    sumError(bx, -ax, ux) === 0 &&
    sumError(by, -ay, uy) === 0 &&
    sumError(cx, -ax, vx) === 0 &&
    sumError(cy, -ay, vy) === 0;
  if (isExact && Math.abs(left) > 1e-280 && Number.isFinite(determinant)) return signOf(determinant);
  return exactOrientation([ax, ay, bx, by, cx, cy, ax, ay]);
}

/** The sign of the area of a closed ring of X and Y, in whole numbers. 0 if an ordinate is not finite. */
function exactOrientation(xy: readonly number[]): Orientation {
  if (!xy.every(Number.isFinite)) return 0;
  const { integers } = toIntegers(xy);
  let sum = 0n;
  for (let i = 0; i + 2 < xy.length; i += 2) sum += integers[i] * integers[i + 3] - integers[i + 1] * integers[i + 2];
  return signOf(sum);
}

/** Orders the rays from (x, y) to a and to b counter-clockwise, starting at due east. 0 if they coincide. */
export function compareRays(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const aIsLower = ay < y || (ay === y && ax < x);
  const bIsLower = by < y || (by === y && bx < x);
  if (aIsLower !== bIsLower) return aIsLower ? 1 : -1;
  return orient(x, y, bx, by, ax, ay);
}

/** The exact sign of the area of a closed ring. */
export function ringOrientation(ordinates: ArrayLike<number>, stride: number): Orientation {
  const end = ordinates.length;
  const x0 = ordinates[0];
  const y0 = ordinates[1];
  let sum = 0;
  let size = 0;
  for (let i = stride; i + stride < end; i += stride) {
    const left = (ordinates[i] - x0) * (ordinates[i + stride + 1] - y0);
    const right = (ordinates[i + 1] - y0) * (ordinates[i + stride] - x0);
    sum += left - right;
    size += Math.abs(left) + Math.abs(right);
  }
  if (Math.abs(sum) > (end + 8) * Number.EPSILON * size + UNDERFLOW) return sum > 0 ? 1 : -1;
  return exactOrientation(Array.from(ordinates).filter((_, i) => i % stride < 2));
}
