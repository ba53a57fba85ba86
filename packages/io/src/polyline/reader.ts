import { CoordinateSequence, LineString } from "@planimeter/core";
import { badArgument, checkMappableOptions } from "@planimeter/core/internal";
import { ParseError, positionIn, unexpectedText } from "../common/parse-error.js";
import { BASE, FIRST_CODE, isOnEarth, type PolylineOptions, scaleOf } from "./format.js";

function ordinatesOf(text: string, scale: number): number[] {
  const end = text.trimEnd().length;
  let at = text.length - text.trimStart().length;

  function step(name: string): number {
    let zigzag = 0;
    for (let weight = 1; ; weight *= BASE) {
      const digit = text.charCodeAt(at) - FIRST_CODE;
      if (!(digit >= 0 && digit < 2 * BASE)) {
        const expected = weight === 1 ? `a ${name}` : `the rest of a ${name}`;
        throw unexpectedText("polyline", text.slice(0, end), at, expected);
      }
      at++;
      zigzag += (digit % BASE) * weight;
      if (digit < BASE) return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
    }
  }

  const ordinates: number[] = [];
  let [x, y] = [0, 0];
  while (at < end) {
    const start = at;
    y += step("latitude");
    x += step("longitude");
    if (!isOnEarth(x / scale, y / scale)) {
      const reason = `latitude ${y / scale}, longitude ${x / scale} is not on the Earth: is the precision higher?`;
      throw new ParseError("MALFORMED_INPUT", reason, "polyline", positionIn(text, start));
    }
    ordinates.push(x / scale, y / scale);
  }
  return ordinates;
}

/**
 * Reads an encoded polyline, as routing services return them, as longitudes and latitudes with SRID 4326. A single
 * position gives a line of no length.
 *
 * @example
 * ```ts
 * String(readPolyline("_q}xH_pii@owH_pR")); // => "LINESTRING (6.9352 51.4384, 7.0352 51.4884)"
 * ```
 */
export function readPolyline(text: string, options?: PolylineOptions): LineString {
  if (typeof text !== "string") throw badArgument("text", "a string", text);
  const ordinates = ordinatesOf(text, scaleOf(checkMappableOptions(options)));
  if (ordinates.length === 2) ordinates.push(ordinates[0], ordinates[1]);
  return new LineString(new CoordinateSequence(ordinates, "XY"), 4326);
}
