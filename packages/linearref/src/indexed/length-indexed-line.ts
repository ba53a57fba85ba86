import type { Coordinate, CoordinateLike, Geometry, LineString, MultiLineString } from "@planimeter/core";
import { badArgument, checkNumber, checkNumbers, type Ordinates, refuseMetric } from "@planimeter/core/internal";
import { type Lineal, type Metric, type MetricOptions, planar } from "../metric.js";
import { cutByLength } from "../route/cut.js";
import { offsetPointAt } from "../route/direction.js";
import { projectableIn } from "../route/projector.js";
import { Route } from "../route/route.js";
import { spanOf } from "../route/span.js";
import { walkable, walkTo, walkToNearest } from "../route/walk.js";
import { forEachItem, packPoints, pairCount } from "./batches.js";

/** The route behind an indexed line, for the functions that work on one. Assigned once, as the class is defined. */
export let routeOf: (line: LengthIndexedLine) => Route;

/**
 * A line whose points are known by their length from its start. A negative length counts back from the end, one out
 * of range is clamped, and gaps between parts have no length. Building it takes linear time, and each query after
 * that logarithmic time or better.
 *
 * @example
 * ```ts
 * const road = new LengthIndexedLine(lineString([[0, 0], [4, 0], [4, 4]]));
 * [...road.extractPoint(5)]; // => [4, 1]
 * road.project([6, 3]); // => 7
 * String(road.extractLine(2, 5)); // => "LINESTRING (2 0, 4 0, 4 1)"
 * ```
 */
export class LengthIndexedLine {
  readonly #line: Geometry;
  readonly #metric: Metric;
  /** A short line gets its route only when a query needs more than a walk. */
  readonly #walkable: Ordinates | undefined;
  #built: Route | undefined;
  #hasProjected = false;

  static {
    routeOf = (line) => {
      if (line instanceof LengthIndexedLine) return line.#route;
      throw badArgument("line", "a LengthIndexedLine", line);
    };
  }

  /** Takes a LineString, LinearRing or MultiLineString, and throws on any other type. */
  constructor(line: Geometry, options?: MetricOptions) {
    this.#line = line;
    this.#walkable = options === undefined ? walkable(line) : undefined;
    if (!this.#walkable) this.#built = new Route(line, options);
    this.#metric = this.#built?.track.metric ?? planar;
  }

  get #route(): Route {
    this.#built ??= new Route(this.#line, undefined);
    return this.#built;
  }

  /** The line. */
  get line(): Lineal {
    return this.#route.track.line;
  }

  /** Always 0. */
  get startIndex(): number {
    return 0;
  }

  /** The length of the line, by the metric. */
  get endIndex(): number {
    return this.#route.chainage.total;
  }

  /** The index, counted from the start and brought into range. */
  clampIndex(index: number): number {
    return this.#route.chainage.clamp(index);
  }

  /** Whether an index is from `startIndex` to `endIndex`. */
  isValidIndex(index: number): boolean {
    return checkNumber(index, "index") >= 0 && index <= this.endIndex;
  }

  /** The point at an index, with Z and M interpolated, moved `offset` to the left. */
  extractPoint(index: number, offset?: number): Coordinate;
  extractPoint(index: number, offset = 0, options?: unknown): Coordinate {
    // The usual case is kept this short so that V8 inlines it in a caller's loop, which then allocates no Coordinate.
    const chainage = this.#built?.chainage;
    if (chainage && offset === 0 && options === undefined) return chainage.pointAt(chainage.clamp(index));
    return this.#pointByAnyMeans(index, offset, options);
  }

  /** The point at each index, as interleaved ordinates in the line's layout. */
  extractPoints(indexes: ArrayLike<number>, offset?: number): Float64Array;
  extractPoints(indexes: ArrayLike<number>, offset = 0, options?: unknown): Float64Array {
    refuseMetric(options, "extractPoints", this.#metric);
    return packPoints(this.#route.track, checkNumbers(indexes, "indexes").length, (i) =>
      this.extractPoint(indexes[i], offset),
    );
  }

  /** The path between two indexes: reversed if `from` is the later, and two equal points if they are the same. */
  extractLine(from: number, to: number): LineString | MultiLineString;
  extractLine(from: number, to: number, options?: unknown): LineString | MultiLineString {
    refuseMetric(options, "extractLine", this.#metric);
    const { chainage } = this.#route;
    return cutByLength(chainage, chainage.clamp(from), chainage.clamp(to));
  }

  /** The index of the nearest point of the line; of several, the lowest. */
  project(point: CoordinateLike): number;
  project(point: CoordinateLike, options?: unknown): number {
    refuseMetric(options, "project", this.#metric);
    const walked = this.#projectByWalking(point);
    if (walked !== undefined) return walked;
    const { chainage, projector } = this.#route;
    return chainage.lengthAt(projector.nearest(point));
  }

  /** `project` for each pair in x0, y0, x1, y1 and so on. */
  projectPoints(xy: ArrayLike<number>): Float64Array;
  projectPoints(xy: ArrayLike<number>, options?: unknown): Float64Array {
    refuseMetric(options, "projectPoints", this.#metric);
    const indexes = new Float64Array(pairCount(xy));
    forEachItem(indexes.length, (i) => {
      indexes[i] = this.project({ x: xy[2 * i], y: xy[2 * i + 1] });
    });
    return indexes;
  }

  /** The same as `project`. */
  indexOf(point: CoordinateLike): number;
  indexOf(point: CoordinateLike, options?: unknown): number {
    refuseMetric(options, "indexOf", this.#metric);
    return this.project(point);
  }

  /** The index of the nearest point at or after `minimum`, which may be `minimum` itself. A negative one sets no limit. */
  indexOfAfter(point: CoordinateLike, minimum: number): number;
  indexOfAfter(point: CoordinateLike, minimum: number, options?: unknown): number {
    refuseMetric(options, "indexOfAfter", this.#metric);
    const { chainage, projector } = this.#route;
    const least = chainage.clamp(Math.max(0, checkNumber(minimum, "minimum")));
    return Math.max(least, chainage.lengthAt(projector.nearest(point, chainage.locationAt(least))));
  }

  /** The indexes at which a sub-line starts and ends, so that `extractLine` gives it back. */
  indicesOf(subLine: Geometry): [number, number];
  indicesOf(subLine: Geometry, options?: unknown): [number, number] {
    refuseMetric(options, "indicesOf", this.#metric);
    const { chainage } = this.#route;
    const [start, end] = spanOf(this.#route, subLine);
    return [chainage.lengthAt(start), chainage.lengthAt(end)];
  }

  #pointByAnyMeans(index: number, offset: number, options: unknown): Coordinate {
    refuseMetric(options, "extractPoint", this.#metric);
    const walked = this.#walkable && offset === 0 && typeof index === "number" && walkTo(this.#walkable, index);
    if (walked) return walked;
    const { track, chainage } = this.#route;
    const length = chainage.clamp(index);
    // A first part with no length has no direction either, so an offset steps over it.
    return offset === 0
      ? chainage.pointAt(length)
      : offsetPointAt(track, chainage.locationAt(length, length > 0), offset);
  }

  /** Only the first projection walks, since a line that is asked twice is likely to be asked again. */
  #projectByWalking(point: CoordinateLike): number | undefined {
    if (this.#built || !this.#walkable || this.#hasProjected) return undefined;
    this.#hasProjected = true;
    const { x, y } = projectableIn(planar, this.#line.srid, point);
    return walkToNearest(this.#walkable, x, y);
  }
}
