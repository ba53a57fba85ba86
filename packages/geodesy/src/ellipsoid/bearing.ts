import { Coordinate, type CoordinateLike, GeometryError, isGeometry } from "@planimeter/core";
import {
  checkFinite,
  checkOperands,
  compassBearing,
  refuseMetric,
  toFiniteCoordinate,
} from "@planimeter/core/internal";
import { checkGeographic } from "./geographic.js";
import { Geodesic, type Solution, WGS84 } from "./wgs84.js";

/**
 * The direction in which the shortest path between two places sets off, in degrees clockwise from north: at least 0 and
 * under 360. It throws if the two are the same place.
 *
 * @example
 * ```ts
 * geodesicBearing([0, 0], [-1, 0]); // => 270
 * ```
 */
export function geodesicBearing(from: CoordinateLike, to: CoordinateLike): number;
export function geodesicBearing(from: CoordinateLike, to: CoordinateLike, options?: unknown): number {
  refuseMetric(options, "geodesicBearing", "geodesic");
  if (isGeometry(from) && isGeometry(to)) checkOperands(from, to);
  const [a, b] = [placeOf(from), placeOf(to)];
  const { azi1, s12 } = WGS84.Inverse(a.y, a.x, b.y, b.x, Geodesic.AZIMUTH | Geodesic.DISTANCE) as Solution;
  if (s12 === 0) throw new GeometryError("ZERO_LENGTH", `there is no bearing from ${a} to the same place`);
  return compassBearing(azi1);
}

/**
 * The place that is reached by setting off on a bearing, in degrees clockwise from north, and going straight on for so
 * many metres. Its longitude is from -180 to 180, and it has the Z and M of the start.
 *
 * @example
 * ```ts
 * geodesicDestination([179.5, 0], 90, 100_000).x.toFixed(4); // => "-179.6017"
 * ```
 */
export function geodesicDestination(from: CoordinateLike, bearing: number, metres: number): Coordinate;
export function geodesicDestination(
  from: CoordinateLike,
  bearing: number,
  metres: number,
  options?: unknown,
): Coordinate {
  refuseMetric(options, "geodesicDestination", "geodesic");
  const { x, y, z, m } = placeOf(from);
  const { lon2, lat2 } = WGS84.Direct(y, x, checkFinite(bearing, "bearing"), checkFinite(metres, "metres")) as Solution;
  // Adding 0 turns -0 into 0.
  return new Coordinate(lon2 + 0, lat2 + 0, z, m);
}

function placeOf(position: CoordinateLike): Coordinate {
  const place = toFiniteCoordinate(position);
  checkGeographic(isGeometry(position) ? position : place);
  return place;
}
