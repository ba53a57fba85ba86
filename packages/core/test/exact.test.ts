import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate, gridOrdinate, moderateOrdinate } from "#support/arbitraries";
import { crossingPoint, exactCrossingPoint } from "../src/numeric/crossing.js";
import { nearestDouble } from "../src/numeric/exact.js";
import { orient } from "../src/numeric/orientation.js";
import { ringOrientation } from "../src/numeric/ring-orientation.js";

/** The value times 2^1074, by a route that shares nothing with the library's. */
function whole(value) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, BigInt.asUintN(52, bits)];
  const size = exponent === 0n ? fraction : (fraction + 2n ** 52n) << (exponent - 1n);
  return value < 0 ? -size : size;
}

const scales = fc.constantFrom(1, 0.1, 1e-320, 1e-200, 1e-155, 1e-128, 1e-100, 1e149, 1e155, 1e300);
const several = (ordinate, length) => fc.array(ordinate, { minLength: length, maxLength: length });
const ordinates = (length) =>
  fc.oneof(
    several(anyOrdinate, length),
    fc
      .tuple(fc.oneof(several(gridOrdinate(), length), several(moderateOrdinate, length)), scales)
      .map(([values, scale]) => values.map((value) => value * scale)),
  );
const many = { numRuns: 10 * fc.readConfigureGlobal().numRuns };

test("orientation agrees with integer arithmetic at every scale", () => {
  fc.assert(
    fc.property(ordinates(6), fc.boolean(), ([ax, ay, bx, by, cx, cy], nearlyFlat) => {
      const values = [ax, ay, bx, by, ...(nearlyFlat ? [0.3 * ax + 0.7 * bx, 0.3 * ay + 0.7 * by] : [cx, cy])];
      const [x0, y0, x1, y1, x2, y2] = values.map(whole);
      const sign = Math.sign(Number((x1 - x0) * (y2 - y0) - (y1 - y0) * (x2 - x0)));
      return orient(...values) === sign && ringOrientation([...values, ax, ay], 2) === sign;
    }),
    many,
  );
});

test("orientation is exact among neighbours, whose products round alike", () => {
  const step = fc.integer({ min: 2 ** 27, max: 2 ** 30 });
  const exponent = fc.constantFrom(0, -30, -480, -520, -1074, 470, 990);
  fc.assert(
    fc.property(step, fc.integer({ min: -2, max: 2 }), exponent, (n, k, power) => {
      // The determinant is -k squared, from products of about n squared.
      const values = [5, 7, 5 + n + k, 7 + n, 5 + n, 7 + n - k].map((value) => value * 2 ** power);
      const mirrored = [1, 0, 3, 2, 5, 4].map((i) => values[i]);
      return orient(...values) === -Math.sign(k * k) && orient(...mirrored) === Math.sign(k * k);
    }),
    many,
  );
});

test("the fast crossing point is the exact one", () => {
  fc.assert(
    fc.property(ordinates(8), (ends) => {
      const [fast, exact] = [new Float64Array(2), new Float64Array(2)];
      const crosses = exactCrossingPoint(ends, exact);
      return crossingPoint(...ends, fast) === crosses && (!crosses || (fast[0] === exact[0] && fast[1] === exact[1]));
    }),
    { ...many, examples: [[[-1e-7, 1e-264, 0, 4e122, 0, 0, -1e-4, -5e-324]]] },
  );
});

test("nearestDouble rounds as division and multiplication do", () => {
  fc.assert(
    fc.property(
      ordinates(2),
      ([a, b]) =>
        (b === 0 || nearestDouble(whole(a), whole(b), 0) === a / b) &&
        nearestDouble(whole(a) * whole(b), 1n, -2148) === a * b,
    ),
    many,
  );
  expect([1n, 3n].map((odd) => nearestDouble(2n ** 53n + odd, 1n, 0))).toEqual([2 ** 53, 2 ** 53 + 4]);
});
