import type { Geometry } from "@planimeter/core";
import { checkBoolean, refuseMetric } from "@planimeter/core/internal";
import type { MetricOptions } from "../metric.js";
import { Route } from "../route/route.js";
import type { LinearLocation } from "./linear-location.js";
import { toLinearLocation, toTrackLocation } from "./locations.js";

/**
 * Converts between lengths along a line and locations on it, in logarithmic time or better once it is built.
 *
 * @example
 * ```ts
 * const map = new LengthLocationMap(lineString([[0, 0], [4, 0], [4, 4]]));
 * String(map.getLocation(5)); // => "LinearLocation[0, 1, 0.25]"
 * ```
 */
export class LengthLocationMap {
  readonly #route: Route;

  /** Takes a LineString, LinearRing or MultiLineString, and throws on any other type. */
  constructor(line: Geometry, options?: MetricOptions) {
    this.#route = new Route(line, options);
  }

  /** For a single query. It measures the whole line each time. */
  static getLocation(line: Geometry, length: number, resolveLower?: boolean): LinearLocation;
  static getLocation(line: Geometry, length: number, resolveLower = true, options?: unknown): LinearLocation {
    refuseMetric(options, "the static getLocation");
    return new LengthLocationMap(line).getLocation(length, resolveLower);
  }

  /** For a single query. It measures the whole line each time. */
  static getLength(line: Geometry, location: LinearLocation): number;
  static getLength(line: Geometry, location: LinearLocation, options?: unknown): number {
    refuseMetric(options, "the static getLength");
    return new LengthLocationMap(line).getLength(location);
  }

  /**
   * The location at a length. A negative length counts back from the end, and one out of range is clamped.
   * Where one part ends and the next starts it is that end, or that start if `resolveLower` is false.
   */
  getLocation(length: number, resolveLower = true): LinearLocation {
    const { track, chainage } = this.#route;
    return toLinearLocation(
      track,
      chainage.locationAt(chainage.clamp(length), checkBoolean(resolveLower, "resolveLower")),
    );
  }

  /** The length from the start of the line to a location. */
  getLength(location: LinearLocation): number {
    const { track, chainage } = this.#route;
    return chainage.lengthAt(toTrackLocation(track, location));
  }
}
