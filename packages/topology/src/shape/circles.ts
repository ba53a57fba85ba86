// The largest circles that fit within a shape, and among obstacles.
import { Coordinate, type Geometry, type Polygon } from "@planimeter/core";
import {
  checkComputable,
  checkOptions,
  checkPositive,
  commonSRID,
  hypot,
  refuseMetric,
} from "@planimeter/core/internal";
import { dissolve } from "../overlay/dissolve.js";
import { validForm, validParts } from "../overlay/operands.js";
import { difference } from "../overlay/overlay.js";
import { convexHull } from "./convex-hull.js";
import type { Circle } from "./enclosing.js";
import { furthestIn } from "./furthest.js";
import { interiorPoint } from "./interior-point.js";

/** The default tolerance, as a share of the diagonal of an envelope. It is less than a pixel on any screen. */
const DEFAULT_PRECISION = 1e-4;

/** Options of {@link largestEmptyCircle}. */
export interface EmptyCircleOptions {
  /** Where the centre must be. By default, that is the convex hull of the obstacles. */
  boundary?: Geometry;
  /** How far the radius may fall short of the largest. By default, a ten-thousandth of the diagonal of the boundary's envelope. */
  tolerance?: number;
}

/**
 * The largest circle within a geometry's polygons; undefined if it has no area. The centre is the point furthest from the
 * outline, and a good place for a label. The radius falls short of the largest by no more than the tolerance, which by
 * default is a ten-thousandth of the diagonal of the polygon's envelope.
 *
 * @example
 * ```ts
 * maximumInscribedCircle(readWKT("POLYGON ((0 0, 8 0, 0 6, 0 0))"), 1e-6)?.radius.toFixed(4); // => "2.0000"
 * ```
 */
export function maximumInscribedCircle(geometry: Geometry, tolerance?: number): Circle | undefined;
export function maximumInscribedCircle(geometry: Geometry, tolerance?: number, options?: unknown): Circle | undefined {
  refuseMetric(options ?? tolerance, "maximumInscribedCircle");
  if (tolerance !== undefined) checkPositive(tolerance, "tolerance");
  let best: Circle | undefined;
  for (const polygon of separatePolygons(checkComputable(geometry)).sort((a, b) => b.area - a.area)) {
    const { width, height } = polygon.envelope;
    if (best && Math.min(width, height) / 2 <= best.radius) continue;
    const circle = furthestIn(polygon, polygon, tolerance ?? defaultTolerance(polygon), best?.radius);
    if (!best || circle.radius > best.radius) best = circle;
  }
  return best;
}

/** Those of a collection may overlap or share edges, so they are united. */
function separatePolygons(geometry: Geometry): Polygon[] {
  const polygons = validParts(geometry).filter((part) => part.type === "Polygon");
  const mayOverlap = geometry.type === "GeometryCollection" && polygons.length > 1;
  return mayOverlap ? dissolve(polygons, { layout: "XY", srid: geometry.srid }) : polygons;
}

/**
 * The largest circle that has no obstacle inside it and has its centre within a boundary; undefined if either is empty.
 * Obstacles may be points, lines and polygons. The circle itself may reach beyond the boundary.
 *
 * @example
 * ```ts
 * largestEmptyCircle(readWKT("MULTIPOINT (0 0, 8 0, 8 6, 0 6)"))?.radius; // => 5
 * ```
 */
export function largestEmptyCircle(obstacles: Geometry, options?: EmptyCircleOptions): Circle | undefined {
  refuseMetric(options, "largestEmptyCircle");
  checkComputable(obstacles, "the obstacles");
  const { boundary = convexHull(obstacles), tolerance } = checkOptions(options);
  commonSRID(obstacles.srid, checkComputable(boundary, "the boundary").srid);
  if (tolerance !== undefined) checkPositive(tolerance, "tolerance");
  if (obstacles.isEmpty || boundary.isEmpty) return undefined;
  const free = obstacles.dimension === 2 ? difference(boundary, obstacles) : validForm(boundary);
  if (!free.isEmpty) return furthestIn(free, obstacles, tolerance ?? defaultTolerance(boundary));
  const { x, y } = interiorPoint(boundary);
  return { centre: new Coordinate(x, y), radius: 0 };
}

function defaultTolerance({ envelope }: Geometry): number {
  return DEFAULT_PRECISION * hypot(envelope.width, envelope.height);
}
