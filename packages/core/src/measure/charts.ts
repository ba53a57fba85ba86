// Ways to draw a curved surface in the plane, where topology can work on it. Lengths and tolerances are the metric's.
import type { Geometry } from "../model/collection.js";
import type { Polygon } from "../model/polygon.js";
import type { Coordinate } from "../primitives/coordinate.js";
import type { CoordinateSequence } from "../primitives/sequence.js";

/** A plane in which distances and directions from one place, its centre, are true. */
export interface LocalPlane {
  /** How far from the centre the geometry reaches for which the plane was made. */
  readonly reach: number;
  /** In the plane, with its edges followed to within the tolerance. */
  draw<T extends Geometry>(geometry: T, tolerance: number): T;
  /** Back on the map. Rounding may leave a polygon invalid. */
  lift(geometry: Geometry, tolerance: number): Geometry;
}

/** A vertex between two others that is further than the tolerance from the segment that joins them, or else -1. */
export type Gauge = (from: number, to: number, tolerance: number) => number;

/**
 * The map is the plane of the surface's own X and Y. Its left and right edges are one line on the surface, the seam, and
 * its top and bottom are each one place.
 */
export interface Charts {
  length(a: Coordinate, b: Coordinate): number;
  /** The place `offset` to the left of the one at a fraction of a segment, with Z and M interpolated. */
  along(a: Coordinate, b: Coordinate, fraction: number, offset?: number): Coordinate;
  /** For a geometry that is not empty, and for what is drawn up to `margin` beyond it. */
  planeAbout(geometry: Geometry, margin: number): LocalPlane;
  /** Cut at the seam, and with edges so short that they are straight on the map to within the tolerance. */
  onMap(geometry: Geometry, tolerance: number): Geometry;
  /** Whether a vertex is on the edge of the map or beyond it. */
  meetsMapEdge(geometry: Geometry): boolean;
  /** Whether an edge leaves the map at one side and comes back at the other. */
  crossesSeam(geometry: Geometry): boolean;
  /** The paths round valid polygons on the map, with the inside on their left, less what only the map's edge adds. */
  outlinesOf(polygons: readonly Polygon[]): CoordinateSequence[];
  /** What lies just beyond the edge of the map, for valid polygons on it. */
  beyondMapEdge(polygons: readonly Polygon[]): Polygon[];
  /** For flat X and Y. */
  gaugeOf(xy: Float64Array): Gauge;
  /** Flat X and Y in planes where segments are straight. Between them they show every vertex, and have NaN for the rest. */
  straightViewsOf(xy: Float64Array): Float64Array[];
}
