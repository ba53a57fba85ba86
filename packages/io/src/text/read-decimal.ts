import { productError, sumError } from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { POWERS_OF_TEN } from "./powers.js";

const ZERO = 48;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const LOWER_E = 101;
const LARGEST_EXACT = 2 ** 53 - 1;

const encoder = /* @__PURE__ */ new TextEncoder();

/**
 * The text in the scratch buffer, a byte for each character and then zeros, since bytes can be read four at a time.
 * White space beyond ASCII becomes a space, and any other such character a question mark.
 */
export function asciiView(text: string): DataView {
  scratch.reserve(text.length + 8);
  const { read, written } = encoder.encodeInto(text, scratch.bytes);
  if (read !== text.length || written !== read) {
    encoder.encodeInto(
      text.replace(/[^\0-\x7f]/g, (character) => (/\s/.test(character) ? " " : "?")),
      scratch.bytes,
    );
  }
  scratch.view.setFloat64(text.length, 0);
  return scratch.view;
}

/**
 * Reads the decimal number at `start` into `out[slot]`, correctly rounded, and gives the position after it.
 * Gives `start` if there is no number there. `ascii` is the `asciiView` of `text`.
 */
export function readDecimal(text: string, ascii: DataView, start: number, out: Float64Array, slot: number): number {
  const sign = ascii.getUint8(start);
  const first = sign === MINUS || sign === PLUS ? start + 1 : start;
  let at = first;
  let head = 0;
  let digit = ascii.getUint8(at) - ZERO;
  for (; digit >>> 0 < 10; digit = ascii.getUint8(++at) - ZERO) head = head * 10 + digit;

  // The digits are `head` and then `tail`, each of which a double holds exactly.
  let decimals = 0;
  let tail = 0;
  let shift = 1;
  if (digit === DOT - ZERO) {
    const point = at++;
    for (; head < 9e11; at += 4) {
      const word = ascii.getInt32(at, true);
      const digits = (word - 0x30303030) | 0;
      if ((((word + 0x46464646) | digits) & 0x80808080) !== 0) break;
      const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
      head = head * 10_000 + ((pairs & 0xff) * 100 + (pairs >> 16));
    }
    for (digit = ascii.getUint8(at) - ZERO; digit >>> 0 < 10; digit = ascii.getUint8(++at) - ZERO) {
      tail = tail * 10 + digit;
      shift *= 10;
    }
    decimals = at - point - 1;
    if (at === first + 1) return start;
  } else if (at === first) return start;

  let value = Number.NaN;
  if (((digit + ZERO) | 32) === LOWER_E) at = afterExponent(ascii, at);
  else if (decimals <= 22) {
    const whole = head * shift + tail;
    // Both operands are exact, so one division rounds correctly.
    if (whole <= LARGEST_EXACT) value = whole / POWERS_OF_TEN[decimals];
    else if (head <= LARGEST_EXACT && shift <= 1e9) value = longQuotient(head, tail, shift, POWERS_OF_TEN[decimals]);
  }
  if (Number.isNaN(value)) value = Number(text.slice(first, at));
  out[slot] = sign === MINUS ? -value : value;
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
function afterExponent(ascii: DataView, start: number): number {
  const sign = ascii.getUint8(start + 1);
  const digits = sign === PLUS || sign === MINUS ? start + 2 : start + 1;
  let at = digits;
  while ((ascii.getUint8(at) - ZERO) >>> 0 < 10) at++;
  return at > digits ? at : start;
}
