import { productError, sumError } from "@planimeter/core/internal";
import { POWERS_OF_TEN } from "./powers.js";

const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const LOWER_E = 101;

/** Below this, one more digit still leaves a whole number that a double holds. */
const ROOM_FOR_A_DIGIT = 9e14;

/** The code at an index, or -1 past the end. Reading out of range would cost V8 its optimised code. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : -1;
}

/**
 * Reads the decimal number at `start` into `out[slot]`, correctly rounded, and gives the position after it.
 * Gives `start` if there is no number there.
 */
export function readDecimal(text: string, start: number, out: Float64Array, slot: number): number {
  let at = start;
  let code = codeAt(text, at);
  const negative = code === MINUS;
  if (negative || code === PLUS) code = codeAt(text, ++at);
  const first = at;
  let head = 0;
  for (; code >= ZERO && code <= ZERO + 9; code = codeAt(text, ++at)) head = head * 10 + (code - ZERO);
  const wholeFits = head < 10 * ROOM_FOR_A_DIGIT;

  let decimals = 0;
  let tail = 0;
  let tailDigits = 0;
  if (code === DOT) {
    const point = at;
    code = codeAt(text, ++at);
    for (; code >= ZERO && code <= ZERO + 9 && head < ROOM_FOR_A_DIGIT; code = codeAt(text, ++at)) {
      head = head * 10 + (code - ZERO);
    }
    for (; code >= ZERO && code <= ZERO + 9; code = codeAt(text, ++at), tailDigits++) tail = tail * 10 + (code - ZERO);
    decimals = at - point - 1;
    if (at === first + 1) return start;
  } else if (at === first) return start;

  let value = Number.NaN;
  if ((code | 32) === LOWER_E) at = afterExponent(text, at);
  else if (wholeFits && decimals <= 22) {
    // Both operands are exact, so one division rounds correctly.
    if (tailDigits === 0) value = head / POWERS_OF_TEN[decimals];
    else if (tailDigits <= 6) value = longQuotient(head, tail, POWERS_OF_TEN[tailDigits], POWERS_OF_TEN[decimals]);
  }
  if (Number.isNaN(value)) value = Number(text.slice(first, at));
  out[slot] = negative ? -value : value;
  return at;
}

/** `(head * shift + tail) / divisor` correctly rounded, or NaN where it is too near a tie to be sure. */
function longQuotient(head: number, tail: number, shift: number, divisor: number): number {
  const shifted = head * shift;
  const high = shifted + tail;
  const low = productError(head, shift, shifted) + sumError(shifted, tail, high);
  const quotient = high / divisor;
  const back = quotient * divisor;
  const correction = (high - back - productError(quotient, divisor, back) + low) / divisor;
  const result = quotient + correction * 1.000001;
  return result === quotient + correction * 0.999999 ? result : Number.NaN;
}

/** An "e" with no digits is not part of the number. */
function afterExponent(text: string, start: number): number {
  let at = start + 1;
  if (codeAt(text, at) === PLUS || codeAt(text, at) === MINUS) at++;
  const digits = at;
  while (codeAt(text, at) >= ZERO && codeAt(text, at) <= ZERO + 9) at++;
  return at > digits ? at : start;
}
