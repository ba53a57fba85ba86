import {
  type CoordinateSequence,
  type Geometry,
  GeometryCollection,
  LineString,
  MultiLineString,
} from "@planimeter/core";
import { checkFiniteGeometry, commonSRID, indexOf, somePair } from "@planimeter/core/internal";
import { hasLength, sideOfVertex } from "./meetings.js";
import { arrivalAt, comparePlaces, type Place, placeOn, stretchOf } from "./places.js";

/** A stretch of one of the first geometry's paths. */
interface Span {
  path: number;
  from: Place;
  to: Place;
}

/**
 * The stretches that the lines or rings of two geometries have exactly in common, as a collection of two MultiLineStrings:
 * those on which both run the same way, and those on which they run opposite ways. Each has the order, the direction, the Z
 * and the M of the first geometry.
 *
 * @example
 * ```ts
 * const [same, opposite] = sharedPaths(readWKT("LINESTRING (0 0, 9 0)"), readWKT("LINESTRING (5 0, 2 0, 2 3)")).geometries;
 * [same.isEmpty, String(opposite)]; // => [true, "MULTILINESTRING ((2 0, 5 0))"]
 * ```
 */
export function sharedPaths(a: Geometry, b: Geometry): GeometryCollection {
  const srid = commonSRID(
    checkFiniteGeometry(a, "the first geometry").srid,
    checkFiniteGeometry(b, "the second geometry").srid,
  );
  const paths = indexOf(a).paths.map(({ sequence }) => sequence);
  const linesOf = (spans: Span[]): MultiLineString => {
    const lines = joined(spans, paths).map(
      ({ path, from, to }) => new LineString(stretchOf(paths[path], arrivalAt(paths[path], from), to), srid),
    );
    return new MultiLineString(lines, a.layout, srid);
  };
  return new GeometryCollection(overlapsOf(a, b).map(linesOf), a.layout, srid);
}

/** What each pair of segments shares: first where they run the same way, and then where they do not. */
function overlapsOf(a: Geometry, b: Geometry): Span[][] {
  const { tree, paths } = indexOf(a);
  const other = indexOf(b).tree;
  const [p, q] = [tree.xy, other.xy];
  const spans: Span[][] = [[], []];
  somePair(tree, other, (i, j, path) => {
    if (!hasLength(p, i) || sideOfVertex(p, i, q, j) !== 0 || sideOfVertex(p, i, q, j + 1) !== 0) return false;
    // Points in line are in the order of any ordinate that changes along the line.
    const axis = p[2 * i] === p[2 * i + 2] ? 1 : 0;
    const sign = p[2 * i + axis] < p[2 * i + 2 + axis] ? 1 : -1;
    const along = (xy: Float64Array, vertex: number): number => sign * xy[2 * vertex + axis];
    const [near, far] = along(q, j) < along(q, j + 1) ? [j, j + 1] : [j + 1, j];
    if (Math.max(along(p, i), along(q, near)) >= Math.min(along(p, i + 1), along(q, far))) return false;
    const place = (xy: Float64Array, vertex: number): Place =>
      placeOn(paths[path].sequence, i - tree.starts[path], xy[2 * vertex], xy[2 * vertex + 1]);
    spans[near - j].push({
      path,
      from: along(q, near) > along(p, i) ? place(q, near) : place(p, i),
      to: along(q, far) < along(p, i + 1) ? place(q, far) : place(p, i + 1),
    });
    return false;
  });
  return spans;
}

/** In order, with those that touch or overlap made one. */
function joined(spans: Span[], paths: readonly CoordinateSequence[]): Span[] {
  const whole: Span[] = [];
  for (const span of spans.sort((a, b) => a.path - b.path || comparePlaces(paths[a.path], a.from, b.from))) {
    const latest = whole.at(-1);
    const path = paths[span.path];
    if (latest?.path !== span.path || comparePlaces(path, latest.to, span.from) < 0) whole.push(span);
    else if (comparePlaces(path, latest.to, span.to) < 0) latest.to = span.to;
  }
  return whole;
}
