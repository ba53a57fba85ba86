import fc from "fast-check";
import { expect, test } from "vitest";
import { anyOrdinate } from "#support/arbitraries";
import { asciiView } from "../src/text/ascii.js";
import { roundToDecimals } from "../src/text/fixed-decimal.js";
import { readDecimal } from "../src/text/read-decimal.js";
import { DECIMAL_ROOM, writeDecimal } from "../src/text/write-decimal.js";

const many = { numRuns: 5000 };
const mantissas = fc.bigInt(2n ** 52n, 2n ** 53n - 1n);
const everyday = fc.tuple(mantissas, fc.integer({ min: 20, max: 72 })).map(([m, e]) => Number(m) / 2 ** e);

function readsAsNumber(text) {
  const out = new Float64Array(1);
  return readDecimal(text, asciiView(text), 0, out, 0) === text.length && Object.is(out[0], Number(text));
}

function written(value) {
  const bytes = new Uint8Array(DECIMAL_ROOM);
  return String.fromCharCode(...bytes.subarray(0, writeDecimal(new DataView(bytes.buffer), 0, value)));
}

test("readDecimal equals Number", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[-+]?\d{1,18}(\.\d{0,12}\d{0,12})?([eE]-?\d{1,2})?$/), readsAsNumber),
    many,
  );
  fc.assert(fc.property(fc.oneof(anyOrdinate, everyday).map(String), readsAsNumber), many);
});

test("readDecimal equals Number on and beside the midpoint of two doubles", () => {
  const cases = [mantissas, fc.integer({ min: 1, max: 60 }), fc.integer({ min: 16, max: 23 }), fc.bigInt(-1n, 1n)];
  fc.assert(
    fc.property(...cases, (mantissa, shift, kept, nudge) => {
      const exact = String((2n * mantissa + 1n) * 5n ** BigInt(shift));
      const decimals = shift - Math.max(0, exact.length - kept);
      const digits = String(BigInt(exact.slice(0, kept)) + nudge).padStart(decimals + 1, "0");
      return readsAsNumber(`${digits.slice(0, digits.length - decimals)}.${digits.slice(digits.length - decimals)}`);
    }),
    many,
  );
});

test("writeDecimal equals String", () => {
  fc.assert(
    fc.property(fc.oneof(anyOrdinate, everyday), (value) => value === 0 || written(value) === String(value)),
    many,
  );
});

test("writeDecimal equals String beside powers of two and ten", () => {
  for (let exponent = -25; exponent < 35; exponent++) {
    for (let step = -8; step <= 8; step++) {
      for (const power of [2 ** exponent, Number(`1e${exponent}`)]) {
        const value = power * (1 + step * 2 ** -53);
        expect(written(value)).toBe(String(value));
      }
    }
  }
});

test("roundToDecimals equals toFixed, but for -0", () => {
  const halves = fc.integer().map((n) => (10 * n + 5) / 1e4);
  fc.assert(
    fc.property(fc.oneof(anyOrdinate, everyday, halves), fc.oneof(fc.constant(3), fc.nat(30)), (value, decimals) =>
      Object.is(roundToDecimals(value, decimals), Number(value.toFixed(decimals)) + 0),
    ),
    many,
  );
});
