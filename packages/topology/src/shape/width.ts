import { Coordinate, type Geometry, LineString } from "@planimeter/core";
import { buildSequence, checkComputable, refuseMetric, signOf, toIntegers } from "@planimeter/core/internal";
import { hullCorners } from "./convex-hull.js";

/** The relative error of a cross product of differences: two subtractions and a product in each term, and their difference. */
const CROSS_ERROR = 4 * Number.EPSILON;

/**
 * The line across a geometry where it is narrowest, so that its length is the least gap between two parallel lines that
 * hold the geometry. It runs from an edge of the convex hull to a vertex, and is empty if the hull has no area.
 *
 * @example
 * ```ts
 * String(minimumWidth(readWKT("POLYGON ((0 0, 10 0, 4 3, 0 0))"))); // => "LINESTRING (4 0, 4 3)"
 * ```
 */
export function minimumWidth(geometry: Geometry): LineString;
export function minimumWidth(geometry: Geometry, options?: unknown): LineString {
  refuseMetric(options, "minimumWidth");
  const { layout, srid } = checkComputable(geometry);
  const hull = hullCorners(geometry);
  const ends = hull.length < 3 ? [] : narrowestSpan(hull);
  return new LineString(
    buildSequence(ends.length, layout, (i) => ends[i]),
    srid,
  );
}

function narrowestSpan(hull: readonly Coordinate[]): Coordinate[] {
  const corner = (i: number): Coordinate => hull[i % hull.length];
  let best = { width: Infinity, edge: 0, apex: 0 };
  // As the edge moves on round the hull, so does the corner that is furthest from it.
  for (let edge = 0, apex = 1; edge < hull.length; edge++) {
    const a = corner(edge);
    const b = corner(edge + 1);
    while (apex <= edge || turnsLeft(a, b, corner(apex), corner(apex + 1))) apex++;
    const { x, y } = corner(apex);
    const width = ((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / a.distance(b);
    if (width < best.width) best = { width, edge, apex };
  }
  const apex = corner(best.apex);
  const foot = footOn(corner(best.edge), corner(best.edge + 1), apex, best.width);
  return foot.equals2D(apex) ? [] : [foot, apex];
}

/** An edge of the hull need not be one of the geometry, so the foot has no Z or M. */
function footOn(a: Coordinate, b: Coordinate, apex: Coordinate, width: number): Coordinate {
  const length = a.distance(b);
  return new Coordinate(apex.x + width * ((b.y - a.y) / length), apex.y - width * ((b.x - a.x) / length));
}

/** Whether the direction from c to d is to the left of that from a to b. Exact, since edges may be all but parallel. */
function turnsLeft(a: Coordinate, b: Coordinate, c: Coordinate, d: Coordinate): boolean {
  const left = (b.x - a.x) * (d.y - c.y);
  const right = (b.y - a.y) * (d.x - c.x);
  if (Math.abs(left - right) > CROSS_ERROR * (Math.abs(left) + Math.abs(right))) return left > right;
  if ((a.x === b.x && c.x === d.x) || (a.y === b.y && c.y === d.y)) return false;
  const [ax, ay, bx, by, cx, cy, dx, dy] = toIntegers([a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y]).integers;
  return signOf((bx - ax) * (dy - cy) - (by - ay) * (dx - cx)) > 0;
}
