// Rings with geodesic edges. A ring divides the Earth in two, and its inside is the smaller part.
import type { CoordinateSequence } from "@planimeter/core";
import { ordinatesOf, strideOf } from "@planimeter/core/internal";
import { isShortStep, meanZoneArea, zoneArea } from "./short-segment.js";
import { eastward, Geodesic, RADIANS, type Solution, WGS84 } from "./wgs84.js";

const HEMISPHERE = 2 * Math.PI * /* @__PURE__ */ zoneArea(1);

/** Positive when the inside is on the left. */
export function signedArea(ring: CoordinateSequence): number {
  const { area } = sweep(ring);
  return area - 2 * HEMISPHERE * Math.ceil(area / (2 * HEMISPHERE) - 0.5);
}

/** An edge that reaches a pole changes its longitude there, by `eastward`, and that decides which side the pole is on. */
export function polesInside(ring: CoordinateSequence): { north: boolean; south: boolean } {
  if (!spansHalfTurn(ring)) return { north: false, south: false };
  const { area, turns } = sweep(ring);
  const holdsSouth = area > HEMISPHERE || area <= -HEMISPHERE;
  return { north: turns % 2 === 0 ? holdsSouth : !holdsSouth, south: holdsSouth };
}

/** A ring that does not is clear of both poles. */
function spansHalfTurn(ring: CoordinateSequence): boolean {
  let [longitude, west, east] = [0, 0, 0];
  for (let i = 1; i < ring.size; i++) {
    longitude += eastward(ring.getX(i - 1), ring.getX(i));
    west = Math.min(west, longitude);
    east = Math.max(east, longitude);
  }
  return east - west >= 180;
}

/** The signed area of the side that does not hold the South Pole, and how often the ring goes east round the axis. */
function sweep(ring: CoordinateSequence): { area: number; turns: number } {
  if (ring.size === 0) return { area: 0, turns: 0 };
  const ordinates = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  // Measuring from the first vertex's parallel, and not the equator, keeps the sum as small as the ring.
  const base = zoneArea(Math.sin(ordinates[1] * RADIANS));
  let area = 0;
  let degrees = 0;
  for (let at = stride; at < ordinates.length; at += stride) {
    const east = eastward(ordinates[at - stride], ordinates[at]);
    area -= areaUnder(east, ordinates[at - stride + 1], ordinates[at + 1], base);
    degrees += east;
  }
  const turns = Math.round(degrees / 360);
  return { area: area + turns * (HEMISPHERE - 2 * Math.PI * base), turns };
}

/** Between an edge and the parallel whose `zoneArea` is `base`. */
function areaUnder(east: number, from: number, to: number, base: number): number {
  if (isShortStep(east, to - from)) return east * RADIANS * (meanZoneArea(east, from, to) - base);
  return (WGS84.Inverse(from, 0, to, east, Geodesic.AREA) as Solution).S12 - east * RADIANS * base;
}
