// Writes a double as the ASCII of its shortest decimal, several times faster than `String` does.

import { numberText, productError } from "@planimeter/core/internal";
import { Ascii } from "./ascii.js";
import { POWERS_OF_TEN } from "./powers.js";

/** No number takes more room than this, counting what is written past its end. */
export const DECIMAL_ROOM = 32;

const DOUBT = 1e-6;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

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
  if (size >= 1e-5 && size < 1e9) {
    if (value < 0) out.setUint8(start, Ascii.Minus);
    const at = value < 0 ? start + 1 : start;
    const whole = size | 0;
    // Most data has few decimals. Under 16 digits, a decimal that reads back is the only one that does.
    const scaled = Math.floor(size * 1e8 + 0.5);
    if (size < 1e7 && scaled / 1e8 === size) return writeShort(out, at, whole, (scaled - whole * 1e8) | 0);
    const end = writeLong(out, at, size, whole);
    if (end > 0) return end;
  }
  return writeAscii(out, start, numberText(value));
}

export function writeAscii(out: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) out.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

function digitCount(whole: number): number {
  if (whole < 1000) return whole < 10 ? 1 : whole < 100 ? 2 : 3;
  if (whole < 1e6) return whole < 1e4 ? 4 : whole < 1e5 ? 5 : 6;
  return whole < 1e7 ? 7 : whole < 1e8 ? 8 : 9;
}

function writeWhole(out: DataView, at: number, whole: number, digits: number): void {
  for (let i = at + digits - 1, rest = whole; i >= at; i--) {
    const next = (rest / 10) | 0;
    out.setUint8(i, Ascii.Zero + rest - 10 * next);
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
  while (out.getUint8(at - 1) === Ascii.Zero) at--;
  return out.getUint8(at - 1) === Ascii.Dot ? at - 1 : at;
}

function writeShort(out: DataView, at: number, whole: number, eightDecimals: number): number {
  const point = at + digitCount(whole);
  writeWhole(out, at, whole, point - at);
  if (eightDecimals === 0) return point;
  out.setUint8(point, Ascii.Dot);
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
  let fifteen = Math.floor(product + 0.5);
  let extra = 0;
  if (fifteen / scale !== size) {
    bits.setFloat64(0, size);
    // Below a power of two the doubles are twice as close, which the test for reading back does not allow for.
    if (bits.getInt32(4) === 0 && (bits.getInt32(0) & 0xfffff) === 0) return 0;
    bits.setInt32(0, (bits.getInt32(0) & 0x7ff00000) - (53 << 20));
    bits.setInt32(4, 0);
    const reach = 10 * scale * bits.getFloat64(0);
    const tenths = 10 * (product - fifteen + productError(size, scale, product));
    const sixteenth = Math.floor(tenths + 0.5);
    const miss = Math.abs(tenths - sixteenth);
    const seventeenth = Math.floor(10 * tenths + 0.5);
    if (Math.abs(miss - reach) < DOUBT || miss > 0.5 - DOUBT) return 0;
    if (Math.abs(10 * tenths - seventeenth) > 0.5 - DOUBT) return 0;
    extra = (miss < reach ? 10 * sixteenth : seventeenth) | 0;
    if (extra < 0) {
      extra += 100;
      fifteen--;
    }
  }
  // The padded fraction goes down first, and the whole part then covers its leading zeros.
  const end = at + wholeDigits + 1 + decimals;
  const fraction = fifteen - whole * scale;
  const upper = Math.floor(fraction / 1e8);
  if (whole === 0) writeEight(out, at, 0);
  writeEight(out, end - 16, upper | 0);
  writeEight(out, end - 8, (fraction - upper * 1e8) | 0);
  out.setInt32(end, QUADS[100 * extra], true);
  writeWhole(out, at, whole, wholeDigits);
  out.setUint8(at + wholeDigits, Ascii.Dot);
  return withoutTrailingZeros(out, end + 2);
}
