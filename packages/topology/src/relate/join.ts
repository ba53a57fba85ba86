import { type Geometry, SpatialIndex } from "@planimeter/core";
import {
  badArgument,
  checkComputableItem,
  checkList,
  checkNonNegative,
  checkOneOf,
  checkOptions,
  type MetricOptions,
  refuseMetric,
  surfaceOption,
} from "@planimeter/core/internal";
import {
  contains,
  coveredBy,
  covers,
  crosses,
  equalsTopologically,
  overlaps,
  sharePoint,
  touches,
  within,
} from "./predicates.js";

/** The name of a predicate, which is asked with the left geometry first. */
export type JoinPredicate =
  | "intersects"
  | "disjoint"
  | "touches"
  | "crosses"
  | "within"
  | "contains"
  | "overlaps"
  | "covers"
  | "coveredBy"
  | "equalsTopologically";

/** Options of {@link spatialJoin}. */
export interface SpatialJoinOptions extends MetricOptions {
  /** `"intersects"` by default. With `geodesic`, it must be that or `"disjoint"`. */
  predicate?: JoinPredicate;
  /** Geometries that are no further apart than this count as intersecting. No other predicate but `"disjoint"` takes it. */
  distance?: number;
}

/** What each predicate asks of two geometries whose envelopes meet. `disjoint` takes all that fail its test. */
const TESTS: Record<JoinPredicate, (a: Geometry, b: Geometry) => boolean> = {
  intersects: sharePoint,
  disjoint: sharePoint,
  touches,
  crosses,
  within,
  contains,
  overlaps,
  covers,
  coveredBy,
  equalsTopologically,
};

export const JOIN_PREDICATES: readonly JoinPredicate[] = /* @__PURE__ */ Object.keys(TESTS) as JoinPredicate[];

/**
 * The positions of every pair, one from each list, for which a predicate holds, in order of the left and then the right.
 * With `{ distance }` they are the pairs that are no further apart, in metres with `{ metric: geodesic }`.
 *
 * @example
 * ```ts
 * const zones = [toGeometry(new Envelope(0, 4, 0, 4)), toGeometry(new Envelope(4, 8, 0, 4))];
 * const wells = [point([6, 1]), point([9, 1]), point([4, 2])];
 * spatialJoin(wells, zones); // => [[0, 1], [2, 0], [2, 1]]
 * spatialJoin(wells, zones, { predicate: "within" }); // => [[0, 1]]
 * ```
 */
export function spatialJoin(
  left: Iterable<Geometry>,
  right: Iterable<Geometry>,
  options?: SpatialJoinOptions,
): [left: number, right: number][] {
  const geometries = checkList(left, "left");
  const matchesOf = matcherFor(checkList(right, "right"), options);
  const pairs: [number, number][] = [];
  for (let i = 0; i < geometries.length; i++)
    for (const j of matchesOf(checkComputableItem(geometries[i], "left geometry", i))) pairs.push([i, j]);
  return pairs;
}

/** Indexes the right side of a join, and gives a function from a left geometry to the positions that it matches. */
export function matcherFor(right: readonly Geometry[], options?: SpatialJoinOptions): (geometry: Geometry) => number[] {
  const { predicate, distance } = checkJoinOptions(options);
  const index = new SpatialIndex(right, options);
  const test = TESTS[predicate];
  const meeting = (geometry: Geometry): number[] =>
    distance === undefined
      ? index.query(geometry).filter((position) => test(geometry, right[position]))
      : index.withinDistance(geometry, distance);
  if (predicate === "disjoint") return (geometry) => allBut(meeting(geometry), right.length);
  if (predicate !== "equalsTopologically") return meeting;
  // Empty geometries are equal, though an index never finds them.
  const empties = right.flatMap((geometry, position) => (geometry.isEmpty ? [position] : []));
  return (geometry) => (geometry.isEmpty ? empties : meeting(geometry));
}

function checkJoinOptions(options: SpatialJoinOptions | undefined): { predicate: JoinPredicate; distance?: number } {
  const { predicate = "intersects", distance } = checkOptions(options);
  checkOneOf(predicate, "predicate", JOIN_PREDICATES);
  if (predicate !== "intersects" && predicate !== "disjoint") {
    refuseMetric(options, `spatialJoin by "${predicate}"`);
    if (distance !== undefined) throw badArgument("predicate", "intersects or disjoint to take a distance", predicate);
  }
  // On the ellipsoid, to intersect is to be no distance apart.
  const least = surfaceOption(options, "spatialJoin") ? 0 : undefined;
  return { predicate, distance: distance === undefined ? least : checkNonNegative(distance, "distance") };
}

/** The whole numbers below `count` that are not in a sorted list. */
function allBut(excluded: readonly number[], count: number): number[] {
  const rest: number[] = [];
  for (let position = 0, next = 0; position < count; position++) {
    if (position === excluded[next]) next++;
    else rest.push(position);
  }
  return rest;
}
