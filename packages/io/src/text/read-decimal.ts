import { productError, sumError } from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";
import { Ascii } from "./ascii.js";
import { POWERS_OF_TEN } from "./powers.js";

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
  const first = sign === Ascii.Minus || sign === Ascii.Plus ? start + 1 : start;
  let at = first;
  let head = 0;
  let digit = ascii.getUint8(at) - Ascii.Zero;
  for (; digit >>> 0 < 10; digit = ascii.getUint8(++at) - Ascii.Zero) head = head * 10 + digit;

  // The digits are `head` and then `tail`, each of which a double holds exactly.
  let decimals = 0;
  let tail = 0;
  let shift = 1;
  if (digit === Ascii.Dot - Ascii.Zero) {
    const point = at++;
    for (; head < 9e11; at += 4) {
      const word = ascii.getInt32(at, true);
      const digits = (word - 0x30303030) | 0;
      if ((((word + 0x46464646) | digits) & 0x80808080) !== 0) break;
      const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
      head = head * 10_000 + ((pairs & 0xff) * 100 + (pairs >> 16));
    }
    for (digit = ascii.getUint8(at) - Ascii.Zero; digit >>> 0 < 10; digit = ascii.getUint8(++at) - Ascii.Zero) {
      tail = tail * 10 + digit;
      shift *= 10;
    }
    decimals = at - point - 1;
    if (at === first + 1) return start;
  } else if (at === first) return start;

  let value = Number.NaN;
  if (((digit + Ascii.Zero) | 32) === Ascii.LowerE) {
    do digit = ascii.getUint8(++at) - Ascii.Zero;
    while (digit >>> 0 < 10 || digit === Ascii.Plus - Ascii.Zero || digit === Ascii.Minus - Ascii.Zero);
  } else if (decimals <= 22) {
    const whole = head * shift + tail;
    // Both operands are exact, so one division rounds correctly.
    if (whole < 2 ** 53) value = whole / POWERS_OF_TEN[decimals];
    else if (head < 2 ** 53 && shift <= 1e9) value = longQuotient(head, tail, shift, POWERS_OF_TEN[decimals]);
  }
  if (Number.isNaN(value)) value = Number(text.slice(first, at));
  out[slot] = sign === Ascii.Minus ? -value : value;
  return Number.isNaN(value) ? start : at;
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
