import { Point } from "@planimeter/core";
import { POWERS_OF_TEN } from "../text/powers.js";

const SPACE = 32;
const OPEN = 40;
const CLOSE = 41;
const MINUS = 45;
const DOT = 46;
const ZERO = 48;
const KEYWORD = "POINT";
/** A double holds any 15 digits exactly, so that one division rounds correctly. */
const LONGEST_NUMBER = 15;

/**
 * The commonest WKT of all, `POINT (x y)` with at most 15 digits in each, read in one pass with no parser set up.
 * Undefined for anything else.
 */
export function readPlainPoint(text: string): Point | undefined {
  const last = text.length - 1;
  if (!text.startsWith(KEYWORD) || text.charCodeAt(last) !== CLOSE) return undefined;
  let at = KEYWORD.length;
  if (text.charCodeAt(at) === SPACE) at++;
  if (text.charCodeAt(at) !== OPEN) return undefined;
  for (let x = 0, isY = false; ; isY = true) {
    let code = text.charCodeAt(++at);
    const sign = code === MINUS ? -1 : 1;
    if (code === MINUS) code = text.charCodeAt(++at);
    const first = at;
    let digits = 0;
    for (; (code - ZERO) >>> 0 < 10; code = text.charCodeAt(++at)) digits = digits * 10 + (code - ZERO);
    const point = at;
    if (code === DOT) {
      for (code = text.charCodeAt(++at); (code - ZERO) >>> 0 < 10; code = text.charCodeAt(++at))
        digits = digits * 10 + (code - ZERO);
    }
    if (point === first || at - first > LONGEST_NUMBER || (isY ? at !== last : code !== SPACE)) return undefined;
    const value = (sign * digits) / POWERS_OF_TEN[Math.max(0, at - point - 1)];
    if (isY) return new Point(x, value);
    x = value;
  }
}
