// Lower bounds on distances over the ellipsoid.
//
// Boxes of longitude and latitude are no bounds at all: a geodesic bulges out of them, and they break at the
// antimeridian and the poles. These boxes are in space, where no path is shorter than the straight line.
import { gap } from "@planimeter/core/internal";
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, POLAR_RADIUS, RADIANS } from "./wgs84.js";

/** In metres from the Earth's centre: X towards longitude 0, Y towards 90° east, and Z towards the North Pole. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** No geodesic bends more sharply than a circle of this radius. */
export const LEAST_RADIUS = 6_335_439;
/** Covers the rounding of the bounds, in metres. At the Earth's radius, a double is good to about a nanometre. */
export const MARGIN = 1e-6;
/** A box in space is the X, Y and Z of its least corner, and then of its greatest. */
export const BOX_SIZE = 6;
/** A chord of this many metres is 0.1% short of the way over the surface. Beyond it, dearer bounds pay for themselves. */
export const LONG_CHORD = 1e6;
/** Just under the diameter of the sharpest circle, past which that circle gives no bound. */
const LONGEST_BOUNDED_CHORD = 1.2e7;
/** Just over half a meridian, which is the longest of all shortest paths. */
const LONGEST_GEODESIC = 2.001e7;

export function inSpace(longitude: number, latitude: number): Vector {
  const sin = Math.sin(latitude * RADIANS);
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const radius = normal * Math.cos(latitude * RADIANS);
  return {
    x: radius * Math.cos(longitude * RADIANS),
    y: radius * Math.sin(longitude * RADIANS),
    z: normal * (1 - ECCENTRICITY_SQUARED) * sin,
  };
}

export function chordBetween(a: Vector, b: Vector): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

/** The least way over the surface between places that are at least `chord` apart. Far out, the inner sphere's is longer. */
export function leastOverSurface(chord: number): number {
  if (chord < LONG_CHORD) return Math.max(0, chord - MARGIN);
  const level = Math.sqrt(chord ** 2 - (EQUATORIAL_RADIUS - POLAR_RADIUS) ** 2);
  return Math.max(chord, 2 * POLAR_RADIUS * Math.asin(Math.min(1, level / (2 * EQUATORIAL_RADIUS)))) - MARGIN;
}

/** The most that the way over the surface can be between places that are at most `chord` apart. */
export function mostOverSurface(chord: number): number {
  return chord < LONGEST_BOUNDED_CHORD ? 2 * LEAST_RADIUS * Math.asin(chord / (2 * LEAST_RADIUS)) : LONGEST_GEODESIC;
}

/** The furthest that a geodesic strays from its chord. */
export function bulgeOf(chord: number): number {
  return mostOverSurface(chord) ** 2 / (8 * LEAST_RADIUS);
}

export function boxGap(a: Float64Array, i: number, b: Float64Array, j: number): number {
  let squared = 0;
  for (let axis = 0; axis < 3; axis++) squared += gap(a[i + axis], a[i + 3 + axis], b[j + axis], b[j + 3 + axis]) ** 2;
  return Math.sqrt(squared);
}

/** Makes a box hold nothing. */
export function clearBox(boxes: Float64Array, at: number): void {
  for (let axis = at; axis < at + 3; axis++) {
    boxes[axis] = Infinity;
    boxes[axis + 3] = -Infinity;
  }
}

/** Grows a box to hold all that is within `reach` of a place. */
export function includePlace(boxes: Float64Array, at: number, { x, y, z }: Vector, reach: number): void {
  boxes[at] = Math.min(boxes[at], x - reach);
  boxes[at + 1] = Math.min(boxes[at + 1], y - reach);
  boxes[at + 2] = Math.min(boxes[at + 2], z - reach);
  boxes[at + 3] = Math.max(boxes[at + 3], x + reach);
  boxes[at + 4] = Math.max(boxes[at + 4], y + reach);
  boxes[at + 5] = Math.max(boxes[at + 5], z + reach);
}

/** Grows a box to hold another. */
export function includeBox(boxes: Float64Array, at: number, others: Float64Array, from: number): void {
  for (let axis = 0; axis < 3; axis++) {
    boxes[at + axis] = Math.min(boxes[at + axis], others[from + axis]);
    boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], others[from + 3 + axis]);
  }
}
