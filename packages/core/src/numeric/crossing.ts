// Where two lines cross, rounded correctly. The result therefore does not depend on the order or direction of the
// lines, lies in the box of each segment that reaches it, and is the same for any number of lines through one point.
import { nearestDouble, toIntegers } from "./exact.js";
import { productError, sumError } from "./rounding-error.js";

/** A generous bound on the relative error of a few operations on pairs of doubles. */
const PAIR_ERROR = 1e-30;
/** Covers what a tiny fraction loses to underflow, which a long segment would magnify. */
const UNDERFLOW = 1e-300;

/** The last result of `cross`: its high part, its low part, and the size of its terms. */
const crossed = /* @__PURE__ */ new Float64Array(3);

/** (b - a) × (d - c), to twice the usual precision. */
function cross(ax: number, ay: number, bx: number, by: number, cx: number, cy: number, dx: number, dy: number): void {
  const ux = bx - ax;
  const uy = by - ay;
  const vx = dx - cx;
  const vy = dy - cy;
  const left = ux * vy;
  const right = uy * vx;
  const leftLow = productError(ux, vy, left) + ux * sumError(dy, -cy, vy) + vy * sumError(bx, -ax, ux);
  const rightLow = productError(uy, vx, right) + uy * sumError(dx, -cx, vx) + vx * sumError(by, -ay, uy);
  const high = left - right;
  const low = sumError(left, -right, high) + (leftLow - rightLow);
  crossed[0] = high + low;
  crossed[1] = sumError(high, low, crossed[0]);
  crossed[2] = Math.abs(left) + Math.abs(right) + 1e-250;
}

/** `from + t * (to - from)` correctly rounded, or NaN if the error in t leaves that in doubt. */
function along(from: number, to: number, t: number, tLow: number, tError: number): number {
  const span = to - from;
  const step = span * t;
  const high = from + step;
  const low = sumError(from, step, high) + productError(span, t, step) + span * tLow + sumError(to, -from, span) * t;
  const error = Math.abs(span) * tError + PAIR_ERROR * (Math.abs(from) + Math.abs(step)) + 1e-280;
  const result = high + (low + error);
  return result === high + (low - error) ? result : Number.NaN;
}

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
  cross(ax, ay, bx, by, cx, cy, dx, dy);
  const bottom = crossed[0];
  const bottomLow = crossed[1];
  const bottomSize = crossed[2];
  if (Math.abs(bottom) > 1e-20 * bottomSize) {
    cross(ax, ay, cx, cy, cx, cy, dx, dy);
    const t = crossed[0] / bottom;
    const back = t * bottom;
    const tLow = (crossed[0] - back - productError(t, bottom, back) + crossed[1] - t * bottomLow) / bottom;
    const tError = (PAIR_ERROR * (crossed[2] + Math.abs(t) * bottomSize)) / Math.abs(bottom) + UNDERFLOW;
    out[0] = ax === bx ? ax : cx === dx ? cx : along(ax, bx, t, tLow, tError);
    out[1] = ay === by ? ay : cy === dy ? cy : along(ay, by, t, tLow, tError);
    if (Number.isFinite(out[0]) && Number.isFinite(out[1])) return true;
  }
  return exactCrossingPoint([ax, ay, bx, by, cx, cy, dx, dy], out);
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
  const w = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  const t = (cx - ax) * (dy - cy) - (cy - ay) * (dx - cx);
  return [ax * w + t * (bx - ax), ay * w + t * (by - ay), w];
}
