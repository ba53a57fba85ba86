import {
  type Coordinate,
  type CoordinateSequence,
  centroid,
  type Geometry,
  Point,
  type Polygon,
} from "@planimeter/core";
import {
  checkComputable,
  INTERIOR,
  lerp,
  ordinatesOf,
  PARTS,
  pointAt,
  refuseMetric,
  SUMMARY,
  scanLocation,
  singlePartsOf,
  sortNumbers,
  strideOf,
} from "@planimeter/core/internal";

/** Where to look across a polygon, as shares of its height. */
const HEIGHTS = [0.5, 0.25, 0.75, 0.1, 0.9];

/** A part of a level line that is inside a polygon, by its middle. */
interface Stretch {
  x: number;
  y: number;
  width: number;
}

/**
 * A point that is sure to be on a geometry, as a centroid is not. In polygons it is strictly inside, in the middle of a
 * wide stretch, and is XY. Otherwise it is the vertex nearest the centroid, and not a line's end if there is another.
 *
 * @example
 * ```ts
 * String(interiorPoint(readWKT("POLYGON ((0 0, 9 0, 9 2, 2 2, 2 8, 9 8, 9 10, 0 10, 0 0))"))); // => "POINT (1 5)"
 * ```
 */
export function interiorPoint(geometry: Geometry): Point;
export function interiorPoint(geometry: Geometry, options?: unknown): Point {
  refuseMetric(options, "interiorPoint");
  const { layout, srid } = checkComputable(geometry);
  if (geometry.isEmpty) return Point.empty(layout, srid);
  const parts = singlePartsOf(geometry);
  for (const height of HEIGHTS) {
    const widest: Stretch = { x: Number.NaN, y: Number.NaN, width: -1 };
    for (const part of parts) if (part.type === "Polygon") findWider(part, height, widest);
    if (widest.width >= 0) return new Point(widest.x, widest.y, undefined, undefined, "XY", srid);
  }
  return pointAt(centralVertex(geometry), layout, srid);
}

function centralVertex(geometry: Geometry): Coordinate {
  const parts = singlePartsOf(geometry).filter((part) => !part.isEmpty);
  const lines = parts.filter((part) => part.dimension > 0);
  const inner = lines.flatMap((line) => line.toCoordinates().slice(1, -1));
  const vertices =
    inner.length > 0 ? inner : (lines.length > 0 ? lines : parts).flatMap((part) => part.toCoordinates());
  const centre = centroid(geometry).coordinate as Coordinate;
  return vertices.reduce((best, vertex) => (vertex.distance(centre) < best.distance(centre) ? vertex : best));
}

/** Changes `widest` to the widest stretch across a polygon whose middle is surely inside, if that is wider. */
function findWider(polygon: Polygon, height: number, widest: Stretch): void {
  const rings = polygon[PARTS];
  const box = polygon[SUMMARY];
  const y = levelNear(rings, box, lerp(box[1], box[3], height));
  const crossings = crossingsAt(rings, y);
  // Each trial reads the whole polygon, so the widest go first.
  for (let at = widestOf(crossings, widest.width); at >= 0; at = widestOf(crossings, widest.width)) {
    const x = (crossings[at] + crossings[at + 1]) / 2;
    if (scanLocation(rings, x, y) === INTERIOR) {
      widest.x = x;
      widest.y = y;
      widest.width = crossings[at + 1] - crossings[at];
    }
    crossings[at] = Number.NaN;
  }
}

/** The start of the first of the widest pairs of crossings; -1 if none is wider than `width`. */
function widestOf(crossings: readonly number[], width: number): number {
  let widest = -1;
  for (let at = 0, most = width; at < crossings.length; at += 2) {
    if (!(crossings[at + 1] - crossings[at] > most)) continue;
    most = crossings[at + 1] - crossings[at];
    widest = at;
  }
  return widest;
}

/** The Y midway between the nearest vertices below and above `wanted`, so that a level line there meets none. */
function levelNear(rings: readonly CoordinateSequence[], box: readonly number[], wanted: number): number {
  let below = box[1];
  let above = box[3];
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    for (let i = 1, stride = strideOf(ring.layout); i < ordinates.length; i += stride) {
      const y = ordinates[i];
      if (y > below && y <= wanted) below = y;
      if (y < above && y > wanted) above = y;
    }
  }
  return (below + above) / 2;
}

/** The X of each place where a ring crosses a level line, in order. */
function crossingsAt(rings: readonly CoordinateSequence[], y: number): number[] {
  const crossings: number[] = [];
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    const stride = strideOf(ring.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const from = ordinates[i + 1];
      const to = ordinates[j + 1];
      if (from > y !== to > y) crossings.push(lerp(ordinates[i], ordinates[j], (y - from) / (to - from)));
    }
  }
  return sortNumbers(crossings);
}
