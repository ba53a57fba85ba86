import { type Coordinate, type Geometry, GeometryError } from "@planimeter/core";
import { checkComputable, checkOptions, checkSRID } from "@planimeter/core/internal";
import { type LonLat, metresBetween } from "../ellipsoid/arc.js";
import { checkPosition } from "../ellipsoid/geographic.js";
import type { CRS } from "./crs.js";
import { proj4, type System, systemOf } from "./systems.js";

/** Options of {@link reproject}. */
export interface ReprojectOptions {
  /** The system that the geometry is in; by default, its SRID. */
  from?: CRS;
  /** The SRID of the result. By default it is the EPSG code of the target, or 0 if its definition names none. */
  srid?: number;
}

/** Outside its range, a projection may give numbers that mean nothing. They show by not coming back within this. */
const ROUND_TRIP_METRES = 1000;

function converter(source: System, target: System): (vertex: Coordinate) => LonLat {
  const { forward, inverse } = proj4()(source.projection, target.projection);
  return ({ x, y }) => {
    if (source.isGeographic) checkPosition({ x, y });
    let cause: unknown;
    try {
      const result = forward({ x, y });
      const back = inverse({ x: result.x, y: result.y });
      const miss = Math.hypot(back.x - x, back.y - y);
      const returns = source.isGeographic
        ? miss < 1e-3 || metresBetween(back, { x, y }) < ROUND_TRIP_METRES
        : miss < ROUND_TRIP_METRES;
      if (returns && Number.isFinite(result.x + result.y)) return { x: result.x, y: result.y };
    } catch (error) {
      cause = error;
    }
    const message = `(${x}, ${y}) cannot be transformed from ${source.name} to ${target.name}: it is outside the range of one of them`;
    throw new GeometryError("TRANSFORM_FAILED", message, { cause });
  };
}

/**
 * The geometry in another coordinate system, vertex by vertex, with its SRID set and Z and M unchanged. X is always
 * longitude or easting. 4326, 3857 and the WGS 84 UTM zones are known by number, and any other system by definition.
 *
 * @example
 * ```ts
 * const utm = reproject(point([3, 0], { srid: 4326 }), 32631);
 * [Math.round(utm.x), utm.srid]; // => [500000, 32631]
 * ```
 */
export function reproject<T extends Geometry>(geometry: T, to: CRS, options?: ReprojectOptions): T {
  checkComputable(geometry);
  const target = systemOf(to, "to");
  const { from = geometry.srid, srid = target.srid } = checkOptions(options);
  if (from === 0) throw new GeometryError("UNKNOWN_CRS", "the geometry has no SRID, so say which system it is from");
  const source = systemOf(from, "from");
  const moved =
    source.srid !== 0 && source.srid === target.srid ? geometry : geometry.mapCoordinates(converter(source, target));
  return moved.withSRID(srid) as T;
}

/**
 * {@link reproject} as a function of the geometry alone, for the `transform` option of the readers and writers.
 *
 * @example
 * ```ts
 * readWKT("SRID=4326;POINT (0 0)", { transform: reprojection(3857) }).srid; // => 3857
 * ```
 */
export function reprojection(to: CRS, options?: ReprojectOptions): <T extends Geometry>(geometry: T) => T {
  const { from, srid } = checkOptions(options);
  systemOf(to, "to");
  if (from !== undefined) systemOf(from, "from");
  if (srid !== undefined) checkSRID(srid);
  return (geometry) => reproject(geometry, to, { from, srid });
}
