import type { Geometry } from "@planimeter/core";
import { type MetricOptions, metricOf } from "../metric.js";
import { Projector } from "./projector.js";
import { Ruler } from "./ruler.js";
import { Track } from "./track.js";

/** A track with its ruler and, once one is needed, its projector. */
export class Route {
  declare readonly track: Track;
  declare readonly ruler: Ruler;
  #projector: Projector | undefined;

  constructor(line: Geometry, options: MetricOptions | undefined) {
    this.track = new Track(line, metricOf(options));
    this.ruler = new Ruler(this.track);
  }

  get projector(): Projector {
    this.#projector ??= new Projector(this.track);
    return this.#projector;
  }
}
