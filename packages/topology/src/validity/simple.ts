import { type Geometry, LineString } from "@planimeter/core";
import { checkGeometry, forEachSegmentAt, hasFiniteOrdinates, PARTS, refuseMetric } from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import { someMeetingWithin } from "../sweep/pairs.js";
import { APART, CROSS_OR_OVERLAP, meetingOf, meetingPoint } from "./meeting.js";
import { temporaryIndex } from "./validate.js";

/**
 * Whether a geometry has no repeated points and no lines that meet, other than at ends of open lines. A line may close
 * on itself. Each ring of a polygon, and each member of a GeometryCollection, is judged alone.
 *
 * @example
 * ```ts
 * isSimple(readWKT("LINESTRING (0 0, 2 2, 2 0, 0 2)")); // => false
 * ```
 */
export function isSimple(geometry: Geometry): boolean;
export function isSimple(geometry: Geometry, options?: unknown): boolean {
  refuseMetric(options, "isSimple");
  if (!hasFiniteOrdinates(checkGeometry(geometry))) return false;
  switch (geometry.type) {
    case "Point":
      return true;
    case "MultiPoint": {
      const seen = new PointTable();
      return geometry[PARTS].every(({ isEmpty, x, y }) => isEmpty || seen.isNew(x, y));
    }
    case "Polygon":
      return geometry[PARTS].every((ring) => linesAreSimple(new LineString(ring)));
    case "MultiPolygon":
    case "GeometryCollection":
      return geometry[PARTS].every(isSimple);
    default:
      return linesAreSimple(geometry);
  }
}

/** Whether a geometry is one line that is closed and simple, and has some length. */
export function isRing(geometry: Geometry): boolean {
  checkGeometry(geometry);
  const { type } = geometry;
  return (
    (type === "LineString" || type === "LinearRing") && geometry.isClosed && geometry.length > 0 && isSimple(geometry)
  );
}

function linesAreSimple(lines: Geometry): boolean {
  const { tree } = temporaryIndex(lines);
  const { xy, starts } = tree;
  const isAt = (vertex: number, x: number, y: number): boolean => xy[2 * vertex] === x && xy[2 * vertex + 1] === y;
  /** Whether an open line is at its very start, at this point of this segment. */
  const startsAt = (path: number, segment: number, x: number, y: number): boolean => {
    let vertex = segment;
    while (vertex >= starts[path] && isAt(vertex, x, y)) vertex--;
    return vertex < starts[path] && !isAt(starts[path + 1] - 1, x, y);
  };
  const meets = someMeetingWithin(tree, (i, j, pathA, pathB) => {
    const meeting = meetingOf(xy, 2 * i, 2 * j);
    if (meeting === APART) return false;
    const [x, y] = meetingPoint;
    return meeting === CROSS_OR_OVERLAP || !startsAt(pathA, i, x, y) || !startsAt(pathB, j, x, y);
  });
  // An open line's end belongs to no segment, so it is looked at apart.
  let endsOnInterior = false;
  for (let path = 0; path + 1 < starts.length && !meets && !endsOnInterior; path++) {
    const [x, y] = [xy[2 * starts[path + 1] - 2], xy[2 * starts[path + 1] - 1]];
    if (isAt(starts[path], x, y)) continue;
    forEachSegmentAt(tree, x, y, (segment, other) => {
      endsOnInterior ||= !isAt(segment + 1, x, y) && !startsAt(other, segment, x, y);
    });
  }
  return !meets && !endsOnInterior;
}
