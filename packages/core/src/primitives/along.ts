// Points on and beside the segment between two coordinates, with Z and M interpolated.
import { hypot, lerp } from "../numeric/segments.js";
import { Coordinate } from "./coordinate.js";

/** The point at a fraction of the way from `from` to `to`. */
export function interpolate(from: Coordinate, to: Coordinate, fraction: number): Coordinate {
  return new Coordinate(
    lerp(from.x, to.x, fraction),
    lerp(from.y, to.y, fraction),
    lerp(from.z, to.z, fraction),
    lerp(from.m, to.m, fraction),
  );
}

/** The point `distance` to the left of the one at a fraction. The ends must differ in X or Y. */
export function offsetPoint(from: Coordinate, to: Coordinate, fraction: number, distance: number): Coordinate {
  const point = interpolate(from, to, fraction);
  const length = hypot(to.x - from.x, to.y - from.y);
  point.x -= distance * ((to.y - from.y) / length);
  point.y += distance * ((to.x - from.x) / length);
  return point;
}

/** An angle from -180 to 180 degrees, as one that is at least 0 and under 360. */
export function compassBearing(degrees: number): number {
  return degrees > 0 ? degrees : (degrees + 360) % 360;
}
