// The ellipsoid, and the ways of writing an angle on it.
import geographiclib from "geographiclib-geodesic";

export interface LonLat {
  readonly x: number;
  readonly y: number;
}

export const EQUATORIAL_RADIUS = 6_378_137;
export const POLAR_RADIUS = 6_356_752.314245179;
export const ECCENTRICITY_SQUARED = 0.0066943799901413165;
export const RADIANS: number = Math.PI / 180;

/** GeographicLib's solutions, which hold at any distance. */
export const Geodesic: typeof geographiclib.Geodesic = geographiclib.Geodesic;
export const WGS84: typeof Geodesic.WGS84 = Geodesic.WGS84;
export type Solution = Required<ReturnType<typeof WGS84.Inverse>>;

/** A difference of longitudes, the short way round. Half a turn is always east. */
export function eastward(from: number, to: number): number {
  if (Math.abs(to - from) < 180) return to - from;
  const difference = (to - from) % 360;
  return difference > 180 ? difference - 360 : difference <= -180 ? difference + 360 : difference;
}

/** The same longitude, from -180 to 180. */
export function wrapped(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : eastward(0, longitude);
}
