import { type Coordinate, centroid, type Geometry, Point, type Polygon } from "@planimeter/core";
import {
  checkComputable,
  INTERIOR,
  lerp,
  PARTS,
  pointAt,
  scanLocation,
  singlePartsOf,
} from "@planimeter/core/internal";

/** Where to look across a polygon, as shares of its height. */
const HEIGHTS = [0.5, 0.25, 0.75, 0.1, 0.9];

/**
 * A point that is sure to be on a geometry, as a centroid is not. In polygons it is strictly inside, in the middle of a
 * wide stretch, and is XY. Otherwise it is the vertex nearest the centroid, and not a line's end if there is another.
 *
 * @example
 * ```ts
 * String(interiorPoint(readWKT("POLYGON ((0 0, 9 0, 9 2, 2 2, 2 8, 9 8, 9 10, 0 10, 0 0))"))); // => "POINT (1 5)"
 * ```
 */
export function interiorPoint(geometry: Geometry): Point {
  const { layout, srid } = checkComputable(geometry);
  const parts = singlePartsOf(geometry).filter((part) => !part.isEmpty);
  if (parts.length === 0) return Point.empty(layout, srid);
  const polygons = parts.filter((part) => part.type === "Polygon");
  for (const height of HEIGHTS) {
    const found = polygons.flatMap((polygon) => stretchesAcross(polygon, height)).sort((a, b) => b.width - a.width);
    const inside = found.find(({ polygon, x, y }) => scanLocation(polygon[PARTS], x, y) === INTERIOR);
    if (inside) return new Point(inside.x, inside.y, undefined, undefined, "XY", srid);
  }
  const lines = parts.filter((part) => part.dimension > 0);
  const inner = lines.flatMap((line) => line.toCoordinates().slice(1, -1));
  const vertices =
    inner.length > 0 ? inner : (lines.length > 0 ? lines : parts).flatMap((part) => part.toCoordinates());
  const centre = centroid(geometry).coordinate as Coordinate;
  return pointAt(
    vertices.reduce((best, vertex) => (vertex.distance(centre) < best.distance(centre) ? vertex : best)),
    layout,
    srid,
  );
}

/** The middles of the stretches of a level line that are inside. The line is midway between vertices, so that it meets none. */
function stretchesAcross(
  polygon: Polygon,
  height: number,
): { polygon: Polygon; x: number; y: number; width: number }[] {
  let { minY: below, maxY: above } = polygon.envelope;
  const wanted = lerp(below, above, height);
  for (const level of polygon.getOrdinates("y")) {
    if (level <= wanted) below = Math.max(below, level);
    else above = Math.min(above, level);
  }
  const y = (below + above) / 2;
  const crossings: number[] = [];
  for (const ring of polygon[PARTS]) {
    for (let i = 1; i < ring.size; i++) {
      const [from, to] = [ring.getY(i - 1), ring.getY(i)];
      if (from > y !== to > y) crossings.push(lerp(ring.getX(i - 1), ring.getX(i), (y - from) / (to - from)));
    }
  }
  crossings.sort((a, b) => a - b);
  return crossings.flatMap((x, i) =>
    i % 2 === 0 ? [{ polygon, x: (x + crossings[i + 1]) / 2, y, width: crossings[i + 1] - x }] : [],
  );
}
