import { orientPolygons, type RingOrientation } from "../construct/factory.js";
import { checkOneOf } from "../errors/checks.js";
import type { Geometry } from "../model/collection.js";
import { checkGeometry } from "../model/geometries.js";

/**
 * Makes the shell of every polygon run in one direction, and its holes in the other. Points and lines stay as they are.
 *
 * @example
 * ```ts
 * String(orientRings(readWKT("POLYGON ((0 0, 4 0, 0 3, 0 0))"), "clockwise")); // => "POLYGON ((0 0, 0 3, 4 0, 0 0))"
 * ```
 */
export function orientRings<T extends Geometry>(geometry: T, shells: RingOrientation): T {
  const direction = checkOneOf(shells, "the direction", ["counter-clockwise", "clockwise"]) === "clockwise" ? -1 : 1;
  checkGeometry(geometry);
  return orientPolygons(geometry, direction);
}
