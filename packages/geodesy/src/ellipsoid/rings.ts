// Rings with geodesic edges. A ring divides the Earth in two, and its inside is the smaller part.
import type { CoordinateSequence } from "@planimeter/core";
import { WGS84 } from "./arc.js";

/** Positive when the inside is on the left. */
export function signedArea(ring: CoordinateSequence): number {
  const polygon = WGS84.Polygon(false);
  for (let i = 0; i < ring.size - 1; i++) polygon.AddPoint(ring.getY(i), ring.getX(i));
  return polygon.Compute(false, true).area ?? 0;
}
