import type { Coordinate, CoordinateLike, Geometry, LineString, MultiLineString, Point } from "@planimeter/core";
import {
  badArgument,
  checkFinite,
  checkGeometry,
  checkList,
  checkNonNegative,
  checkOptions,
  commonSRID,
  refuseMetric,
} from "@planimeter/core/internal";
import { forEachItem } from "../indexed/batches.js";
import { type Metric, metricOf } from "../metric.js";
import { projectableIn } from "../route/projector.js";
import { stretchesInside } from "./area.js";
import { type Course, nearestLocation, orderedLocations, passLocations } from "./locating.js";
import { MeasuredRoute } from "./measured-route.js";
import { draftRoutes } from "./measuring.js";
import { placeLine, placePoint } from "./placing.js";
import { SectionIndex } from "./section-index.js";
import type {
  EventOptions,
  LocateOptions,
  MeasureFault,
  PlacedEvent,
  RouteFeature,
  RouteLocation,
  RouteSetOptions,
  RouteStretch,
} from "./types.js";
import { keyOf, type MeasureLike, type RouteId, toMeasure } from "./values.js";

/** In degrees. It is wide enough for a compass on a bend, and narrow enough to rule out a crossing street. */
const HEADING_TOLERANCE = 60;

function checkNames(options: RouteSetOptions): void {
  const { id, from, to } = checkOptions(options);
  const names = from === undefined && to === undefined ? { id } : { id, from, to };
  for (const [option, name] of Object.entries(names))
    if (typeof name !== "string") throw badArgument(option, "the name of a property", name);
}

function courseOf(heading: number, tolerance: number, metric: Metric): Course {
  if (typeof metric.bearing !== "function")
    throw badArgument("heading", "left out, as the metric has no bearing method", heading);
  return { heading: checkFinite(heading, "heading"), tolerance: checkNonNegative(tolerance, "headingTolerance") };
}

/**
 * A network of routes, each known by an id, on which events are placed by their measures and points find theirs.
 * Features with one id form one route. They may come in any order and direction, and may leave gaps.
 *
 * @example
 * ```ts
 * const road = { geometry: lineString([[0, 0], [100, 0]]), properties: { name: "A1", begin: 2, end: 4 } };
 * const routes = new RouteSet([road], { id: "name", from: "begin", to: "end" });
 * String(routes.pointAt("A1", 2.5).geometry); // => "POINT (25 0)"
 * routes.locate([75, 3])?.measure; // => 3.5
 * ```
 */
export class RouteSet {
  readonly #routes = new Map<string | undefined, MeasuredRoute>();
  readonly #metric: Metric;
  readonly #srid: number;
  #wholeIndex: SectionIndex | undefined;

  /** Measures come from the `from` and `to` properties if those are named, else from M, else from length. */
  constructor(features: Iterable<RouteFeature>, options: RouteSetOptions) {
    checkNames(options);
    this.#metric = metricOf(options);
    const { drafts, srid } = draftRoutes(checkList(features, "features"), options, this.#metric);
    this.#srid = srid;
    for (const [key, draft] of drafts) this.#routes.set(key, new MeasuredRoute(draft, srid, this.#metric));
  }

  /** The id of each route, in the order of their first features. */
  get ids(): RouteId[] {
    return Array.from(this.#routes.values(), ({ frame }) => frame.id);
  }

  /** Whether there is a route with this id. */
  has(id: RouteId | null | undefined): boolean {
    return this.#route(id) !== undefined;
  }

  /** The point at a measure. If the status is "ambiguous", it is the first of several. */
  pointAt(id: RouteId | null | undefined, measure: MeasureLike, options?: EventOptions): PlacedEvent<Point> {
    const settings = this.#settings(options, "pointAt");
    const wanted = toMeasure(measure, "measure");
    const route = this.#route(id);
    return route ? placePoint(route, wanted, settings) : { geometry: null, status: "no-route" };
  }

  /** The line from one measure to another, higher or lower. It has a part for each unbroken stretch of the route. */
  lineBetween(
    id: RouteId | null | undefined,
    from: MeasureLike,
    to: MeasureLike,
    options?: EventOptions,
  ): PlacedEvent<LineString | MultiLineString> {
    const settings = this.#settings(options, "lineBetween");
    const [start, end] = [toMeasure(from, "from"), toMeasure(to, "to")];
    const route = this.#route(id);
    return route ? placeLine(route, start, end, settings) : { geometry: null, status: "no-route" };
  }

  /** The nearest place on any route. A tie goes to the earlier route, and then to the lower measure. */
  locate(point: CoordinateLike, options?: LocateOptions): RouteLocation | undefined {
    refuseMetric(options, "locate", this.#metric);
    const { within = Infinity, heading, headingTolerance = HEADING_TOLERANCE, route } = checkOptions(options);
    checkNonNegative(within, "within");
    const course = heading === undefined ? undefined : courseOf(heading, headingTolerance, this.#metric);
    const position = this.#position(point);
    const index = route === undefined ? this.#index : this.#route(route)?.index;
    return index && nearestLocation(index, position, within, course);
  }

  /** The nearest place of each pass of each route within a distance, nearest first. */
  locateAll(point: CoordinateLike, within: number): RouteLocation[];
  locateAll(point: CoordinateLike, within: number, options?: unknown): RouteLocation[] {
    refuseMetric(options, "locateAll", this.#metric);
    return passLocations(this.#index, this.#position(point), checkNonNegative(within, "within"));
  }

  /**
   * Locates stops that are visited in the order of rising measures on one route, which may loop or double back, as
   * {@link placeInOrder} does. It is undefined if there is no such route, or it has no measures.
   */
  locateInOrder(id: RouteId | null | undefined, stops: Iterable<CoordinateLike>): RouteLocation[] | undefined;
  locateInOrder(
    id: RouteId | null | undefined,
    stops: Iterable<CoordinateLike>,
    options?: unknown,
  ): RouteLocation[] | undefined {
    refuseMetric(options, "locateInOrder", this.#metric);
    const list = checkList(stops, "stops");
    const points: Coordinate[] = [];
    forEachItem(list.length, (i) => points.push(this.#position(list[i])));
    const route = this.#route(id);
    if (!route || route.sections.length === 0) return undefined;
    return points.length === 0 ? [] : orderedLocations(route.index, points);
  }

  /** The stretches inside polygons or along their edges, by route and measure. A mere touch is left out. */
  stretchesIn(area: Geometry): RouteStretch[];
  stretchesIn(area: Geometry, options?: unknown): RouteStretch[] {
    refuseMetric(options, "stretchesIn", this.#metric);
    commonSRID(this.#srid, checkGeometry(area, "area").srid);
    return stretchesInside(this.#index, area);
  }

  /** Where measures overlap, turn back, stall or are missing, by route and measure. A gap is no fault. */
  faults(): MeasureFault[] {
    return [...this.#routes.values()].flatMap((route) => route.faults());
  }

  get #index(): SectionIndex {
    this.#wholeIndex ??= new SectionIndex(
      [...this.#routes.values()].flatMap(({ sections }) => sections),
      this.#metric,
      this.#srid,
    );
    return this.#wholeIndex;
  }

  #route(id: unknown): MeasuredRoute | undefined {
    return this.#routes.get(keyOf(id, "id"));
  }

  #position(point: CoordinateLike): Coordinate {
    return projectableIn(this.#metric, this.#srid, point);
  }

  #settings(options: EventOptions | undefined, caller: string): Required<EventOptions> {
    refuseMetric(options, caller, this.#metric);
    const { offset = 0, tolerance = 0 } = checkOptions(options);
    return { offset: checkFinite(offset, "offset"), tolerance: checkNonNegative(tolerance, "tolerance") };
  }
}
