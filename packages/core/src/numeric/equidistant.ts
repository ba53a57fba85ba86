// Points that are equally far from two or three others, rounded correctly. So any three points of one circle give the
// same centre. As in crossing.ts, pairs of doubles settle most cases, and BigInts those that the error bound leaves open.
import { nearestDouble, toIntegers } from "./exact.js";
import { productError, sumError } from "./rounding-error.js";

/** The relative error of a few operations on pairs. Each loses about 1.2e-32, and this allows for 800. */
const PAIR_ERROR = 1e-29;
/** Added to the size of a result, so that `PAIR_ERROR` of it is more than low parts lose when they underflow. */
const LEAST_SIZE = 1e-250;
/** A denominator under this share of its size has too few sure digits for the bound to hold. */
const NEARLY_IN_LINE = 1e-18;

/** The number `high + low`, which is wrong by at most `PAIR_ERROR` times `size`. */
class Pair {
  high = Number.NaN;
  low = Number.NaN;
  size = Number.NaN;

  /** Becomes a - b. */
  setDifference(a: number, b: number): void {
    this.high = a - b;
    this.low = sumError(a, -b, this.high);
    this.size = Math.abs(this.high);
  }

  /** Becomes ab + cd, or ab - cd if the sign is -1. */
  setProducts(a: Pair, b: Pair, sign: number, c: Pair, d: Pair): void {
    const left = a.high * b.high;
    const right = c.high * d.high;
    const leftLow = productError(a.high, b.high, left) + a.high * b.low + a.low * b.high;
    const rightLow = productError(c.high, d.high, right) + c.high * d.low + c.low * d.high;
    const high = left + sign * right;
    const low = sumError(left, sign * right, high) + (leftLow + sign * rightLow);
    this.high = high + low;
    this.low = sumError(high, low, this.high);
    this.size = a.size * b.size + c.size * d.size + LEAST_SIZE;
  }
}

/** Finds the centres of circles. It keeps its working numbers, so that a centre costs no allocation. */
export class Circumcentre {
  x = Number.NaN;
  y = Number.NaN;
  readonly #pairs = Array.from({ length: 8 }, () => new Pair());

  /** Moves to the centre of the circle through three points that are not in line. */
  find(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): void {
    const [ux, uy, vx, vy, uSquared, vSquared, numerator, cross] = this.#pairs;
    ux.setDifference(bx, ax);
    uy.setDifference(by, ay);
    vx.setDifference(cx, ax);
    vy.setDifference(cy, ay);
    uSquared.setProducts(ux, ux, 1, uy, uy);
    vSquared.setProducts(vx, vx, 1, vy, vy);
    cross.setProducts(ux, vy, -1, uy, vx);
    // A level side gives X at once, and an upright one Y. Such a mean is often a tie, which no bound could settle.
    numerator.setProducts(uSquared, vy, -1, vSquared, uy);
    this.x =
      ay === by
        ? (ax + bx) / 2
        : by === cy
          ? (bx + cx) / 2
          : cy === ay
            ? (cx + ax) / 2
            : plusHalf(ax, numerator, cross);
    numerator.setProducts(vSquared, ux, -1, uSquared, vx);
    this.y =
      ax === bx
        ? (ay + by) / 2
        : bx === cx
          ? (by + cy) / 2
          : cx === ax
            ? (cy + ay) / 2
            : plusHalf(ay, numerator, cross);
    // Doubt shows as NaN, and overflow as NaN or Infinity.
    if (!Number.isFinite(this.x + this.y)) [this.x, this.y] = exactCircumcentre([ax, ay, bx, by, cx, cy]);
  }
}

/** `from` plus half of the quotient, correctly rounded, or NaN if that is in doubt. */
function plusHalf(from: number, top: Pair, bottom: Pair): number {
  if (!(Math.abs(bottom.high) > NEARLY_IN_LINE * bottom.size)) return Number.NaN;
  const quotient = top.high / bottom.high;
  const product = quotient * bottom.high;
  const remainder = top.high - product - productError(quotient, bottom.high, product) + top.low - quotient * bottom.low;
  const high = from + quotient / 2;
  const low = sumError(from, quotient / 2, high) + remainder / bottom.high / 2;
  const size = (top.size + Math.abs(quotient) * bottom.size) / Math.abs(bottom.high) + Math.abs(from) + LEAST_SIZE;
  const most = high + (low + PAIR_ERROR * size);
  return most === high + (low - PAIR_ERROR * size) ? most : Number.NaN;
}

/** The plain form of `Circumcentre`, for the six ordinates in one list. */
export function exactCircumcentre(corners: readonly number[]): [number, number] {
  const { integers, exponent } = toIntegers(corners);
  const [ax, ay, bx, by, cx, cy] = integers;
  const [ux, uy, vx, vy] = [bx - ax, by - ay, cx - ax, cy - ay];
  const [uSquared, vSquared, divisor] = [ux * ux + uy * uy, vx * vx + vy * vy, 2n * (ux * vy - uy * vx)];
  return [
    nearestDouble(ax * divisor + uSquared * vy - vSquared * uy, divisor, exponent),
    nearestDouble(ay * divisor + vSquared * ux - uSquared * vx, divisor, exponent),
  ];
}

/** The Y at which the upright line at `x` is equally far from a and b, whose Y must differ. */
export function bisectorAt(x: number, ax: number, ay: number, bx: number, by: number): number {
  if (ax === bx) return (ay + by) / 2;
  const { integers, exponent } = toIntegers([x, ax, ay, bx, by]);
  const [at, px, py, qx, qy] = integers;
  return nearestDouble((qx - px) * (qx + px - 2n * at) + qy * qy - py * py, 2n * (qy - py), exponent);
}
