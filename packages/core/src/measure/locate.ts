import { checkFinite } from "../errors/checks.js";
import { refuseMetric } from "../errors/metric-option.js";
import type { Geometry } from "../model/collection.js";
import { checkFiniteGeometry, checkGeometry, isGeometry } from "../model/geometries.js";
import { commonSRID } from "../model/srid.js";
import { type CoordinateLike, toFiniteCoordinate } from "../primitives/coordinate.js";
import { LOCATIONS, type Location } from "../primitives/location.js";
import { indexOf } from "../search/geometry-index.js";
import { type LocationCode, locateInGeometry } from "../search/point-location.js";
import { isSmall, scanLocate } from "../search/scan.js";

/**
 * Where a point lies in a geometry, decided exactly. A collection counts as the union of its members, and the boundary
 * of lines is the points at which an odd number of them end. On a large geometry, each call after the first takes
 * about logarithmic time.
 *
 * @example
 * ```ts
 * locate(polygon([[[0, 0], [4, 0], [4, 4], [0, 0]]]), 2, 2); // => "boundary"
 * ```
 */
export function locate(geometry: Geometry, x: number, y: number): Location;
export function locate(geometry: Geometry, point: CoordinateLike): Location;
export function locate(geometry: Geometry, x: number | CoordinateLike, y?: number, options?: unknown): Location {
  refuseMetric(options ?? y, "locate");
  if (typeof x !== "object")
    return LOCATIONS[locationCodeOf(checkFiniteGeometry(geometry), checkFinite(x, "x"), checkFinite(y, "y"))];
  if (isGeometry(x)) commonSRID(checkGeometry(geometry).srid, x.srid);
  const point = toFiniteCoordinate(x);
  return locate(geometry, point.x, point.y);
}

export function locationCodeOf(geometry: Geometry, x: number, y: number): LocationCode {
  return isSmall(geometry) ? scanLocate(geometry, x, y) : locateInGeometry(indexOf(geometry), x, y);
}
