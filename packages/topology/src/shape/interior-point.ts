import {
  type Coordinate,
  type CoordinateSequence,
  centroid,
  type Geometry,
  Point,
  type Polygon,
} from "@planimeter/core";
import {
  checkBySpread,
  checkComputable,
  checkGeometry,
  INTERIOR,
  isComputable,
  lerp,
  ordinatesOf,
  PARTS,
  pointAt,
  refuseMetric,
  scanLocation,
  singlePartsOf,
  sortNumbers,
  strideOf,
} from "@planimeter/core/internal";

/** Where to look across a polygon, as shares of its height. */
const HEIGHTS = [0.5, 0.25, 0.75, 0.1, 0.9];

/** As a share of the size of X, far more than rounding can move a crossing. The second covers underflow. */
const ROUNDING = 1e-13;
const LEAST_WIDTH = 1e-290;

/** A part of a level line that is inside a polygon, by its middle. */
interface Stretch {
  x: number;
  y: number;
  width: number;
}

/** The space between the Y of one vertex and the next higher Y of any. */
interface Band {
  readonly below: number;
  readonly above: number;
  /** The X and Y of both ends of each segment that runs through it. */
  readonly segments: readonly number[];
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
  // A lone polygon is checked by the pass that finds its range.
  if (checkGeometry(geometry).type !== "Polygon") checkBySpread(geometry);
  const { layout, srid } = geometry;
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
  const { bottom, top, size } = rangeOf(rings);
  if (!isComputable(size)) checkComputable(polygon);
  const band = bandAt(rings, bottom, top, height);
  const y = (band.below + band.above) / 2;
  const crossings = crossingsAt(band.segments, y);
  // On a line that meets no vertex, the middle of a stretch is in doubt only if rounding could have put it past an end.
  const isClear = y > band.below && y < band.above;
  const sureWidth = isClear ? ROUNDING * size + LEAST_WIDTH : Infinity;
  // A trial may read the whole polygon, so the widest go first.
  for (let at = widestOf(crossings, widest.width); at >= 0; at = widestOf(crossings, widest.width)) {
    const x = (crossings[at] + crossings[at + 1]) / 2;
    const width = crossings[at + 1] - crossings[at];
    if (width > sureWidth || scanLocation(rings, x, y) === INTERIOR) {
      widest.x = x;
      widest.y = y;
      widest.width = width;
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

/** The least and greatest Y, and a size that no X or Y exceeds, which is NaN if any is. */
function rangeOf(rings: readonly CoordinateSequence[]): { bottom: number; top: number; size: number } {
  let size = 0;
  let bottom = Infinity;
  let top = -Infinity;
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    for (let i = 1, stride = strideOf(ring.layout); i < ordinates.length; i += stride) {
      size += Math.abs(ordinates[i - 1]) + Math.abs(ordinates[i]);
      if (ordinates[i] < bottom) bottom = ordinates[i];
      if (ordinates[i] > top) top = ordinates[i];
    }
  }
  return { bottom, top, size };
}

/** The band between the nearest vertices below and above a share of the rings' height. */
function bandAt(rings: readonly CoordinateSequence[], bottom: number, top: number, height: number): Band {
  let below = bottom;
  let above = top;
  const wanted = lerp(below, above, height);
  const segments: number[] = [];
  for (const ring of rings) {
    const ordinates = ordinatesOf(ring);
    const stride = strideOf(ring.layout);
    for (let i = 0, j = stride; j < ordinates.length; i = j, j += stride) {
      const from = ordinates[i + 1];
      const to = ordinates[j + 1];
      if (to > wanted) {
        if (to < above) above = to;
        if (from > wanted) continue;
      } else {
        if (to > below) below = to;
        if (from <= wanted) continue;
      }
      segments.push(ordinates[i], from, ordinates[j], to);
    }
  }
  return { below, above, segments };
}

/** The X of each place where the segments cross a level line, in order. */
function crossingsAt(segments: readonly number[], y: number): number[] {
  const crossings: number[] = [];
  for (let at = 0; at < segments.length; at += 4)
    crossings.push(
      lerp(segments[at], segments[at + 2], (y - segments[at + 1]) / (segments[at + 3] - segments[at + 1])),
    );
  return sortNumbers(crossings);
}
