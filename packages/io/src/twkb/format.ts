// What the TWKB reader and writer must agree on.
import { POWERS_OF_TEN } from "../text/powers.js";

// The flags in the second byte.
export const HAS_BBOX = 1;
export const HAS_SIZE = 2;
export const HAS_IDS = 4;
export const HAS_EXTENDED = 8;
export const IS_EMPTY = 16;

/** Scaled ordinates are whole doubles, which are exact up to here. */
export const LARGEST_SCALED = 2 ** 53;

/** A negative power of ten is not a double, so a negative precision divides where a positive one multiplies. */
export function scale(value: number, precision: number): number {
  return precision < 0 ? value / POWERS_OF_TEN[-precision] : value * POWERS_OF_TEN[precision];
}
