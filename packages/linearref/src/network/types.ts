// What a RouteSet takes and gives.
import type { Coordinate, Geometry } from "@planimeter/core";
import type { MetricOptions } from "../metric.js";
import type { RouteId } from "./values.js";

/** A line and its properties, as the readers give them. */
export interface RouteFeature {
  /** A LineString or MultiLineString. A feature without one adds nothing to its route. */
  readonly geometry: Geometry | null;
  /** The attributes, among them the route's id. */
  readonly properties: Readonly<Record<string, unknown>>;
  /** Stands in for a property called "id". */
  readonly id?: RouteId;
}

/** Options of a {@link RouteSet}. */
export interface RouteSetOptions extends MetricOptions {
  /** The property that says which route a feature is part of. */
  id: string;
  /** The property with the measure at a feature's first vertex. Without it, measures are M, or else lengths. */
  from?: string;
  /** The property with the measure at its last vertex. */
  to?: string;
}

/** Options of {@link RouteSet.pointAt} and {@link RouteSet.lineBetween}. */
export interface EventOptions {
  /** Moves the event this far to the left, facing the way that measures rise. It is a length in the metric. */
  offset?: number;
  /** A measure that misses an end of the route, or the edge of a gap, by no more than this is taken to mean it. */
  tolerance?: number;
}

/**
 * How an event fared. It is "partial" if the route has only some of its measures, and "ambiguous" if the route has
 * them in more than one place.
 */
export type EventStatus = "ok" | "partial" | "ambiguous" | "no-route" | "no-measure";

/** An event on its route. */
export interface PlacedEvent<Shape extends Geometry> {
  /** Null if the status is "no-route" or "no-measure". */
  geometry: Shape | null;
  /** Whether all of it was placed, and if not, why. */
  status: EventStatus;
}

/** Options of {@link RouteSet.locate}. */
export interface LocateOptions {
  /** Looks no further than this from the point. */
  within?: number;
  /** The direction of travel, in degrees clockwise from north or the Y axis. Only lines drawn that way are found. */
  heading?: number;
  /** How many degrees a line may be off the heading; 60 by default. */
  headingTolerance?: number;
  /** Looks at this route alone. */
  route?: RouteId;
}

/** Where a point is, seen from a route. */
export interface RouteLocation {
  /** The id, as the route's first feature has it. */
  route: RouteId;
  /** The measure at `point`. */
  measure: number;
  /** From the route, in the metric. */
  distance: number;
  /** Facing the way that measures rise. "on" also covers a point in line with the end that it lies beyond. */
  side: "left" | "right" | "on";
  /** The point of the route, with Z and M interpolated. */
  point: Coordinate;
}

/** A part of a route, by its measures. */
export interface RouteStretch {
  /** The route's id. */
  route: RouteId;
  /** The lower measure. */
  from: number;
  /** The higher measure. */
  to: number;
}

/** A place where a route's measures are in doubt. Of a "missing" stretch, an end that is not known is NaN. */
export interface MeasureFault extends RouteStretch {
  /**
   * - "overlap": the route has these measures more than once.
   * - "turn-back": a line's measures change between rising and falling here.
   * - "stall": the line moves on while its measure stays the same.
   * - "missing": a line has no measures between these two.
   * - "unjoined": the route is measured by length, and the features on each side of here do not meet.
   */
  kind: "overlap" | "turn-back" | "stall" | "missing" | "unjoined";
}
