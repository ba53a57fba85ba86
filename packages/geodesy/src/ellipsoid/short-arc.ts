// Points on a short geodesic, and projections on to it, worked out in space with no iteration.
//
// A geodesic accelerates only along the surface's normal, and on an ellipsoid the normal at X is DX, where D stretches
// the polar axis by a²/b². So X'' = -μDX, and staying on the surface takes μ = X'·DX' / |DX|². With μ held constant,
// each axis is a harmonic oscillator, and the path from A to B is, for t from 0 to 1 and u = 1 - t,
//
//   X(t) = uA + tB + (μ/6) D (u (1 - u²) A + t (1 - t²) B).
//
// Errors. Let θ be the length over a, so that μ is about θ². The oscillator's next term is under aθ⁴/70, and nearly
// vertical. Along a geodesic, μ|DX|⁴ is constant, so μ drifts by at most e²θ of itself, and that too moves X
// vertically, by under ae²θ³/100. A height h shifts the latitude that is read off X by e²h/2, so the position is out by
// about ae⁴θ³/200: 6 nanometres at the longest chord. Rounding adds a few more.
//
// Projection. By the same series, the geodesic from X to a point X + Δ sets off along Δ + (μ/6) DΔ, but for a part along
// the normal. The foot is where that is square to X'. At a distance of aθ, the drift of μ turns that direction by under
// e²θ³/10, which moves the foot by 4e-10 of the distance at the furthest. The foot on the chord is within 0.2 m of it,
// and one step of Newton's method leaves θ²/2 of that, or 1e-10 of the distance.
import { Coordinate } from "@planimeter/core";
import { inSpace, type Vector } from "./space.js";
import { ECCENTRICITY_SQUARED, eastward, type LonLat, RADIANS, wrapped } from "./wgs84.js";

/** In metres. Up to here, positions are as good as GeographicLib's 15 nanometres. */
const LONGEST_CHORD = 10_000;
/** The furthest from its start, in metres, that an arc sees a point. */
const FURTHEST_POINT = 50_000;
/** a²/b². */
const STRETCH = 1 / (1 - ECCENTRICITY_SQUARED);

/** μ/6, for a geodesic through `place` that covers `step` in unit time. */
function pullOf(place: Vector, step: Vector): number {
  const normal = place.x * place.x + place.y * place.y + STRETCH * STRETCH * place.z * place.z;
  return (step.x * step.x + step.y * step.y + STRETCH * step.z * step.z) / (6 * normal);
}

function dot(a: Vector, b: Vector): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

function minus(a: Vector, b: Vector): Vector {
  return { x: a.x - b.x, y: a.y - b.y, z: a.z - b.z };
}

/** Space is turned so that the start is at longitude 0. That keeps a meridian exact. */
export class ShortArc {
  readonly #meridian: number = Number.NaN;
  readonly #pull: number = Number.NaN;
  readonly #start: Vector;
  readonly #end: Vector;
  readonly #chord: Vector;

  /** Undefined if the arc is too long, or ends at a pole, where space has no longitude to give. */
  static between(a: LonLat, b: LonLat): ShortArc | undefined {
    if (Math.abs(a.y) === 90 || Math.abs(b.y) === 90) return undefined;
    const arc = new ShortArc(a, b);
    return dot(arc.#chord, arc.#chord) <= LONGEST_CHORD ** 2 ? arc : undefined;
  }

  private constructor(a: LonLat, b: LonLat) {
    const start = inSpace(0, a.y);
    const end = inSpace(eastward(a.x, b.x), b.y);
    this.#meridian = a.x;
    this.#start = start;
    this.#end = end;
    this.#chord = minus(end, start);
    this.#pull = pullOf({ x: (start.x + end.x) / 2, y: end.y / 2, z: (start.z + end.z) / 2 }, this.#chord);
  }

  /** For a fraction from 0 to 1. */
  pointAt(fraction: number): Coordinate {
    const { x, y, z } = this.#place(fraction);
    const latitude = Math.atan2(STRETCH * z, Math.sqrt(x * x + y * y));
    return new Coordinate(wrapped(this.#meridian + Math.atan2(y, x) / RADIANS), latitude / RADIANS);
  }

  /** The fraction of the nearest place to a point; undefined if the point is too far off. */
  nearestFraction(point: LonLat): number | undefined {
    const target = this.#inSight(point);
    return target && this.#footOf(target);
  }

  /** How many metres a point is to the left, seen from the nearest place; undefined if it is too far off. */
  leftOf(point: LonLat): number | undefined {
    const target = this.#inSight(point);
    if (!target) return undefined;
    const foot = this.#footOf(target);
    const place = this.#place(foot);
    const { x, y, z } = this.#velocity(foot);
    const up = STRETCH * place.z;
    const left = { x: place.y * z - up * y, y: up * x - place.x * z, z: place.x * y - place.y * x };
    return dot(headingTo(place, target), left) / Math.sqrt(dot(left, left)) || 0;
  }

  #inSight(point: LonLat): Vector | undefined {
    const target = inSpace(eastward(this.#meridian, point.x), point.y);
    const step = minus(target, this.#start);
    return dot(step, step) <= FURTHEST_POINT ** 2 ? target : undefined;
  }

  #footOf(target: Vector): number {
    const chord = this.#chord;
    const squared = dot(chord, chord);
    if (squared === 0) return 0;
    const guess = clamp(dot(minus(target, this.#start), chord) / squared);
    return clamp(guess + dot(headingTo(this.#place(guess), target), this.#velocity(guess)) / squared);
  }

  #place(t: number): Vector {
    const u = 1 - t;
    return t < 0.5
      ? this.#bent(this.#start, t, u * (1 - u * u), t * (1 - t * t))
      : this.#bent(this.#end, -u, u * (1 - u * u), t * (1 - t * t));
  }

  #velocity(t: number): Vector {
    return this.#bent(this.#chord, 0, 3 * (1 - t) * (1 - t) - 1, 1 - 3 * t * t);
  }

  /** `from`, plus `along` chords, plus (μ/6) D of a blend of the ends. */
  #bent(from: Vector, along: number, ofStart: number, ofEnd: number): Vector {
    const start = this.#start;
    const end = this.#end;
    const chord = this.#chord;
    const pull = this.#pull;
    return {
      x: from.x + (along * chord.x + pull * (ofStart * start.x + ofEnd * end.x)),
      y: from.y + (along * chord.y + pull * (ofStart * start.y + ofEnd * end.y)),
      z: from.z + (along * chord.z + pull * STRETCH * (ofStart * start.z + ofEnd * end.z)),
    };
  }
}

/** The way in which the geodesic from a place to a target sets off, but for a part along the normal. */
function headingTo(place: Vector, target: Vector): Vector {
  const step = minus(target, place);
  const pull = pullOf(place, step);
  return { x: step.x * (1 + pull), y: step.y * (1 + pull), z: step.z * (1 + STRETCH * pull) };
}

function clamp(fraction: number): number {
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}
