// Where two lines cross, rounded correctly. The result therefore does not depend on the order or direction of the
// lines, lies in the box of each segment that reaches it, and is the same for any number of lines through one point.
//
// The crossing of ab and cd is a + t (b - a), where t = ((c - a) × (d - c)) / ((b - a) × (d - c)). The fast path holds
// each number as a pair of doubles: a high part, and a low part that is what rounding took from it. That gives about
// 32 digits, and a bound on the error goes along with them. If the whole range that the bound allows rounds to one
// double, that is the answer. If not, BigInts decide. So a bound that is too large costs only time.
import { nearestDouble, toIntegers } from "./exact.js";
import { productError, sumError } from "./rounding-error.js";

/** The relative error of a few operations on pairs. Each loses about 2^-106, or 1.2e-32, and this allows for 80. */
const PAIR_ERROR = 1e-30;
/** Low parts are inexact once they underflow. This is far more than they can lose, and is added to each bound. */
const UNDERFLOW_ERROR = 1e-280;
/** Added to the size of a cross product, so that `PAIR_ERROR` of it is at least `UNDERFLOW_ERROR`. */
const LEAST_SIZE = 1e-250;
/** Covers what a tiny t loses to underflow, which a long segment would magnify. */
const LEAST_T_ERROR = 1e-300;
/** A denominator under this share of its size has fewer than ten sure digits, too few for the bound on t to hold. */
const NEARLY_PARALLEL = 1e-20;

/** The number `high + low`, which is wrong by at most `PAIR_ERROR` times `size`. */
interface CrossProduct {
  high: number;
  low: number;
  size: number;
}

// Scratch for `crossingPoint`, which runs no code of its caller's: never live across a callback.
const numerator: CrossProduct = { high: 0, low: 0, size: 0 };
const denominator: CrossProduct = { high: 0, low: 0, size: 0 };

/** Writes the crossing of the lines ab and cd into `out` as x, y. False if they are parallel or not finite. */
export function crossingPoint(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
  out: Float64Array,
): boolean {
  crossProduct(ax, ay, bx, by, cx, cy, dx, dy, denominator);
  if (Math.abs(denominator.high) > NEARLY_PARALLEL * denominator.size) {
    crossProduct(ax, ay, cx, cy, cx, cy, dx, dy, numerator);

    // Long division in two steps: divide the high parts, and then divide what that leaves over.
    const t = numerator.high / denominator.high;
    const product = t * denominator.high;
    const highRemainder = numerator.high - product - productError(t, denominator.high, product);
    const tLow = (highRemainder + numerator.low - t * denominator.low) / denominator.high;

    // An error in the numerator passes straight into the remainder, and one in the denominator t times over.
    const remainderError = PAIR_ERROR * (numerator.size + Math.abs(t) * denominator.size);
    const tError = remainderError / Math.abs(denominator.high) + LEAST_T_ERROR;

    // An upright line gives X exactly, and a level one Y.
    out[0] = ax === bx ? ax : cx === dx ? cx : roundedOrdinate(ax, bx, t, tLow, tError);
    out[1] = ay === by ? ay : cy === dy ? cy : roundedOrdinate(ay, by, t, tLow, tError);
    // Doubt shows as NaN, and overflow as NaN or Infinity.
    if (Number.isFinite(out[0]) && Number.isFinite(out[1])) return true;
  }
  return exactCrossingPoint([ax, ay, bx, by, cx, cy, dx, dy], out);
}

/** Writes u × v into `out`, where u is b - a and v is d - c. */
function crossProduct(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
  out: CrossProduct,
): void {
  // The four differences, as pairs. These are exact.
  const ux = bx - ax;
  const uy = by - ay;
  const vx = dx - cx;
  const vy = dy - cy;
  const uxLow = sumError(bx, -ax, ux);
  const uyLow = sumError(by, -ay, uy);
  const vxLow = sumError(dx, -cx, vx);
  const vyLow = sumError(dy, -cy, vy);

  // The two products. A low part times a low part is within `PAIR_ERROR`, and is left out.
  const left = ux * vy;
  const right = uy * vx;
  const leftLow = productError(ux, vy, left) + ux * vyLow + vy * uxLow;
  const rightLow = productError(uy, vx, right) + uy * vxLow + vx * uyLow;

  // Their difference. The high parts may cancel, so the pair is added up and split again.
  const high = left - right;
  const low = sumError(left, -right, high) + (leftLow - rightLow);
  out.high = high + low;
  out.low = sumError(high, low, out.high);
  out.size = Math.abs(left) + Math.abs(right) + LEAST_SIZE;
}

/** `from + (t + tLow) * (to - from)` correctly rounded, or NaN if the error in t leaves that in doubt. */
function roundedOrdinate(from: number, to: number, t: number, tLow: number, tError: number): number {
  const span = to - from;
  const step = span * t;
  const high = from + step;
  // What those three operations lost, and what the low part of t adds.
  const low = sumError(from, step, high) + productError(span, t, step) + span * tLow + sumError(to, -from, span) * t;
  const error = Math.abs(span) * tError + PAIR_ERROR * (Math.abs(from) + Math.abs(step)) + UNDERFLOW_ERROR;
  const most = high + (low + error);
  const least = high + (low - error);
  return most === least ? most : Number.NaN;
}

/** The plain form of `crossingPoint`, for the eight ordinates in one list. */
export function exactCrossingPoint(ends: readonly number[], out: Float64Array): boolean {
  if (!ends.every(Number.isFinite)) return false;
  const { integers, exponent } = toIntegers(ends);
  const [x, y, w] = homogeneousCrossing(integers);
  if (w === 0n) return false;
  out[0] = nearestDouble(x, w, exponent);
  out[1] = nearestDouble(y, w, exponent);
  return true;
}

/** The crossing of two lines through integer points, as x / w and y / w. Parallel lines give w = 0. */
export function homogeneousCrossing([ax, ay, bx, by, cx, cy, dx, dy]: readonly bigint[]): [bigint, bigint, bigint] {
  // The fraction along ab is t / w.
  const w = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  const t = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx);
  return [ax * w + t * (bx - ax), ay * w + t * (by - ay), w];
}
