// Reads a decimal number, correctly rounded, without cutting a string out of the text for it.
//
// A decimal such as 12.345 is a whole number (12345) over a power of ten (1000). Where a double holds both exactly, one
// division gives the right answer. Digits beyond that need a correction, and whatever is left goes to `Number`.
import { productError, sumError } from "@planimeter/core/internal";
import { POWERS_OF_TEN } from "./powers.js";

const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const UPPER_E = 69;
const LOWER_E = 101;

/** A double holds every whole number below this. */
const EXACT_LIMIT = 2 ** 53;
/** Below this, a whole number can take four more digits and stay under `EXACT_LIMIT`. */
const ROOM_FOR_FOUR_DIGITS = 9e11;
/** 10^22 is the last power of ten that a double holds exactly. */
const MOST_DECIMALS = 22;
/** A tail of up to nine digits is exact with room to spare. Longer numbers are too rare to need speed. */
const LARGEST_TAIL_SCALE = 1e9;
/** A correction is off by a few parts in 10^16 of itself, so this much either way is sure to enclose the true one. */
const CORRECTION_MARGIN = 1e-6;

/** "0000" as a word. Taking it from four characters leaves a digit in each byte. */
const FOUR_ZEROS = 0x30303030;
/** Added to four characters, this takes any that is above "9" to 128 or more. */
const PAST_NINE = 0x46464646;
const TOP_BITS = 0x80808080 | 0;

/**
 * Reads the decimal number at `start` into `out[slot]`, and gives the position after it.
 * Gives `start` if there is no number there. `ascii` is the `asciiView` of `text`.
 *
 * The scanning steps share one function because each of them yields both a position and a value.
 */
export function readDecimal(text: string, ascii: DataView, start: number, out: Float64Array, slot: number): number {
  // 1. The sign.
  const sign = ascii.getUint8(start);
  const first = sign === MINUS || sign === PLUS ? start + 1 : start;

  // 2. The digits before the point. With the point left out, all the digits spell `head * tailScale + tail`.
  let at = first;
  let head = 0;
  let code = ascii.getUint8(at);
  for (; isDigit(code); code = ascii.getUint8(++at)) head = head * 10 + (code - ZERO);

  // 3. The digits after the point: four at a time into `head` while it stays exact, and the rest into `tail`.
  let decimals = 0;
  let tail = 0;
  let tailScale = 1;
  if (code === DOT) {
    const point = at++;
    for (; head < ROOM_FOR_FOUR_DIGITS; at += 4) {
      const word = ascii.getInt32(at, true);
      if (!areFourDigits(word)) break;
      head = head * 10_000 + valueOfFourDigits(word);
    }
    for (code = ascii.getUint8(at); isDigit(code); code = ascii.getUint8(++at)) {
      tail = tail * 10 + (code - ZERO);
      tailScale *= 10;
    }
    decimals = at - point - 1;
    if (point === first && decimals === 0) return start;
  } else if (at === first) return start;

  // 4. The value by arithmetic, which stays NaN if there is an exponent or the rounding would be in doubt.
  let value = Number.NaN;
  if (code === LOWER_E || code === UPPER_E) at = afterExponent(ascii, at);
  else if (decimals <= MOST_DECIMALS) {
    const digits = head * tailScale + tail;
    const divisor = POWERS_OF_TEN[decimals];
    if (digits < EXACT_LIMIT) value = digits / divisor;
    else if (head < EXACT_LIMIT && tailScale <= LARGEST_TAIL_SCALE)
      value = longQuotient(head, tail, tailScale, divisor);
  }

  // 5. Failing that, the engine's own conversion, which also refuses a malformed exponent.
  if (Number.isNaN(value)) {
    value = Number(text.slice(first, at));
    if (Number.isNaN(value)) return start;
  }
  out[slot] = sign === MINUS ? -value : value;
  return at;
}

function isDigit(code: number): boolean {
  // Unsigned, so that a code below "0" wraps round and one comparison does for both ends.
  return (code - ZERO) >>> 0 < 10;
}

/** A character above "9" sets the top bit of its byte in the sum, and one below "0" in the difference. */
function areFourDigits(word: number): boolean {
  return (((word + PAST_NINE) | (word - FOUR_ZEROS)) & TOP_BITS) === 0;
}

/** The number that four digits spell, the first of them in the lowest byte. */
function valueOfFourDigits(word: number): number {
  const digits = (word - FOUR_ZEROS) | 0;
  // Ten times each byte plus the next: for "1234", byte 0 becomes 12 and byte 2 becomes 34.
  const pairs = Math.imul(digits, 10) + (digits >> 8);
  return (pairs & 0xff) * 100 + ((pairs >> 16) & 0xff);
}

/** The position after the signs and digits that follow the "e" at `start`, well formed or not. */
function afterExponent(ascii: DataView, start: number): number {
  for (let at = start + 1; ; at++) {
    const code = ascii.getUint8(at);
    if (!isDigit(code) && code !== PLUS && code !== MINUS) return at;
  }
}

/** `(head * tailScale + tail) / divisor` correctly rounded, or NaN where it is too near a tie to be sure. */
function longQuotient(head: number, tail: number, tailScale: number, divisor: number): number {
  // The dividend is too long for one double, so hold it as `high + low`, where `low` is what rounding took off `high`.
  const shifted = head * tailScale;
  const high = shifted + tail;
  const low = productError(head, tailScale, shifted) + sumError(shifted, tail, high);

  // Divide the high part, and multiply back to find how much of the dividend that quotient leaves out.
  const quotient = high / divisor;
  const product = quotient * divisor;
  const remainder = high - product - productError(quotient, divisor, product) + low;

  // If a little more and a little less than the correction round to the same double, so does the true value.
  const correction = remainder / divisor;
  const withMore = quotient + correction * (1 + CORRECTION_MARGIN);
  const withLess = quotient + correction * (1 - CORRECTION_MARGIN);
  return withMore === withLess ? withMore : Number.NaN;
}
