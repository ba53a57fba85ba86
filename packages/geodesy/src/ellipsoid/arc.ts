import { Coordinate, type Orientation } from "@planimeter/core";
import { ShortArc } from "./short-arc.js";
import { isShortStep, shortLength } from "./short-segment.js";
import { eastward, Geodesic, type LonLat, RADIANS, type Solution, WGS84, wrapped } from "./wgs84.js";

export type { LonLat };

/** Distances below this, in metres, are noise: the geodesic solutions are good to about 15 nanometres. */
export const RESOLUTION = 1e-7;

const MEAN_RADIUS = 6_371_009;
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

type GeodesicLine = ReturnType<typeof WGS84.InverseLine>;

export function metresBetween(a: LonLat, b: LonLat): number {
  return metresAlong(a.x, a.y, b.x, b.y);
}

export function metresAlong(x1: number, y1: number, x2: number, y2: number): number {
  const east = eastward(x1, x2);
  if (isShortStep(east, y2 - y1)) return shortLength(east, y1, y2);
  return (WGS84.Inverse(y1, x1, y2, x2, Geodesic.DISTANCE) as Solution).s12;
}

/** The shortest path between two places on the ellipsoid. GeographicLib answers what a ShortArc cannot. */
export class Arc {
  readonly #a: LonLat;
  readonly #b: LonLat;
  readonly #short: ShortArc | undefined;
  #solved: GeodesicLine | undefined;

  constructor(a: LonLat, b: LonLat) {
    this.#a = { x: a.x, y: a.y };
    this.#b = { x: b.x, y: b.y };
    this.#short = ShortArc.between(a, b);
  }

  get length(): number {
    return this.#line.s13;
  }

  get #line(): GeodesicLine {
    const [a, b] = [this.#a, this.#b];
    this.#solved ??= WGS84.InverseLine(a.y, a.x, b.y, b.x, Geodesic.STANDARD | Geodesic.DISTANCE_IN);
    return this.#solved;
  }

  joins(a: LonLat, b: LonLat): boolean {
    return a.x === this.#a.x && a.y === this.#a.y && b.x === this.#b.x && b.y === this.#b.y;
  }

  /** The place `offset` metres to the left of the one at a fraction. */
  pointAt(fraction: number, offset = 0): Coordinate {
    const point = offset === 0 ? this.#pointOn(fraction) : this.#pointBeside(fraction, offset);
    // A line that is written with longitudes beyond ±180 keeps that way of writing them.
    const isUnwrapped = Math.abs(this.#a.x) > 180 || Math.abs(this.#b.x) > 180;
    const near = fraction < 0.5 ? this.#a.x : this.#b.x;
    if (isUnwrapped || Math.abs(point.x) === 180) point.x += 360 * Math.round((near - point.x) / 360);
    return point;
  }

  /** The way that the arc runs at a fraction, in degrees clockwise from north, from -180 to 180. */
  azimuthAt(fraction: number): number {
    return this.#position(fraction * this.length).azi2;
  }

  /** The fraction of the nearest place to a point. */
  nearestFraction(point: LonLat): number {
    return this.#short?.nearestFraction(point) ?? this.#stepToNearest(point);
  }

  /** About how many metres a point is to the left, seen from the nearest place. */
  leftOf(point: LonLat): number {
    return this.#short?.leftOf(point) ?? this.#view(this.#stepToNearest(point) * this.length, point).left;
  }

  /** 1 if a point is to the left, -1 if to the right, and 0 if in line. */
  sideOf(point: LonLat): Orientation {
    const left = this.leftOf(point);
    return Math.abs(left) <= RESOLUTION ? 0 : left > 0 ? 1 : -1;
  }

  #pointOn(fraction: number): Coordinate {
    const end = fraction === 0 ? this.#a : fraction === 1 ? this.#b : undefined;
    if (end) return new Coordinate(wrapped(end.x), end.y);
    if (this.#short && fraction > 0 && fraction < 1) return this.#short.pointAt(fraction);
    const { lon2, lat2 } = this.#position(fraction * this.length);
    return new Coordinate(lon2, lat2);
  }

  #pointBeside(fraction: number, offset: number): Coordinate {
    const on = this.#position(fraction * this.length);
    const { lon2, lat2 } = WGS84.Direct(on.lat2, on.lon2, on.azi2 - 90, offset) as Solution;
    return new Coordinate(lon2, lat2);
  }

  #stepToNearest(point: LonLat): number {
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
