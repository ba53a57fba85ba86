// Everyday TWKB, XY with deltas of at most four bytes, handled a word at a time and with few branches.
// Each function gives up on anything else, and leaves it to the general code.
import { type Geometry, Point } from "@planimeter/core";
import type { Ordinates } from "@planimeter/core/internal";
import { POWERS_OF_TEN } from "../text/powers.js";

/** From below this, a run of 2^25 four-byte deltas cannot reach 2^53. */
const ROOMY = 2 ** 40;
/** The most ordinates that one call reads, so that `ROOMY` holds. */
const LONGEST_RUN = 2 ** 25;
/** Four bytes of varint hold 28 bits, and the sign takes one. */
const LARGEST_DELTA = 2 ** 27 - 1;

/** A point with no flags and a precision that is not negative. */
export function readPlainPoint(bytes: Uint8Array): Point | undefined {
  const { length } = bytes;
  if (length < 4 || length > 12 || (bytes[0] & 31) !== 1 || bytes[1] !== 0) return undefined;
  let x = 0;
  let y = 0;
  let found = 0;
  for (let at = 2, zigzag = 0, shift = 0; at < length; at++, shift += 7) {
    const byte = bytes[at];
    if (shift === 28 && byte > 15) return undefined;
    zigzag |= (byte & 127) << shift;
    if (byte > 127) continue;
    x = y;
    y = (zigzag >>> 1) ^ -(zigzag & 1);
    found++;
    zigzag = 0;
    shift = -7;
  }
  const divisor = POWERS_OF_TEN[bytes[0] >> 5];
  return found === 2 && bytes[length - 1] < 128 ? new Point(x / divisor, y / divisor) : undefined;
}

/** The bytes of the varint that starts a little-endian word, as a mask; 0 if it has more than four. */
function varintMask(word: number): number {
  const stops = ~word & 0x80808080;
  return stops === 0 ? 0 : stops ^ (stops - 1);
}

function signedValue(varint: number): number {
  const zigzag = (varint & 0x7f) | ((varint >> 1) & 0x3f80) | ((varint >> 2) & 0x1fc000) | ((varint >> 3) & 0xfe00000);
  return (zigzag >> 1) ^ -(zigzag & 1);
}

/**
 * Fills `ordinates` from the deltas at `input.at`, for as long as they are short, and gives how many it filled.
 * The view must have eight bytes to spare after `end`.
 */
export function readPlainRun(
  input: { at: number; readonly end: number; readonly view: DataView },
  previous: Float64Array,
  divisor: number,
  ordinates: Ordinates,
  first: number,
): number {
  const { view, end } = input;
  let x = previous[0];
  let y = previous[1];
  if (Math.abs(x) + Math.abs(y) > ROOMY) return first;
  let { at } = input;
  let i = first;
  for (const last = Math.min(ordinates.length, first + LONGEST_RUN); i < last; i += 2) {
    const xWord = view.getInt32(at, true);
    const xMask = varintMask(xWord);
    const middle = at + 4 - (Math.clz32(xMask) >> 3);
    const yWord = view.getInt32(middle, true);
    const yMask = varintMask(yWord);
    const next = middle + 4 - (Math.clz32(yMask) >> 3);
    if (xMask === 0 || yMask === 0 || next > end) break;
    at = next;
    x += signedValue(xWord & xMask);
    y += signedValue(yWord & yMask);
    ordinates[i] = x / divisor;
    ordinates[i + 1] = y / divisor;
  }
  input.at = at;
  previous[0] = x;
  previous[1] = y;
  return i;
}

function writeShortDelta(view: DataView, at: number, delta: number): number {
  const zigzag = (delta << 1) ^ (delta >> 31);
  const spread = (zigzag & 0x7f) | ((zigzag & 0x3f80) << 1) | ((zigzag & 0x1fc000) << 2) | ((zigzag & 0xfe00000) << 3);
  const more = (31 - Math.clz32(spread | 1)) >> 3;
  view.setInt32(at, spread | (0x808080 >> (24 - 8 * more)), true);
  return at + more + 1;
}

/**
 * Writes deltas at `output.at` for as long as they are short and the vertices differ, and gives the offset of the first
 * ordinate that it did not write.
 */
export function writePlainRun(
  output: { at: number },
  view: DataView,
  previous: Float64Array,
  factor: number,
  ordinates: Ordinates,
  first: number,
): number {
  let lastX = previous[0];
  let lastY = previous[1];
  let { at } = output;
  let i = first;
  for (; i < ordinates.length; i += 2) {
    const x = roundHalfAway(ordinates[i] * factor);
    const y = roundHalfAway(ordinates[i + 1] * factor);
    const step = Math.abs(x - lastX) + Math.abs(y - lastY);
    if (!(step > 0 && step <= LARGEST_DELTA && Math.abs(x) + Math.abs(y) < ROOMY)) break;
    at = writeShortDelta(view, writeShortDelta(view, at, x - lastX), y - lastY);
    lastX = x;
    lastY = y;
  }
  output.at = at;
  previous[0] = lastX;
  previous[1] = lastY;
  return i;
}

/** An XY point whose scaled ordinates fit 32 bits, with no flags and a precision that is not negative. */
export function writePlainPoint(geometry: Geometry, precision: number): Uint8Array<ArrayBuffer> | undefined {
  if (precision < 0 || geometry.type !== "Point" || geometry.layout !== "XY") return undefined;
  const x = roundHalfAway(geometry.x * POWERS_OF_TEN[precision]);
  const y = roundHalfAway(geometry.y * POWERS_OF_TEN[precision]);
  if ((x | 0) !== x || (y | 0) !== y) return undefined;
  let xRest = (x << 1) ^ (x >> 31);
  let yRest = (y << 1) ^ (y >> 31);
  const middle = 2 + (((38 - Math.clz32(xRest | 1)) / 7) | 0);
  const end = middle + (((38 - Math.clz32(yRest | 1)) / 7) | 0);
  const bytes = new Uint8Array(end);
  bytes[0] = (precision << 5) | 1;
  for (let at = 2; at < middle; at++, xRest >>>= 7) bytes[at] = at + 1 < middle ? xRest | 128 : xRest;
  for (let at = middle; at < end; at++, yRest >>>= 7) bytes[at] = at + 1 < end ? yRest | 128 : yRest;
  return bytes;
}

export function roundHalfAway(value: number): number {
  const whole = Math.trunc(value);
  return whole + Math.trunc(2 * (value - whole));
}
