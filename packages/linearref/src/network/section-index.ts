import { type Coordinate, MultiLineString } from "@planimeter/core";
import { hypot, indexOf, lerp, nearestFraction, type SegmentTree } from "@planimeter/core/internal";
import { type Metric, planar } from "../metric.js";
import { Route } from "../route/route.js";
import { ROUNDING } from "../route/track.js";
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
  readonly tree: SegmentTree;
  readonly search: NearbySearch;
  readonly #sections: readonly Section[];
  /** The position in `#sections` of each vertex's section. */
  readonly #owners: Int32Array;
  #route: Route | undefined;

  constructor(sections: readonly Section[], metric: Metric, srid: number) {
    this.metric = metric;
    this.line = new MultiLineString(
      sections.map(({ line }) => line),
      undefined,
      srid,
    );
    this.tree = indexOf(this.line).tree;
    this.search = nearbySearch(this.line, metric);
    this.#sections = sections;
    const { starts } = this.tree;
    this.#owners = new Int32Array(starts[sections.length]);
    for (let i = 0; i < sections.length; i++) this.#owners.fill(i, starts[i], starts[i + 1]);
  }

  /** The sections as one line with lengths, measured on first use. */
  get route(): Route {
    this.#route ??= new Route(this.line, { metric: this.metric });
    return this.#route;
  }

  sectionOf(vertex: number): Section {
    return this.#sections[this.#owners[vertex]];
  }

  /** A vertex's number in its own section. */
  localOf(vertex: number): number {
    return vertex - this.tree.starts[this.#owners[vertex]];
  }

  endsSection(vertex: number): boolean {
    return this.#owners[vertex + 1] !== this.#owners[vertex];
  }

  vertex(vertex: number): Coordinate {
    return this.sectionOf(vertex).track.vertex(this.localOf(vertex));
  }

  footOn(segment: number, point: Coordinate): Foot {
    const { metric } = this;
    if (metric === planar) return this.#planarFoot(segment, point);
    const { track } = this.sectionOf(segment);
    const local = this.localOf(segment);
    const fraction = metric.project(track.vertex(local), track.vertex(local + 1), point);
    return { segment, fraction, distance: metric.length(track.pointAt(local, fraction), point) };
  }

  /** Two distances from a point that differ by no more than this are a tie. */
  slackAt({ x, y }: Coordinate, distance: number): number {
    return Math.max(ROUNDING * (distance + 2 * (Math.abs(x) + Math.abs(y))), this.metric.resolution ?? 0);
  }

  /** The nearest foot within reach that `accepts` lets through. Of those that tie, it is the first. */
  nearest(point: Coordinate, within: number, accepts: (foot: Foot) => boolean): Foot | undefined {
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
