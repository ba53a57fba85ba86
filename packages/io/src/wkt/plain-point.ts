import { Point } from "@planimeter/core";
import { Ascii } from "../text/ascii.js";
import { POWERS_OF_TEN } from "../text/powers.js";

/**
 * The commonest WKT of all, `POINT (x y)` with at most 15 digits in each, read in one pass with no parser set up.
 * Undefined for anything else.
 */
export function readPlainPoint(text: string): Point | undefined {
  const last = text.length - 1;
  if (!text.startsWith("POINT") || text.charCodeAt(last) !== Ascii.Close) return undefined;
  let at = text.charCodeAt(5) === Ascii.Space ? 6 : 5;
  if (text.charCodeAt(at) !== Ascii.Open) return undefined;
  for (let x = 0, isY = false; ; isY = true) {
    let code = text.charCodeAt(++at);
    const sign = code === Ascii.Minus ? -1 : 1;
    if (code === Ascii.Minus) code = text.charCodeAt(++at);
    const first = at;
    let digits = 0;
    for (; (code - Ascii.Zero) >>> 0 < 10; code = text.charCodeAt(++at)) digits = digits * 10 + (code - Ascii.Zero);
    const point = at;
    if (code === Ascii.Dot) {
      for (code = text.charCodeAt(++at); (code - Ascii.Zero) >>> 0 < 10; code = text.charCodeAt(++at))
        digits = digits * 10 + (code - Ascii.Zero);
    }
    if (point === first || at - first > 15 || (isY ? at !== last : code !== Ascii.Space)) return undefined;
    const value = (sign * digits) / POWERS_OF_TEN[Math.max(0, at - point - 1)];
    if (isY) return new Point(x, value);
    x = value;
  }
}
