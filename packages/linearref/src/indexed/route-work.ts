// Route work on a LengthIndexedLine. These are functions and not methods, so that a bundle without them is without their code.
import type { Coordinate, CoordinateLike, LineString, MultiLineString } from "@planimeter/core";
import { checkList, checkNumbers, refuseMetric, toCoordinate } from "@planimeter/core/internal";
import { matchInOrder } from "../matching/in-order.js";
import { cutByLength, snapLength } from "../route/cut.js";
import { type Placement, placementAt } from "../route/placement.js";
import { projectable } from "../route/projector.js";
import { forEachItem } from "./batches.js";
import { type LengthIndexedLine, routeOf } from "./length-indexed-line.js";

/**
 * The length along a line, the part, the distance and the side of a point, where the line is nearest to it.
 *
 * @example
 * ```ts
 * const { length, distance, side } = place(new LengthIndexedLine(lineString([[0, 0], [10, 0]])), [4, -3]);
 * [length, distance, side]; // => [4, 3, "right"]
 * ```
 */
export function place(line: LengthIndexedLine, point: CoordinateLike): Placement;
export function place(line: LengthIndexedLine, point: CoordinateLike, options?: unknown): Placement {
  refuseMetric(options, "place", routeOf(line).track.metric);
  const route = routeOf(line);
  return placementAt(route, route.projector.nearest(point), toCoordinate(point));
}

/**
 * Places stops that are visited in order, on a line that may loop or double back. The lengths never decrease, and
 * the total of the distances is the least possible. Stops that are out of order share a point.
 *
 * @example
 * ```ts
 * const outAndBack = new LengthIndexedLine(lineString([[0, 0], [10, 0], [0, 0]]));
 * placeInOrder(outAndBack, [[8, 1], [7, -1]]).map(({ length }) => length); // => [8, 13]
 * ```
 */
export function placeInOrder(line: LengthIndexedLine, stops: Iterable<CoordinateLike>): Placement[];
export function placeInOrder(line: LengthIndexedLine, stops: Iterable<CoordinateLike>, options?: unknown): Placement[] {
  refuseMetric(options, "placeInOrder", routeOf(line).track.metric);
  const route = routeOf(line);
  const list = checkList(stops, "stops");
  const points: Coordinate[] = [];
  forEachItem(list.length, (i) => points.push(projectable(route.track, list[i])));
  return points.length === 0
    ? []
    : matchInOrder(route, points).map((location, i) => placementAt(route, location, points[i]));
}

/**
 * The pieces between cuts at these lengths, in order along the line. A cut at an end, or a repeated one, adds none.
 *
 * @example
 * ```ts
 * splitAtLengths(new LengthIndexedLine(lineString([[0, 0], [10, 0]])), [4]).map(({ length }) => length); // => [4, 6]
 * ```
 */
export function splitAtLengths(line: LengthIndexedLine, lengths: ArrayLike<number>): (LineString | MultiLineString)[];
export function splitAtLengths(
  line: LengthIndexedLine,
  lengths: ArrayLike<number>,
  options?: unknown,
): (LineString | MultiLineString)[] {
  refuseMetric(options, "splitAtLengths", routeOf(line).track.metric);
  const { chainage } = routeOf(line);
  const inside = Array.from(checkNumbers(lengths, "lengths"), (length) => snapLength(chainage, chainage.clamp(length)));
  const cuts = [...new Set([0, ...inside, chainage.total])].sort((a, b) => a - b);
  return (cuts.length === 1 ? [0] : cuts.slice(1)).map((to, i) => cutByLength(chainage, cuts[i], to));
}

/** As {@link splitAtLengths}, with a cut at the point of the line that is nearest to each. */
export function splitAtPoints(
  line: LengthIndexedLine,
  points: Iterable<CoordinateLike>,
): (LineString | MultiLineString)[];
export function splitAtPoints(
  line: LengthIndexedLine,
  points: Iterable<CoordinateLike>,
  options?: unknown,
): (LineString | MultiLineString)[] {
  refuseMetric(options, "splitAtPoints", routeOf(line).track.metric);
  const route = routeOf(line);
  return splitAtLengths(
    line,
    Array.from(checkList(points, "points"), (point) => route.chainage.lengthAt(route.projector.nearest(point))),
  );
}
