// Buffers in metres, each part in an azimuthal equidistant projection about its own middle.
import { type Coordinate, collect, type Geometry, point } from "@planimeter/core";
import { geodesicDistance, reproject } from "@planimeter/geodesy";
import { type BufferOptions, buffer, densify, makeValid, unionAll } from "@planimeter/topology";
import { DataError } from "../errors.js";

/** At this distance from the middle, the projection stretches by 1% across the radius. */
const FURTHEST = 1_500_000;
/** Edges that are straight in degrees are curved in the projection, and the other way round. These keep them close. */
const LONGEST_DEGREES = 0.02;
const LONGEST_METRES = 2000;

function middleOf(part: Geometry): Coordinate {
  const [first] = part.coordinates();
  return part.mapCoordinates(({ x, y }) => [nearLongitude(x, first.x), y]).envelope.centre as Coordinate;
}

/** The same meridian, within half a turn of another. That keeps a shape across the antimeridian in one piece. */
function nearLongitude(longitude: number, near: number): number {
  return longitude - 360 * Math.round((longitude - near) / 360);
}

function bufferOfPart(part: Geometry, metres: number, options: BufferOptions): Geometry {
  const middle = middleOf(part);
  const poleDistance = Math.min(...[90, -90].map((y) => geodesicDistance(part, point([0, y]))));
  if (poleDistance <= Math.abs(metres))
    throw new DataError("the buffer would reach a pole, which longitude and latitude cannot draw");
  const local = `+proj=aeqd +lon_0=${middle.x} +lat_0=${middle.y} +datum=WGS84 +units=m`;
  const whole = densify(
    part.mapCoordinates(({ x, y }) => [nearLongitude(x, middle.x), y]),
    LONGEST_DEGREES,
  );
  const flat = reproject(whole, local, { from: 4326 });
  const reach = flat.toCoordinates().reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
  if (reach > FURTHEST)
    throw new DataError(
      `a part reaches ${Math.round(reach / 1000)} km from its middle, and at most ${FURTHEST / 1000} km can be buffered in metres`,
    );
  const back = reproject(densify(buffer(flat, metres, options), LONGEST_METRES), 4326, {
    from: local,
    srid: part.srid,
  });
  return makeValid(back.mapCoordinates(({ x, y }) => [nearLongitude(x, middle.x), y]));
}

export function localBuffer(geometry: Geometry, metres: number, options: BufferOptions): Geometry {
  // Erosion must not see the borders between a collection's members.
  const whole = metres < 0 && geometry.dimension === 2 ? unionAll(geometry) : collect([geometry]);
  const parts = ("geometries" in whole ? whole.geometries : [whole]).filter((part) => !part.isEmpty);
  return parts.length === 0 ? buffer(geometry, 0) : unionAll(parts.map((part) => bufferOfPart(part, metres, options)));
}
