// Every geometry class needs this, and none needs `orient`. Keeping them apart leaves robust-predicates, which
// allocates as it loads and so cannot be shaken out, in only those bundles that use it.
import { signOf, toIntegers } from "./exact.js";

/** More than products lose when they underflow, which no relative bound covers. */
const UNDERFLOW_ERROR = 1e-300;
/** Covers the roundings within one term of the sum: two differences, a product and a subtraction. */
const ROUNDINGS_IN_TERM = 8;

/** The exact sign of the area of a closed ring: 1 if it runs counter-clockwise. */
export function ringOrientation(ordinates: ArrayLike<number>, stride: number): -1 | 0 | 1 {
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
  // Each addition rounds once more, and there are fewer of them than ordinates.
  const bound = (end + ROUNDINGS_IN_TERM) * Number.EPSILON * size + UNDERFLOW_ERROR;
  if (Math.abs(sum) > bound) return sum > 0 ? 1 : -1;

  const xy: number[] = [];
  for (let i = 0; i < end; i += stride) xy.push(ordinates[i], ordinates[i + 1]);
  return exactRingOrientation(xy);
}

/** The plain form of `ringOrientation`, in whole numbers, for X and Y alone. 0 if an ordinate is not finite. */
export function exactRingOrientation(xy: readonly number[]): -1 | 0 | 1 {
  if (!xy.every(Number.isFinite)) return 0;
  const { integers } = toIntegers(xy);
  let sum = 0n;
  for (let i = 0; i + 2 < xy.length; i += 2) sum += integers[i] * integers[i + 3] - integers[i + 1] * integers[i + 2];
  return signOf(sum);
}
