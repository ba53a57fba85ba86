import type { Geometry } from "@planimeter/core";

/** The most that noding moves an outline, relative to the largest ordinate. */
const MOVEMENT = 2 ** -48;

/** The distance below which positions in and round a geometry differ by rounding alone. */
export function roundingOf({ envelope }: Geometry): number {
  return MOVEMENT * Math.max(-envelope.minX, -envelope.minY, envelope.maxX, envelope.maxY);
}
