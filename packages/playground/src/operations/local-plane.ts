import { type Geometry, GeometryError, point } from "@planimeter/core";
import { geodesicDistance, reproject } from "@planimeter/geodesy";
import { densify, makeValid } from "@planimeter/topology";

/** Beyond this many metres from its centre, the projection is out by more than 1%. */
const REACH = 1_500_000;
/** Straight edges bend on the way there and back, unless they are short. */
const STEP = { degrees: 0.02, metres: 2000 };

/** Runs a planar operation in metres, in an azimuthal equidistant projection centred on the geometry. */
export function inLocalPlane(geometry: Geometry, margin: number, operate: (flat: Geometry) => Geometry): Geometry {
  const { centre } = geometry.envelope;
  if (!centre) return operate(geometry);
  if ([-90, 90].some((latitude) => geodesicDistance(geometry, point([0, latitude])) <= Math.abs(margin))) {
    throw new GeometryError("LIMIT_EXCEEDED", "the result would reach a pole: reproject A to a polar system first");
  }
  const plane = `+proj=aeqd +datum=WGS84 +lon_0=${centre.x} +lat_0=${centre.y}`;
  const flat = reproject(densify(geometry, STEP.degrees), plane, { from: 4326 });
  if (flat.toCoordinates().some(({ x, y }) => Math.hypot(x, y) > REACH)) {
    throw new GeometryError("LIMIT_EXCEEDED", `to work in metres, A must lie within ${REACH / 1000} km of its middle`);
  }
  const result = reproject(densify(operate(flat), STEP.metres), 4326, { from: plane, srid: geometry.srid });
  // Longitudes run on past 180, so that a result over the antimeridian stays whole.
  return makeValid(result.mapCoordinates(({ x, y }) => [x + 360 * Math.round((centre.x - x) / 360), y]));
}
