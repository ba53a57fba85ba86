import { type Coordinate, MultiLineString } from "@planimeter/core";
import { hypot, indexOf, lerp, nearestFraction, type SegmentTree } from "@planimeter/core/internal";
import { type Metric, planar } from "../metric.js";
import { Route } from "../route/route.js";
import { ROUNDING, Track } from "../route/track.js";
import { type NearbySearch, nearbySearch } from "./nearby.js";
import type { Section } from "./section.js";

/** The place on one segment that is nearest to a point. */
export interface Foot {
  /** The segment's number in the index. */
  readonly segment: number;
  readonly fraction: number;
  readonly distance: number;
}

/** One index over the segments of many sections, which are numbered on through them in order. */
export class SectionIndex {
  readonly metric: Metric;
  /** A member for each section. */
  readonly line: MultiLineString;
  /** The same in one run of memory, which a search reads faster than each section's own. */
  readonly track: Track;
  readonly tree: SegmentTree;
  readonly search: NearbySearch;
  readonly #sections: readonly Section[];
  /** The position in `#sections` of each vertex's section. */
  readonly #owners: Int32Array;
  readonly #measures: Float64Array;
  /** The mean length of a segment. It is Infinity for a metric whose search cannot start with a reach. */
  readonly #closeReach: number;
  #route: Route | undefined;

  constructor(sections: readonly Section[], metric: Metric, srid: number) {
    this.metric = metric;
    this.line = new MultiLineString(
      sections.map(({ line }) => line),
      undefined,
      srid,
    );
    this.track = new Track(this.line, metric);
    this.tree = indexOf(this.line).tree;
    this.search = nearbySearch(this.line, metric);
    this.#sections = sections;
    const { starts } = this.tree;
    this.#closeReach = metric === planar ? this.line.length / this.line.numPoints : Infinity;
    this.#owners = new Int32Array(starts[sections.length]);
    this.#measures = new Float64Array(this.track.size);
    for (const [i, { measures }] of sections.entries()) {
      this.#owners.fill(i, starts[i], starts[i + 1]);
      this.#measures.set(measures, starts[i]);
    }
  }

  /** The sections as one line with lengths, measured on first use. */
  get route(): Route {
    this.#route ??= new Route(this.line, { metric: this.metric });
    return this.#route;
  }

  sectionOf(vertex: number): Section {
    return this.#sections[this.#owners[vertex]];
  }

  /** Whether a segment's feature is drawn against the measures. */
  isReversedAt(segment: number): boolean {
    return this.sectionOf(segment).isReversedAt(segment - this.tree.starts[this.#owners[segment]]);
  }

  endsSection(vertex: number): boolean {
    return this.#owners[vertex + 1] !== this.#owners[vertex];
  }

  /** Rounding never takes it beyond the end of its segment. */
  measureAt(segment: number, fraction: number): number {
    const measures = this.#measures;
    if (fraction === 0) return measures[segment];
    return Math.min(lerp(measures[segment], measures[segment + 1], fraction), measures[segment + 1]);
  }

  footOn(segment: number, point: Coordinate): Foot {
    const { metric, track } = this;
    if (metric === planar) return this.#planarFoot(segment, point);
    const fraction = metric.project(track.vertex(segment), track.vertex(segment + 1), point);
    return { segment, fraction, distance: metric.length(track.pointAt(segment, fraction), point) };
  }

  /** Two distances from a point that differ by no more than this are a tie. */
  slackAt({ x, y }: Coordinate, distance: number): number {
    return Math.max(ROUNDING * (distance + 2 * (Math.abs(x) + Math.abs(y))), this.metric.resolution ?? 0);
  }

  /** The nearest foot within reach that `accepts` lets through. Of those that tie, it is the first. */
  nearest(point: Coordinate, within: number, accepts: (foot: Foot) => boolean): Foot | undefined {
    // Most points are beside a route. A short reach keeps the search out of other routes' boxes, which overlap widely.
    const close = within > this.#closeReach ? this.#nearestWithin(point, this.#closeReach, accepts) : undefined;
    return close && close.distance < this.#closeReach ? close : this.#nearestWithin(point, within, accepts);
  }

  #nearestWithin(point: Coordinate, within: number, accepts: (foot: Foot) => boolean): Foot | undefined {
    let best: Foot | undefined;
    let slack = this.slackAt(point, 0);
    let reach = within + slack;
    this.search(point, reach, (segment) => {
      const foot = this.footOn(segment, point);
      if (!(foot.distance <= reach)) return reach;
      if (best && foot.distance >= best.distance - slack && segment > best.segment) return reach;
      if (!accepts(foot)) return reach;
      best = foot;
      slack = this.slackAt(point, foot.distance);
      reach = Math.min(within, foot.distance) + slack;
      return reach;
    });
    return best;
  }

  /** The foot on every segment within reach, in the order of the segments. */
  feetWithin(point: Coordinate, within: number): Foot[] {
    const reach = within + this.slackAt(point, 0);
    const feet: Foot[] = [];
    this.search(point, reach, (segment) => {
      const foot = this.footOn(segment, point);
      if (foot.distance <= reach) feet.push(foot);
      return reach;
    });
    return feet.sort((a, b) => a.segment - b.segment);
  }

  /** The same as the metric would give, without making a Coordinate for each end. */
  #planarFoot(segment: number, { x, y }: Coordinate): Foot {
    const { xy } = this.tree;
    const i = 2 * segment;
    const fraction = nearestFraction(x, y, xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
    const distance = hypot(x - lerp(xy[i], xy[i + 2], fraction), y - lerp(xy[i + 1], xy[i + 3], fraction));
    return { segment, fraction, distance };
  }
}
