// Shifting between datums by moving, turning and scaling the Earth-centred frame.
import type { LonLat } from "../../ellipsoid/arc.js";
import {
  type Ellipsoid,
  eccentricitySquared,
  isSameEllipsoid,
  RADIANS_PER_DEGREE,
  semiMinorAxis,
} from "../definition/description.js";

type Vector = readonly [number, number, number];
export type Move = (place: LonLat) => LonLat;

/** A datum shift, one way and the other. */
export interface Moves {
  forward: Move;
  inverse: Move;
}

export const stay: Move = (place) => place;

/** Of a place on the surface. Heights move X and Y by less than 3 cm for each kilometre, and are left out. */
function toCartesian({ x, y }: LonLat, ellipsoid: Ellipsoid): Vector {
  const [longitude, latitude] = [x * RADIANS_PER_DEGREE, y * RADIANS_PER_DEGREE];
  const [e2, sine] = [eccentricitySquared(ellipsoid), Math.sin(latitude)];
  const normal = ellipsoid.semiMajorAxis / Math.sqrt(1 - e2 * sine * sine);
  const fromAxis = normal * Math.cos(latitude);
  return [fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), normal * (1 - e2) * sine];
}

/** Bowring's formula, which is good to micrometres this near the surface. The longitude stays in the turn of `near`. */
function toGeographic([x, y, z]: Vector, ellipsoid: Ellipsoid, near: number): LonLat {
  const [a, b, e2] = [ellipsoid.semiMajorAxis, semiMinorAxis(ellipsoid), eccentricitySquared(ellipsoid)];
  const fromAxis = Math.hypot(x, y);
  const reduced = Math.atan2(z * a, fromAxis * b);
  const latitude = Math.atan2(
    z + (e2 / (1 - e2)) * b * Math.sin(reduced) ** 3,
    fromAxis - e2 * a * Math.cos(reduced) ** 3,
  );
  const longitude = Math.atan2(y, x) / RADIANS_PER_DEGREE;
  return { x: longitude + 360 * Math.round((near - longitude) / 360), y: latitude / RADIANS_PER_DEGREE };
}

/** `numbers` are as in TOWGS84: metres, then perhaps arc-seconds of the position vector and parts per million. */
export function helmert(numbers: readonly number[], from: Ellipsoid, to: Ellipsoid): Moves {
  if (numbers.every((number) => number === 0) && isSameEllipsoid(from, to)) return { forward: stay, inverse: stay };
  const [tx, ty, tz, ...rest] = numbers;
  const [rx, ry, rz] = [0, 1, 2].map((i) => ((rest[i] ?? 0) / 3600) * RADIANS_PER_DEGREE);
  const scale = 1 + (rest[3] ?? 0) / 1e6;
  const turned = ([x, y, z]: Vector, sign: number, factor: number): Vector => [
    factor * (x + sign * (ry * z - rz * y)),
    factor * (y + sign * (rz * x - rx * z)),
    factor * (z + sign * (rx * y - ry * x)),
  ];
  return {
    forward(place) {
      const [x, y, z] = turned(toCartesian(place, from), 1, scale);
      return toGeographic([x + tx, y + ty, z + tz], to, place.x);
    },
    inverse(place) {
      const [x, y, z] = toCartesian(place, to);
      return toGeographic(turned([x - tx, y - ty, z - tz], -1, 1 / scale), from, place.x);
    },
  };
}
