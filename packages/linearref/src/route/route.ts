import type { Coordinate, Geometry } from "@planimeter/core";
import { commonSRID } from "@planimeter/core/internal";
import { type MetricOptions, metricOf } from "../metric.js";
import { emptyLineError } from "./parts.js";
import { Projector } from "./projector.js";
import { Ruler } from "./ruler.js";
import { type Spot, START, Track } from "./track.js";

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
    const forwards = this.#follow(other, false);
    const backwards = this.#follow(other, true);
    const margin = 1e-9 * other.ruler.total;
    return backwards.miss < forwards.miss - margin ? [backwards.end, backwards.start] : [forwards.start, forwards.end];
  }

  /** Follows the sub-line's vertices in order, which tells one pass of a loop from another. */
  #follow({ track, ruler: { total } }: Route, reversed: boolean): { start: Spot; end: Spot; miss: number } {
    const { projector, ruler } = this;
    const vertex = (i: number): Coordinate => track.vertex(reversed ? track.size - 1 - i : i);
    let end = START;
    let miss = 0;
    for (let i = 0; i < track.size; i++) {
      end = projector.nearest(vertex(i), end);
      miss += projector.distance;
    }
    const earliest = projector.nearest(vertex(0));
    const least = projector.distance;
    // If the line passes the start again in time to reach the end, the sub-line is that later pass.
    const slack = 1e-9 * ruler.total;
    const later = projector.nearest(vertex(0), ruler.spotAt(Math.max(0, ruler.lengthAt(end) - total - slack)));
    const isLater =
      projector.distance <= least + slack / 1000 && ruler.lengthAt(later) > ruler.lengthAt(earliest) + slack;
    const start = isLater && ruler.lengthAt(later) <= ruler.lengthAt(end) ? later : earliest;
    return { start, end, miss };
  }
}
