// Encoded polylines. Each position is a latitude and a longitude, as whole steps from the position before. A step is
// zigzag-coded, and written five bits to a character, lowest first. At precision 7 it can need 33 bits, which is more
// than the bitwise operators take.
import { checkOneOf } from "@planimeter/core/internal";

/** Options of {@link readPolyline} and {@link writePolyline}. */
export interface PolylineOptions {
  /** The decimals of a degree: 5 by default, as from Google, and 6 from Valhalla. The text does not say. */
  precision?: 5 | 6 | 7;
}

/** The character for zero, "?". */
export const FIRST_CODE = 63;
/** The values of five bits. A character that is this much higher has another after it. */
export const BASE = 32;

/** Steps to a degree. */
export function scaleOf({ precision = 5 }: PolylineOptions): number {
  return 10 ** checkOneOf(precision, "precision", [5, 6, 7]);
}

/** A route over the antimeridian may run on past 180. */
export function isOnEarth(longitude: number, latitude: number): boolean {
  return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90;
}
