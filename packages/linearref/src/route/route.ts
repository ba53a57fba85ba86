import type { Geometry } from "@planimeter/core";
import { type MetricOptions, metricOf } from "../metric.js";
import { Chainage } from "./chainage.js";
import { Projector } from "./projector.js";
import { Track } from "./track.js";

/** A track with its chainage and, once one is needed, its projector. */
export class Route {
  readonly track: Track;
  readonly chainage: Chainage;
  #projector: Projector | undefined;

  constructor(line: Geometry, options: MetricOptions | undefined) {
    this.track = new Track(line, metricOf(options));
    this.chainage = new Chainage(this.track);
  }

  get projector(): Projector {
    this.#projector ??= new Projector(this.track);
    return this.#projector;
  }
}
