import type { Coordinate, Geometry } from "@planimeter/core";
import { commonSRID } from "@planimeter/core/internal";
import { type MetricOptions, metricOf } from "../metric.js";
import { emptyLineError } from "./parts.js";
import { Projector } from "./projector.js";
import { Ruler } from "./ruler.js";
import { type Spot, START, Track } from "./track.js";

/** How many passes through a sub-line's start are tried, which keeps the search linear. */
const MOST_PASSES = 32;

/** One way to lay a sub-line along a line. */
interface Fit {
  start: Spot;
  end: Spot;
  /** The sum of the distances from the sub-line's vertices to the line. */
  miss: number;
  /** How much the stretch differs from the sub-line in length. */
  detour: number;
}

/** A track with its ruler and, once one is needed, its projector. */
export class Route {
  readonly track: Track;
  readonly ruler: Ruler;
  #projector: Projector | undefined;

  constructor(line: Geometry, options: MetricOptions | undefined) {
    this.track = new Track(line, metricOf(options));
    this.ruler = new Ruler(this.track);
  }

  get projector(): Projector {
    this.#projector ??= new Projector(this.track);
    return this.#projector;
  }

  /** Where a sub-line starts and ends. One that runs against the line has its end first. */
  spanOf(subLine: Geometry): [Spot, Spot] {
    const other = new Route(subLine, { metric: this.track.metric });
    commonSRID(this.track.line.srid, subLine.srid);
    if (other.track.size === 0) throw emptyLineError();
    const margin = 1e-9 * other.ruler.total;
    const forwards = this.#fit(other, false, margin);
    const backwards = this.#fit(other, true, margin);
    const isBackwards =
      backwards.miss < forwards.miss - margin ||
      (backwards.miss <= forwards.miss + margin && backwards.detour <= margin && forwards.detour > margin);
    return isBackwards ? [backwards.end, backwards.start] : [forwards.start, forwards.end];
  }

  /** The line may visit the same vertices by a longer way first, so a later pass of the right length is preferred. */
  #fit(other: Route, reversed: boolean, margin: number): Fit {
    const { ruler } = this;
    const first = this.#follow(other, reversed, START);
    let fit = first;
    for (let pass = 1; pass < MOST_PASSES && fit.detour > margin; pass++) {
      const beyond = ruler.clamp(ruler.lengthAt(fit.start) + 1e-6 * other.ruler.total);
      fit = this.#follow(other, reversed, ruler.spotAt(beyond));
      if (fit.miss > first.miss + margin) return first;
    }
    return fit.detour > margin ? first : fit;
  }

  /** Follows the sub-line's vertices in order, which tells one pass of a loop from another. */
  #follow({ track, ruler: { total } }: Route, reversed: boolean, from: Spot): Fit {
    const { projector, ruler } = this;
    const vertex = (i: number): Coordinate => track.vertex(reversed ? track.size - 1 - i : i);
    let end = from;
    let miss = 0;
    for (let i = 0; i < track.size; i++) {
      end = projector.nearest(vertex(i), end);
      miss += projector.distance;
    }
    const earliest = projector.nearest(vertex(0), from);
    const least = projector.distance;
    // If the line passes the start again in time to reach the end, the sub-line is that later pass.
    const slack = 1e-9 * ruler.total;
    const later = projector.nearest(vertex(0), ruler.spotAt(Math.max(0, ruler.lengthAt(end) - total - slack)));
    const isLater =
      projector.distance <= least + slack / 1000 && ruler.lengthAt(later) > ruler.lengthAt(earliest) + slack;
    const start = isLater && ruler.lengthAt(later) <= ruler.lengthAt(end) ? later : earliest;
    return { start, end, miss, detour: Math.abs(ruler.lengthAt(end) - ruler.lengthAt(start) - total) };
  }
}
