// Where a point is, as GPX says it.
import type { Coordinate, Geometry } from "@planimeter/core";
import { plainDecimal, roundToDecimals } from "../text/fixed-decimal.js";
import { checkDegrees, positionsOf } from "../xml/write-positions.js";

/** The schema stops short of longitude 180. This decimal is less, yet the nearest double to it is 180. */
const LAST_LONGITUDE = "179.999999999999999";

/** Throws whatever writing the positions would, so that a refused feature leaves nothing behind. */
export function checkPositions(geometry: Geometry): void {
  checkDegrees(geometry, "GPX");
  for (const sequence of geometry.sequences()) {
    for (const { x, y, z } of sequence) {
      // The shared writer of positions has the error for what is not finite.
      if (!Number.isFinite(x + y) || Math.abs(z) === Number.POSITIVE_INFINITY) positionsOf(sequence, undefined);
    }
  }
}

/** A point's attributes, the end of its start tag, and its elevation. */
export function positionText({ x, y, z }: Coordinate, decimals: number | undefined): string {
  const text = (value: number, limit: number = Number.POSITIVE_INFINITY): string => {
    const rounded = decimals === undefined ? value : roundToDecimals(value, decimals);
    return plainDecimal(Math.min(Math.max(rounded, -limit), limit));
  };
  const lon = text(x, 180);
  const ele = Number.isNaN(z) ? "" : `<ele>${text(z)}</ele>`;
  return ` lat="${text(y, 90)}" lon="${lon === "180" ? LAST_LONGITUDE : lon}">${ele}`;
}
