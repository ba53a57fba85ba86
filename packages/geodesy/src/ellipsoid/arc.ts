import { Coordinate, type Orientation } from "@planimeter/core";
import geographiclib from "geographiclib-geodesic";

export interface LonLat {
  readonly x: number;
  readonly y: number;
}

/** Distances below this, in metres, are noise: the geodesic solutions are good to about 15 nanometres. */
export const RESOLUTION = 1e-7;

const { Geodesic } = geographiclib;
export const WGS84: typeof Geodesic.WGS84 = Geodesic.WGS84;
const MEAN_RADIUS = 6_371_009;
const RADIANS = Math.PI / 180;
const FULL_SOLUTION = Geodesic.STANDARD | Geodesic.REDUCEDLENGTH | Geodesic.GEODESICSCALE;

// The search for the nearest place on an arc, which steps as it would on a sphere.
/** A few steps are usual. After this many they are not settling, and sampling takes over. */
const MOST_STEPS = 30;
/** Roughly the sine of the point's angle from the pole of the arc's great circle. Under this, steps can cycle. */
const LEAST_POLE_ANGLE = 0.1;
/** Within this many metres of the point, the error that a step leaves shrinks as the square of the distance. */
const QUICK_CONVERGENCE = 1e6;
/** The error at which to stop, in metres: small enough to leave no trace at the resolution. */
const SETTLED = RESOLUTION / 10;
/** Somewhat under a quarter of the way round the Earth. From further off, an end may be nearer than the place found. */
const FOOT_IS_NEAREST = 9e6;
/** Sampling cuts an arc into this many pieces, and then halves the best two until they are about a micrometre long. */
const PIECES = 32;
const BISECTIONS = 40;

type Solution = Required<ReturnType<typeof WGS84.Inverse>>;

export function metresBetween(a: LonLat, b: LonLat): number {
  return (WGS84.Inverse(a.y, a.x, b.y, b.x, Geodesic.DISTANCE) as Solution).s12;
}

/** The shortest path between two places on the ellipsoid. */
export class Arc {
  readonly length: number;
  readonly #a: LonLat;
  readonly #b: LonLat;
  readonly #line: ReturnType<typeof WGS84.InverseLine>;

  constructor(a: LonLat, b: LonLat) {
    this.#a = { x: a.x, y: a.y };
    this.#b = { x: b.x, y: b.y };
    this.#line = WGS84.InverseLine(a.y, a.x, b.y, b.x, Geodesic.STANDARD | Geodesic.DISTANCE_IN);
    this.length = this.#line.s13;
  }

  joins(a: LonLat, b: LonLat): boolean {
    return a.x === this.#a.x && a.y === this.#a.y && b.x === this.#b.x && b.y === this.#b.y;
  }

  /** The place `offset` metres to the left of the one at a fraction. */
  pointAt(fraction: number, offset = 0): Coordinate {
    const on = this.#position(fraction * this.length);
    const { lon2, lat2 } = offset === 0 ? on : (WGS84.Direct(on.lat2, on.lon2, on.azi2 - 90, offset) as Solution);
    // A line that is written with longitudes beyond ±180 keeps that way of writing them.
    const isUnwrapped = Math.abs(this.#a.x) > 180 || Math.abs(this.#b.x) > 180;
    const near = fraction < 0.5 ? this.#a.x : this.#b.x;
    const turns = isUnwrapped || Math.abs(lon2) === 180 ? Math.round((near - lon2) / 360) : 0;
    return new Coordinate(lon2 + 360 * turns, lat2);
  }

  /** The fraction of the nearest place to a point. */
  nearestFraction(point: LonLat): number {
    const { length } = this;
    if (length === 0) return 0;
    let along = length / 2;
    for (let step = 0; step < MOST_STEPS; step++) {
      const { ahead, scale, distance } = this.#view(along, point);
      // Seen from a quarter of the way round the Earth, the whole arc is about equally far, and stepping can cycle.
      if (Math.hypot(ahead / MEAN_RADIUS, scale) < LEAST_POLE_ANGLE) break;
      // On a sphere this one step would land on the foot. Here each leaves a small part of the error.
      const next = Math.min(Math.max(along + MEAN_RADIUS * Math.atan2(ahead, MEAN_RADIUS * scale), 0), length);
      const change = Math.abs(next - along);
      along = next;
      if (change * Math.min(1, ((distance + change) / QUICK_CONVERGENCE) ** 2) >= SETTLED) continue;
      return distance < FOOT_IS_NEAREST ? along / length : this.#nearestOf([along / length, 0, 1], point);
    }
    return this.#search(point);
  }

  /** 1 if a point is to the left, -1 if to the right, and 0 if in line. */
  sideOf(point: LonLat): Orientation {
    const { left } = this.#view(this.nearestFraction(point) * this.length, point);
    return Math.abs(left) <= RESOLUTION ? 0 : left > 0 ? 1 : -1;
  }

  #position(along: number): Solution {
    return this.#line.Position(along) as Solution;
  }

  /** A point as seen from a place on the arc, facing along it. */
  #view(along: number, point: LonLat): { ahead: number; left: number; scale: number; distance: number } {
    const { lat2, lon2, azi2 } = this.#position(along);
    const { azi1, m12, M12, s12 } = WGS84.Inverse(lat2, lon2, point.y, point.x, FULL_SOLUTION) as Solution;
    const turn = (azi1 - azi2) * RADIANS;
    return { ahead: m12 * Math.cos(turn), left: -m12 * Math.sin(turn), scale: M12, distance: s12 };
  }

  #nearestOf(fractions: readonly number[], point: LonLat): number {
    const distances = fractions.map((fraction) => metresBetween(this.pointAt(fraction), point));
    return fractions[distances.indexOf(Math.min(...distances))];
  }

  /** Samples the arc, and then bisects on whether the point is still ahead. */
  #search(point: LonLat): number {
    const best = this.#nearestOf(
      Array.from({ length: PIECES + 1 }, (_, i) => i / PIECES),
      point,
    );
    let [low, high] = [Math.max(0, best - 1 / PIECES), Math.min(1, best + 1 / PIECES)];
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (low + high) / 2;
      if (this.#view(middle * this.length, point).ahead > 0) low = middle;
      else high = middle;
    }
    return this.#nearestOf([best, low], point);
  }
}

/** An Arc never changes, so a caller can hold one across a callback that replaces this. */
let latest: Arc | undefined;

/** One segment is usually asked several things in a row, and setting it up is the costly part. */
export function arcBetween(a: LonLat, b: LonLat): Arc {
  const kept = latest;
  latest = kept?.joins(a, b) ? kept : new Arc(a, b);
  return latest;
}
