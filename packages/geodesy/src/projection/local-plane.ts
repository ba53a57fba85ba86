// Planar operations in metres, for longitude and latitude.
import { type Coordinate, type Geometry, GeometryError, point } from "@planimeter/core";
import { geodesicDistance } from "../ellipsoid/distance.js";
import { reproject } from "./reproject.js";

/** Functions of topology. The caller hands them in, since this package does not depend on that one. */
export interface PlanarTools {
  densify(geometry: Geometry, maxLength: number): Geometry;
  makeValid(geometry: Geometry): Geometry;
}

/** At this distance from the middle, the projection stretches by 1% across the radius. */
const FURTHEST = 1_500_000;
/** Edges that are straight in degrees are curved in the projection, and the other way round. These keep them close. */
const LONGEST_DEGREES = 0.02;
const LONGEST_METRES = 2000;

/** With longitudes counted from a meridian, the short way round. That keeps a shape across the antimeridian whole. */
function fromMeridian(geometry: Geometry, longitude: number): Geometry {
  return geometry.mapCoordinates(({ x, y }) => [x - longitude - 360 * Math.round((x - longitude) / 360), y]);
}

/**
 * Runs an operation in an azimuthal equidistant projection about the geometry's middle. The result may reach `margin`
 * metres beyond the geometry.
 */
export function inLocalPlane(
  geometry: Geometry,
  margin: number,
  operate: (flat: Geometry) => Geometry,
  { densify, makeValid }: PlanarTools,
): Geometry {
  const [first] = geometry.coordinates();
  if (!first) return operate(geometry);
  if ([90, -90].some((y) => geodesicDistance(geometry, point([0, y])) <= Math.abs(margin))) {
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      "the result would reach a pole, which longitude and latitude cannot draw",
    );
  }
  const middle = fromMeridian(geometry, first.x).envelope.centre as Coordinate;
  const meridian = first.x + middle.x;
  // The shape is moved to longitude 0, because proj4 takes that for the projection's centre whatever +lon_0 says.
  const local = `+proj=aeqd +lon_0=0 +lat_0=${middle.y} +datum=WGS84 +units=m`;
  const flat = reproject(densify(fromMeridian(geometry, meridian), LONGEST_DEGREES), local, { from: 4326 });
  const reach = flat.toCoordinates().reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
  if (reach > FURTHEST) {
    throw new GeometryError(
      "LIMIT_EXCEEDED",
      `a part reaches ${Math.round(reach / 1000)} km from its middle, and at most ${FURTHEST / 1000} km can be worked in metres`,
    );
  }
  const back = reproject(densify(operate(flat), LONGEST_METRES), 4326, { from: local, srid: geometry.srid });
  return makeValid(back.mapCoordinates(({ x, y }) => [x + meridian, y]));
}
