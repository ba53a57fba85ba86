import type { Coordinate, CoordinateLike, Geometry, LineString, MultiLineString } from "@planimeter/core";
import { checkList, refuseMetric } from "@planimeter/core/internal";
import type { Lineal, MetricOptions } from "../metric.js";
import { cut } from "../route/cut.js";
import { offsetPointAt } from "../route/direction.js";
import { Route } from "../route/route.js";
import { spanOf } from "../route/span.js";
import { START } from "../route/track.js";
import { forEachItem, packPoints, pairCount } from "./batches.js";
import { checkLocation, type LinearLocation } from "./linear-location.js";
import { toLinearLocation, toTrackLocation } from "./locations.js";

/**
 * As {@link LengthIndexedLine}, with points known by their {@link LinearLocation}. A location that is off the line is
 * clamped.
 *
 * @example
 * ```ts
 * const road = new LocationIndexedLine(lineString([[0, 0], [4, 0], [4, 4]]));
 * String(road.project([6, 3])); // => "LinearLocation[0, 1, 0.75]"
 * ```
 */
export class LocationIndexedLine {
  readonly #route: Route;

  /** Takes a LineString, LinearRing or MultiLineString, and throws on any other type. */
  constructor(line: Geometry, options?: MetricOptions) {
    this.#route = new Route(line, options);
  }

  /** The line. */
  get line(): Lineal {
    return this.#route.track.line;
  }

  /** The start of the first part that has any vertices. */
  get startIndex(): LinearLocation {
    return toLinearLocation(this.#route.track, START);
  }

  /** The end of the last part that has any vertices. */
  get endIndex(): LinearLocation {
    const { track } = this.#route;
    return toLinearLocation(track, track.end);
  }

  /** A copy of the location, brought on to the line. */
  clampIndex(index: LinearLocation): LinearLocation {
    const { track } = this.#route;
    return toLinearLocation(track, toTrackLocation(track, index));
  }

  /** Whether a location is on the line. */
  isValidIndex(index: LinearLocation): boolean {
    return checkLocation(index).isValid(this.line);
  }

  /** The point at a location, with Z and M interpolated, moved `offset` to the left. */
  extractPoint(index: LinearLocation, offset?: number): Coordinate;
  extractPoint(index: LinearLocation, offset = 0, options?: unknown): Coordinate {
    refuseMetric(options, "extractPoint", this.#route.track.metric);
    const { track } = this.#route;
    return offsetPointAt(track, toTrackLocation(track, index), offset);
  }

  /** The point at each location, as interleaved ordinates in the line's layout. */
  extractPoints(indexes: Iterable<LinearLocation>, offset?: number): Float64Array;
  extractPoints(indexes: Iterable<LinearLocation>, offset = 0, options?: unknown): Float64Array {
    refuseMetric(options, "extractPoints", this.#route.track.metric);
    const list = checkList(indexes, "indexes");
    return packPoints(this.#route.track, list.length, (i) => this.extractPoint(list[i], offset));
  }

  /** The path between two locations: reversed if `from` is the later, and two equal points if they are the same. */
  extractLine(from: LinearLocation, to: LinearLocation): LineString | MultiLineString {
    const { track } = this.#route;
    return cut(track, toTrackLocation(track, from), toTrackLocation(track, to));
  }

  /** The location of the nearest point of the line; of several, the lowest. */
  project(point: CoordinateLike): LinearLocation;
  project(point: CoordinateLike, options?: unknown): LinearLocation {
    refuseMetric(options, "project", this.#route.track.metric);
    const { track, projector } = this.#route;
    return toLinearLocation(track, projector.nearest(point));
  }

  /** `project` for each pair in x0, y0, x1, y1 and so on. */
  projectPoints(xy: ArrayLike<number>): LinearLocation[];
  projectPoints(xy: ArrayLike<number>, options?: unknown): LinearLocation[] {
    refuseMetric(options, "projectPoints", this.#route.track.metric);
    const locations: LinearLocation[] = [];
    forEachItem(pairCount(xy), (i) => locations.push(this.project({ x: xy[2 * i], y: xy[2 * i + 1] })));
    return locations;
  }

  /** The same as `project`. */
  indexOf(point: CoordinateLike): LinearLocation {
    return this.project(point);
  }

  /** The location of the nearest point at or after `minimum`, which may be `minimum` itself. */
  indexOfAfter(point: CoordinateLike, minimum: LinearLocation): LinearLocation {
    const { track, projector } = this.#route;
    return toLinearLocation(track, projector.nearest(point, toTrackLocation(track, minimum)));
  }

  /** The locations at which a sub-line starts and ends, so that `extractLine` gives it back. */
  indicesOf(subLine: Geometry): [LinearLocation, LinearLocation] {
    const { track } = this.#route;
    const [start, end] = spanOf(this.#route, subLine);
    return [toLinearLocation(track, start), toLinearLocation(track, end)];
  }
}
