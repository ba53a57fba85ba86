// Writes a double as the ASCII of its shortest decimal, several times faster than `String` does.

import { numberText, productError } from "@planimeter/core/internal";
import { writeAscii } from "./ascii.js";
import { POWERS_OF_TEN } from "./powers.js";

/** No number takes more room than this, counting what is written past its end. */
export const DECIMAL_ROOM = 32;

const MINUS = 45;
const DOT = 46;
const ZERO = 48;

/** From here up, `String` uses no exponent and the decimals fit the room. */
const SMALLEST_FAST = 1e-5;
/** Below this, the whole part is a 32-bit integer. */
const LARGEST_FAST = 1e9;
/** Below this, eight decimals make at most 15 digits, and a decimal so short that reads back is the only one that does. */
const LARGEST_SHORT = 1e7;
/** In units of the digit being chosen. Far above the rounding error of the choice, and seldom met by chance. */
const DOUBT = 1e-6;

/** This share of a double is between 0.625 and 1.25 of the gap to the next double, so adding it gives that one. */
const NUDGE = 0.625 * Number.EPSILON;

/** The four ASCII digits of each number below 10,000, as a little-endian word. */
const QUADS = /* @__PURE__ */ (() => {
  const quads = new Int32Array(10_000);
  for (let n = 0; n < 10_000; n++) {
    quads[n] = 0x30303030 + ((n / 1000) | 0) + (((n / 100) % 10) << 8) + (((n / 10) % 10) << 16) + ((n % 10) << 24);
  }
  return quads;
})();

/** Writes what `numberText` gives, and returns the position after it. */
export function writeDecimal(out: DataView, start: number, value: number): number {
  const size = Math.abs(value);
  if (size >= SMALLEST_FAST && size < LARGEST_FAST) {
    if (value < 0) out.setUint8(start, MINUS);
    const at = value < 0 ? start + 1 : start;
    const whole = size | 0;
    // Most data has few decimals.
    const scaled = Math.floor(size * 1e8 + 0.5);
    if (size < LARGEST_SHORT && scaled / 1e8 === size) return writeShort(out, at, whole, (scaled - whole * 1e8) | 0);
    const end = writeLong(out, at, size, whole);
    if (end > 0) return end;
  }
  return writeAscii(out, start, numberText(value));
}

/** The same, after one character of punctuation. */
export function writeOrdinate(out: DataView, start: number, before: number, value: number): number {
  out.setUint8(start, before);
  return writeDecimal(out, start + 1, value);
}

function digitCount(whole: number): number {
  if (whole < 1000) return whole < 10 ? 1 : whole < 100 ? 2 : 3;
  if (whole < 1e6) return whole < 1e4 ? 4 : whole < 1e5 ? 5 : 6;
  return whole < 1e7 ? 7 : whole < 1e8 ? 8 : 9;
}

function writeWhole(out: DataView, at: number, whole: number, digits: number): void {
  for (let i = at + digits - 1, rest = whole; i >= at; i--) {
    const next = (rest / 10) | 0;
    out.setUint8(i, ZERO + rest - 10 * next);
    rest = next;
  }
}

function writeEight(out: DataView, at: number, digits: number): void {
  const high = (digits / 10_000) | 0;
  out.setInt32(at, QUADS[high], true);
  out.setInt32(at + 4, QUADS[digits - 10_000 * high], true);
}

function withoutTrailingZeros(out: DataView, end: number): number {
  let at = end;
  while (out.getUint8(at - 1) === ZERO) at--;
  return out.getUint8(at - 1) === DOT ? at - 1 : at;
}

function writeShort(out: DataView, at: number, whole: number, eightDecimals: number): number {
  const point = at + digitCount(whole);
  writeWhole(out, at, whole, point - at);
  if (eightDecimals === 0) return point;
  out.setUint8(point, DOT);
  writeEight(out, point + 1, eightDecimals);
  return withoutTrailingZeros(out, point + 9);
}

/** Takes the nearest decimal of 15, 16 or 17 digits, whichever first reads back. Gives 0 for a close call. */
function writeLong(out: DataView, at: number, size: number, whole: number): number {
  const wholeDigits = digitCount(whole);
  let decimals = 15 - wholeDigits;
  if (whole === 0) for (decimals = 15; size * POWERS_OF_TEN[decimals - 14] < 1; ) decimals++;
  const scale = POWERS_OF_TEN[decimals];
  const product = size * scale;
  const nearest = Math.floor(product + 0.5);
  const gap = size + size * NUDGE - size;
  // Below a power of two the doubles are twice as close, which the test for reading back does not allow for.
  if (gap === size * Number.EPSILON) return 0;
  // In units of the 16th digit: how far a decimal may miss and still read back, and how far `nearest` falls short.
  const reach = 5 * scale * gap;
  const tenths = 10 * (product - nearest + productError(size, scale, product));
  const sixteenth = Math.floor(tenths + 0.5);
  const seventeenth = Math.floor(10 * tenths + 0.5);
  const miss = Math.abs(tenths - sixteenth);
  if (Math.abs(Math.abs(tenths) - reach) < DOUBT || Math.abs(miss - reach) < DOUBT) return 0;
  if (miss > 0.5 - DOUBT || Math.abs(10 * tenths - seventeenth) > 0.5 - DOUBT) return 0;
  // How many digits are needed cannot be predicted, so the choice is made by multiplying and not by branching.
  const needsSeventeen = +(miss > reach);
  const hundredths =
    (+(Math.abs(tenths) > reach) * (10 * sixteenth + needsSeventeen * (seventeenth - 10 * sixteenth))) | 0;
  const borrow = +(hundredths < 0);
  const fifteen = nearest - borrow;
  const extra = hundredths + 100 * borrow;
  // The padded fraction goes down first, and the whole part then covers its leading zeros.
  const end = at + wholeDigits + 1 + decimals;
  const fraction = fifteen - whole * scale;
  const upper = Math.floor((fraction + 0.5) * 1e-8);
  if (whole === 0) writeEight(out, at, 0);
  writeEight(out, end - 16, upper | 0);
  writeEight(out, end - 8, (fraction - upper * 1e8) | 0);
  out.setInt32(end, QUADS[100 * extra], true);
  writeWhole(out, at, whole, wholeDigits);
  out.setUint8(at + wholeDigits, DOT);
  return extra === 0 ? withoutTrailingZeros(out, end) : end + 1 + needsSeventeen;
}
