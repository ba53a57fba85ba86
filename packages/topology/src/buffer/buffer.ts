import { type Geometry, GeometryError, type MultiPolygon, type Polygon } from "@planimeter/core";
import { checkComputable, checkFinite, isComputable, surfaceOption } from "@planimeter/core/internal";
import { surfaceBuffer } from "../surface/buffer.js";
import { surfaceStyleOf } from "../surface/job.js";
import { planarBuffer } from "./planar.js";
import { checkArcsFit } from "./size.js";
import { type BufferOptions, styleOf } from "./style.js";

export function checkDistance(distance: number): number {
  if (isComputable(checkFinite(distance, "distance"))) return distance;
  throw new GeometryError("LIMIT_EXCEEDED", `a distance of ${distance} is too large to compute with`);
}

/**
 * All that is within a distance of a geometry, as a valid polygon or polygons. A negative distance erodes polygons,
 * and leaves nothing of points and lines. Each new vertex has the Z and M of the one that it is drawn from.
 * With `{ metric: geodesic }` the distance is in metres, and a result across the antimeridian is cut there.
 *
 * @example
 * ```ts
 * buffer(readWKT("LINESTRING (0 0, 10 0)"), 1, { cap: "square" }).area; // => 24
 * ```
 */
export function buffer(geometry: Geometry, distance: number, options?: BufferOptions): Polygon | MultiPolygon {
  const surface = surfaceOption(options, "buffer");
  const style = surface ? surfaceStyleOf(options) : styleOf(options);
  checkComputable(geometry);
  checkArcsFit(geometry, checkDistance(distance), style);
  if (!surface) return planarBuffer(geometry, distance, style);
  surface.check(geometry);
  return surfaceBuffer(geometry, distance, style, surface.charts);
}
