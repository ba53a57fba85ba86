import { type Coordinate, type Geometry, geometryCollection, lineString, point, polygon } from "@planimeter/core";
import { checkFiniteGeometry, coordinateAt, ordinatesOf, orient, strideOf } from "@planimeter/core/internal";

/**
 * The smallest convex shape that holds a geometry, decided exactly: a counter-clockwise Polygon of the input's own
 * vertices, or a LineString or Point if there is no area. An empty geometry gives an empty GeometryCollection.
 *
 * @example
 * ```ts
 * String(convexHull(readWKT("MULTIPOINT (0 0, 4 0, 1 1, 2 0, 0 4)"))); // => "POLYGON ((0 0, 4 0, 0 4, 0 0))"
 * ```
 */
export function convexHull(geometry: Geometry): Geometry {
  return shapeOfCorners(hullCorners(checkFiniteGeometry(geometry)), geometry);
}

/** The narrowest shape with these corners, in the layout and SRID given. */
export function shapeOfCorners(
  corners: readonly Coordinate[],
  { layout, srid }: Pick<Geometry, "layout" | "srid">,
): Geometry {
  const options = { layout, srid };
  if (corners.length < 2) return corners.length === 0 ? geometryCollection([], options) : point(corners[0], options);
  return corners.length === 2 ? lineString(corners, options) : polygon([[...corners, corners[0]]], options);
}

/** Counter-clockwise from the least, by Andrew's monotone chain. None is in line with its neighbours. */
export function hullCorners(geometry: Geometry): Coordinate[] {
  const sorted = candidates(geometry).sort((a, b) => a.x - b.x || a.y - b.y);
  const points = sorted.filter((p, i) => i === 0 || p.x !== sorted[i - 1].x || p.y !== sorted[i - 1].y);
  const chain = (list: readonly Coordinate[]): Coordinate[] => {
    const kept: Coordinate[] = [];
    for (const p of list) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], p.x, p.y) <= 0) kept.pop();
      kept.push(p);
    }
    return kept.slice(0, -1);
  };
  return points.length < 2 ? points : [...chain(points), ...chain(points.toReversed())];
}

function turn(a: { x: number; y: number }, b: { x: number; y: number }, x: number, y: number): number {
  return orient(a.x, a.y, b.x, b.y, x, y);
}

/** The vertices that are not strictly inside the four that lie furthest along the diagonals. Most are, and need no sorting. */
function candidates(geometry: Geometry): Coordinate[] {
  const { layout } = geometry;
  const stride = strideOf(layout);
  const runs = Array.from(geometry.sequences(), ordinatesOf);
  const [a, b, c, d] = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([east, north]) => {
    const best = { x: 0, y: 0, reach: Number.NaN };
    for (const run of runs) {
      for (let i = 0; i < run.length; i += stride) {
        const reach = east * run[i] + north * run[i + 1];
        if (!(reach <= best.reach)) [best.x, best.y, best.reach] = [run[i], run[i + 1], reach];
      }
    }
    return best;
  });
  const found: Coordinate[] = [];
  for (const run of runs) {
    for (let i = 0; i < run.length; i += stride) {
      const x = run[i];
      const y = run[i + 1];
      if (turn(a, b, x, y) <= 0 || turn(b, c, x, y) <= 0 || turn(c, d, x, y) <= 0 || turn(d, a, x, y) <= 0)
        found.push(coordinateAt(run, i, layout));
    }
  }
  return found;
}
