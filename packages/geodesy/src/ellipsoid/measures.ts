import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { checkGeometry, ordinatesOf, refuseMetric, ringsOf, singlePartsOf, strideOf } from "@planimeter/core/internal";
import { metresAlong } from "./arc.js";
import { checkGeographic, isGeographicSRID, isInRange } from "./geographic.js";
import { signedArea } from "./rings.js";

/**
 * The length of the lines plus the perimeter of the polygons, in metres on the WGS 84 ellipsoid.
 *
 * @example
 * ```ts
 * Math.round(geodesicLength(lineString([[0, 0], [0, 90]]))); // => 10001966
 * ```
 */
export function geodesicLength(geometry: Geometry): number;
export function geodesicLength(geometry: Geometry, options?: unknown): number {
  refuseMetric(options, "geodesicLength", "geodesic");
  let length = 0;
  for (const sequence of checkGeometry(geometry).sequences()) length += pathLength(sequence);
  // The full check is a second pass over the vertices, so it runs only to say what is wrong.
  if (Number.isNaN(length) || !isGeographicSRID(geometry.srid)) checkGeographic(geometry);
  return length;
}

/** NaN if a vertex is not a longitude and latitude. */
function pathLength(path: CoordinateSequence): number {
  const ordinates = ordinatesOf(path);
  const stride = strideOf(path.layout);
  let length = 0;
  for (let at = 0; at < ordinates.length; at += stride) {
    const x = ordinates[at];
    const y = ordinates[at + 1];
    if (!isInRange(x, y)) return Number.NaN;
    if (at > 0) length += metresAlong(ordinates[at - stride], ordinates[at - stride + 1], x, y);
  }
  return length;
}

/**
 * The area of the polygons, less their holes, in square metres on the WGS 84 ellipsoid. Rings may run either way:
 * each encloses the smaller of the two parts into which it divides the Earth.
 *
 * @example
 * ```ts
 * Math.round(geodesicArea(toGeometry(new Envelope(0, 1, 0, 1))) / 1e6); // => 12309
 * ```
 */
export function geodesicArea(geometry: Geometry): number;
export function geodesicArea(geometry: Geometry, options?: unknown): number {
  refuseMetric(options, "geodesicArea", "geodesic");
  checkGeographic(checkGeometry(geometry));
  let area = 0;
  for (const part of singlePartsOf(geometry)) {
    if (part.type !== "Polygon") continue;
    for (const [i, ring] of ringsOf(part).entries()) area += (i === 0 ? 1 : -1) * Math.abs(signedArea(ring));
  }
  return area;
}
