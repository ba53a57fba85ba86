// Rings with geodesic edges. A ring divides the Earth in two, and its inside is the smaller part.
import type { CoordinateSequence } from "@planimeter/core";
import { ordinatesOf, strideOf } from "@planimeter/core/internal";
import { arcBetween, type Place, WGS84 } from "./arc.js";

/** Positive when the inside is on the left. */
export function signedArea(ring: CoordinateSequence): number {
  const polygon = WGS84.Polygon(false);
  for (let i = 0; i < ring.size - 1; i++) polygon.AddPoint(ring.getY(i), ring.getX(i));
  return polygon.Compute(false, true).area ?? 0;
}

/** A difference of longitudes, the short way round. */
function eastward(from: number, to: number): number {
  const difference = (to - from) % 360;
  return difference > 180 ? difference - 360 : difference < -180 ? difference + 360 : difference;
}

/** Counts the edges that the meridian crosses between the point and the North Pole. */
export function ringHolds(ring: CoordinateSequence, point: Place): boolean {
  const ordinates = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  let isInside = false;
  let winding = 0;
  for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
    const step = eastward(ordinates[i], ordinates[j]);
    const [from, to] = [eastward(point.x, ordinates[i]), eastward(point.x, ordinates[j])];
    winding += step;
    // The ends also change sides across the opposite meridian, but then against the direction of the step.
    if (from > 0 === to > 0 || to > 0 !== step > 0) continue;
    const [a, b] = [
      { x: ordinates[i], y: ordinates[i + 1] },
      { x: ordinates[j], y: ordinates[j + 1] },
    ];
    const atPole = [a.y, b.y].find((y) => Math.abs(y) === 90);
    if (atPole === undefined ? passesNorthOf(a, b, point, step) : atPole > 0) isInside = !isInside;
  }
  const holdsNorthPole = Math.abs(winding) > 180 && winding > 0 === signedArea(ring) > 0;
  return isInside !== holdsNorthPole;
}

function passesNorthOf(a: Place, b: Place, point: Place, step: number): boolean {
  return arcBetween(a, b).sideOf(point) === (step > 0 ? -1 : 1);
}
