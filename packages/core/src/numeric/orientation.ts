import { orient2d } from "robust-predicates";
import { signOf, toIntegers } from "./exact.js";

/** 1 for left or counter-clockwise, -1 for right or clockwise, 0 for collinear. */
export type Orientation = -1 | 0 | 1;

/** The rounding error of a 2 by 2 determinant of differences, relative to the size of its two products. */
const ERROR_BOUND = 3.4e-16;
const UNDERFLOW = 1e-300;

/** On which side of the line from a to b the point c lies. Exact for all finite doubles; 0 for any other. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Orientation {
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
  if (isModerate(ax) && isModerate(ay) && isModerate(bx) && isModerate(by) && isModerate(cx) && isModerate(cy)) {
    // robust-predicates has y pointing down, so its sign is the opposite of ours.
    const determinant = orient2d(ax, ay, bx, by, cx, cy);
    return determinant < 0 ? 1 : determinant > 0 ? -1 : 0;
  }
  const values = [ax, ay, bx, by, cx, cy];
  if (!values.every(Number.isFinite)) return 0;
  const [x0, y0, x1, y1, x2, y2] = toIntegers(values).integers;
  return signOf((x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0));
}

/** Within this range, adaptive arithmetic neither overflows nor underflows. */
function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e150 && (size > 1e-130 || size === 0);
}

/** Orders the rays from (x, y) to a and to b counter-clockwise, starting at due east. 0 if they coincide. */
export function compareRays(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const aIsLower = ay < y || (ay === y && ax < x);
  const bIsLower = by < y || (by === y && bx < x);
  if (aIsLower !== bIsLower) return aIsLower ? 1 : -1;
  return orient(x, y, bx, by, ax, ay);
}

/** The exact sign of the area of the closed ring that fills `ordinates` from `start` up to `end`. */
export function ringOrientation(
  ordinates: ArrayLike<number>,
  stride: number,
  start = 0,
  end: number = ordinates.length,
): Orientation {
  const x0 = ordinates[start];
  const y0 = ordinates[start + 1];
  let sum = 0;
  let size = 0;
  for (let i = start + stride; i + stride < end; i += stride) {
    const left = (ordinates[i] - x0) * (ordinates[i + stride + 1] - y0);
    const right = (ordinates[i + 1] - y0) * (ordinates[i + stride] - x0);
    sum += left - right;
    size += Math.abs(left) + Math.abs(right);
  }
  if (Math.abs(sum) > (end - start + 8) * Number.EPSILON * size + UNDERFLOW) return sum > 0 ? 1 : -1;

  const xy: number[] = [];
  for (let i = start; i < end; i += stride) xy.push(ordinates[i], ordinates[i + 1]);
  if (!xy.every(Number.isFinite)) return 0;
  const { integers } = toIntegers(xy);
  let exact = 0n;
  for (let i = 0; i + 2 < xy.length; i += 2) exact += integers[i] * integers[i + 3] - integers[i + 1] * integers[i + 2];
  return signOf(exact);
}
