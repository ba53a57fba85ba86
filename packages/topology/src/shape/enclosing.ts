// The smallest rectangle and circle round a geometry. Both depend only on its hull.
import { Coordinate, type Geometry, LineSegment, Triangle } from "@planimeter/core";
import { checkComputable, hypot, refuseMetric } from "@planimeter/core/internal";
import { isValid } from "../validity/validate.js";
import { hullCorners, shapeOfCorners } from "./convex-hull.js";

/** A circle, exactly and not as a polygon. `buffer(point(centre), radius)` draws it. */
export interface Circle {
  /** In X and Y. */
  centre: Coordinate;
  /** In the units of the coordinates. */
  radius: number;
}

/**
 * The rectangle of least area, at any angle, that holds a geometry to within rounding. It is XY, and with no area to
 * hold it is the convex hull.
 *
 * @example
 * ```ts
 * minimumRotatedRectangle(readWKT("MULTIPOINT (0 0, 3 3, 2 4, -1 1, 1 2)")).area.toFixed(6); // => "6.000000"
 * ```
 */
export function minimumRotatedRectangle(geometry: Geometry): Geometry;
export function minimumRotatedRectangle(geometry: Geometry, options?: unknown): Geometry {
  refuseMetric(options, "minimumRotatedRectangle");
  const hull = hullCorners(checkComputable(geometry));
  const frame = { layout: "XY", srid: geometry.srid } as const;
  if (hull.length < 3) return shapeOfCorners(hull, frame);
  let best = { area: Infinity, corners: hull };
  // One side lies along an edge of the hull. As that edge moves on, so do the corners that the other three sides touch.
  const touching = [1, 1, 1];
  for (const [i, origin] of hull.entries()) {
    const next = hull[(i + 1) % hull.length];
    const length = origin.distance(next);
    const [ux, uy] = [(next.x - origin.x) / length, (next.y - origin.y) / length];
    const [ahead, height, behind] = [
      [ux, uy],
      [-uy, ux],
      [-ux, -uy],
    ].map(([dx, dy], side) => {
      const reach = (k: number): number =>
        (hull[k % hull.length].x - origin.x) * dx + (hull[k % hull.length].y - origin.y) * dy;
      touching[side] = Math.max(touching[side], touching[side - 1] ?? i + 1);
      while (touching[side] < i + hull.length && reach(touching[side] + 1) >= reach(touching[side])) touching[side]++;
      return reach(touching[side]);
    });
    if ((ahead + behind) * height >= best.area) continue;
    const corner = (along: number, up: number): Coordinate =>
      new Coordinate(origin.x + along * ux - up * uy, origin.y + along * uy + up * ux);
    best = {
      area: (ahead + behind) * height,
      corners: [corner(-behind, 0), corner(ahead, 0), corner(ahead, height), corner(-behind, height)],
    };
  }
  const rectangle = shapeOfCorners(best.corners, frame);
  // A hull that is thinner than rounding has no rectangle that doubles can hold.
  return isValid(rectangle) ? rectangle : shapeOfCorners(hull, frame);
}

/**
 * The smallest circle that holds a geometry; undefined if it is empty.
 *
 * @example
 * ```ts
 * minimumBoundingCircle(readWKT("LINESTRING (0 0, 6 8, 3 3)"))?.radius; // => 5
 * ```
 */
export function minimumBoundingCircle(geometry: Geometry): Circle | undefined;
export function minimumBoundingCircle(geometry: Geometry, options?: unknown): Circle | undefined {
  refuseMetric(options, "minimumBoundingCircle");
  const points = hullCorners(checkComputable(geometry)).map(({ x, y }) => new Coordinate(x, y));
  if (points.length === 0) return undefined;
  // Welzl's method takes linear time in a random order, and cubic in the order of a hull.
  for (let i = points.length - 1, seed = 1; i > 0; i--) {
    seed = (seed * 48_271) % 2_147_483_647;
    [points[i], points[seed % (i + 1)]] = [points[seed % (i + 1)], points[i]];
  }
  const { centre } = circleThrough(points, points.length, []);
  return { centre, radius: points.reduce((most, p) => Math.max(most, centre.distance(p)), 0) };
}

/**
 * The relative error of a centre and a distance from it. A point on the edge must not seem outside by rounding alone.
 */
const CIRCLE_ROUNDING = 4 * Number.EPSILON;

/** The smallest circle that holds the first `count` points and has the `fixed` ones on its edge. */
function circleThrough(points: readonly Coordinate[], count: number, fixed: readonly Coordinate[]): Circle {
  const [a = points[0], b = a, c] = fixed;
  const centre = (c && new Triangle(a, b, c).circumcentre) ?? new LineSegment(a, b).midPoint;
  let circle = { centre, radius: centre.distance(a) };
  for (let i = 0; i < count && !c; i++) {
    const { x, y } = points[i];
    const slack = CIRCLE_ROUNDING * (circle.radius + Math.abs(x) + Math.abs(y));
    if (hypot(x - circle.centre.x, y - circle.centre.y) > circle.radius + slack)
      circle = circleThrough(points, i, [...fixed, points[i]]);
  }
  return circle;
}
