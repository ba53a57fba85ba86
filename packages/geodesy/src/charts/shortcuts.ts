// What simplification needs to know of geodesics. Both parts work with directions from the Earth's centre, among which a
// geodesic is all but a great circle.
import type { Gauge } from "@planimeter/core/internal";
import { arcBetween, metresBetween, RESOLUTION } from "../ellipsoid/arc.js";
import { chordBetween, inSpace, type Vector } from "../ellipsoid/space.js";
import { EQUATORIAL_RADIUS, type LonLat } from "../ellipsoid/wgs84.js";

/** An angle at the centre, times the equatorial radius, is within this share of the distance over the surface. */
const SCALE_ERROR = 0.01;
/** A geodesic strays from the great circle by about f/8 of the angle squared, in radians. This leaves room for long ones. */
const STRAYING = 0.001;
/** Between directions that are further apart than this chord, which is 120°, a geodesic may go another way altogether. */
const LONGEST_CHORD = 1.73;
/** The cosine of 85°: how far from its centre a view shows. */
const HORIZON = 0.087;

const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
const cross = (a: Vector, b: Vector): Vector => ({
  x: a.y * b.z - a.z * b.y,
  y: a.z * b.x - a.x * b.z,
  z: a.x * b.y - a.y * b.x,
});

function unit(vector: Vector): Vector {
  const length = Math.sqrt(dot(vector, vector));
  return { x: vector.x / length, y: vector.y / length, z: vector.z / length };
}

function directionsOf(xy: Float64Array): Vector[] {
  return Array.from({ length: xy.length / 2 }, (_, i) => unit(inSpace(xy[2 * i], xy[2 * i + 1])));
}

/** The angle from a direction to the great circle arc between two others. */
function angleFromArc(a: Vector, b: Vector): (p: Vector) => number {
  const pole = unit(cross(a, minus(b, a)));
  const [onFromA, backFromB] = [cross(pole, a), cross(b, pole)];
  return (p) => {
    const fromA = minus(p, a);
    if (dot(fromA, onFromA) > 0 && dot(minus(p, b), backFromB) > 0)
      return Math.asin(Math.min(1, Math.abs(dot(fromA, pole))));
    return 2 * Math.asin(Math.min(2, chordBetween(p, a), chordBetween(p, b)) / 2);
  };
}

/** As `Charts.gaugeOf`. Angles settle nearly every vertex, and the geodesic itself the close calls. */
export function gaugeOf(xy: Float64Array): Gauge {
  const directions = directionsOf(xy);
  const placeOf = (i: number): LonLat => ({ x: xy[2 * i], y: xy[2 * i + 1] });
  const estimates = new Float64Array(directions.length);
  return (from, to, tolerance) => {
    const angleTo = angleFromArc(directions[from], directions[to]);
    let furthest = from + 1;
    for (let i = from + 1; i < to; i++) {
      if (holdsMapEdge(xy, i)) return i;
      estimates[i] = EQUATORIAL_RADIUS * angleTo(directions[i]);
      if (estimates[i] > estimates[furthest]) furthest = i;
    }
    const chord = chordBetween(directions[from], directions[to]);
    const doubt = chord > LONGEST_CHORD ? Infinity : EQUATORIAL_RADIUS * STRAYING * chord * chord + RESOLUTION;
    const isBeyond = (i: number): boolean => {
      if (Math.abs(estimates[i] - tolerance) > SCALE_ERROR * estimates[i] + doubt) return estimates[i] > tolerance;
      const arc = arcBetween(placeOf(from), placeOf(to));
      return metresBetween(arc.pointAt(arc.nearestFraction(placeOf(i))), placeOf(i)) > Math.max(tolerance, RESOLUTION);
    };
    if (furthest < to && isBeyond(furthest)) return furthest;
    for (let i = from + 1; i < to; i++) if (isBeyond(i)) return i;
    return -1;
  };
}

/** A vertex at a pole, or at an end of a stretch along the antimeridian, is needed on the map wherever it is on the Earth. */
function holdsMapEdge(xy: Float64Array, i: number): boolean {
  const x = xy[2 * i];
  return Math.abs(xy[2 * i + 1]) === 90 || (Math.abs(x) === 180 && (xy[2 * i - 2] === x) !== (xy[2 * i + 2] === x));
}

/** As `Charts.straightViewsOf`: one gnomonic projection if it shows every vertex, or else one for each face of a cube. */
export function straightViewsOf(xy: Float64Array): Float64Array[] {
  const directions = directionsOf(xy);
  const mean = unit(directions.reduce((a, b) => ({ x: a.x + b.x, y: a.y + b.y, z: a.z + b.z }), { x: 0, y: 0, z: 0 }));
  const faces = [1, -1].flatMap((s) => [
    { x: s, y: 0, z: 0 },
    { x: 0, y: s, z: 0 },
    { x: 0, y: 0, z: s },
  ]);
  const centres = directions.every((direction) => dot(direction, mean) > HORIZON) ? [mean] : faces;
  return centres.map((centre) => gnomonic(directions, centre));
}

function gnomonic(directions: readonly Vector[], centre: Vector): Float64Array {
  const right = unit(cross(Math.abs(centre.z) < 0.5 ? { x: 0, y: 0, z: 1 } : { x: 1, y: 0, z: 0 }, centre));
  const up = cross(centre, right);
  const view = new Float64Array(2 * directions.length).fill(Number.NaN);
  for (const [i, direction] of directions.entries()) {
    const depth = dot(direction, centre);
    if (depth <= HORIZON) continue;
    view[2 * i] = dot(direction, right) / depth;
    view[2 * i + 1] = dot(direction, up) / depth;
  }
  return view;
}
