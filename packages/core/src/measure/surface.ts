import type { Geometry } from "../model/collection.js";
import type { Coordinate } from "../primitives/coordinate.js";
import type { SegmentTree } from "../search/segment-tree.js";
import type { Charts } from "./charts.js";

/** Calls `visit` for at least every item that is as near to the target as `limit`, and then as what `visit` last returned. */
export type NearSearch = (target: Geometry, limit: number, visit: (item: number) => number) => void;

/**
 * What a metric other than the plane's supplies for work on whole geometries. Core and topology call it, and so need
 * not depend on geodesy, nor geodesy on topology. A function gets it from `surfaceOption`.
 */
export interface Surface {
  /** Throws on a geometry that is not on this surface. The other methods take only those that have passed. */
  check(geometry: Geometry): void;
  // These four take no empty geometry.
  distance(a: Geometry, b: Geometry): number;
  isWithin(a: Geometry, b: Geometry, limit: number): boolean;
  nearestPoints(a: Geometry, b: Geometry): [Coordinate, Coordinate];
  /** Each path of the tree stands for one of the items. */
  index(tree: SegmentTree, items: readonly Geometry[]): NearSearch;
  readonly charts: Charts;
}
