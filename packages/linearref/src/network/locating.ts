// From points to routes and measures.
import type { Coordinate } from "@planimeter/core";
import { matchInOrder } from "../matching/in-order.js";
import { sideAt } from "../route/placement.js";
import { trackLocation } from "../route/track.js";
import type { Foot, SectionIndex } from "./section-index.js";
import type { RouteLocation } from "./types.js";
import { isSameMeasure } from "./values.js";

/**
 * A route passes a point a second time if it first goes this many times as far away. The inside of a right-angled
 * corner gives at most √2, and so is one pass, while a hairpin is two.
 */
const NEW_PASS_RATIO = 2;

/** A direction of travel, and how far a line may be off it, in degrees. */
export interface Course {
  heading: number;
  tolerance: number;
}

function locationOf(index: SectionIndex, { segment, fraction, distance }: Foot, position: Coordinate): RouteLocation {
  const { id, usesM } = index.sectionOf(segment).frame;
  const measure = index.measureAt(segment, fraction);
  const point = index.track.pointAt(segment, fraction);
  if (usesM) point.m = measure;
  const side = sideAt(index.track, trackLocation(segment, fraction), position, distance);
  return { route: id, measure, distance, side, point };
}

function follows(index: SectionIndex, { segment, fraction }: Foot, { heading, tolerance }: Course): boolean {
  const [a, b] = [index.track.vertex(segment), index.track.vertex(segment + 1)];
  if (a.equals2D(b)) return false;
  const turn = index.isReversedAt(segment) ? 180 : 0;
  const difference = Math.abs((index.metric.bearing?.(a, b, fraction) as number) + turn - heading) % 360;
  return Math.min(difference, 360 - difference) <= tolerance;
}

/** A vertex inside a section is left to the segment that starts there, lest it win a tie with a foot just after it. */
function isLeftToNext(index: SectionIndex, { segment, fraction }: Foot): boolean {
  return fraction === 1 && !index.endsSection(segment + 1);
}

export function nearestLocation(
  index: SectionIndex,
  point: Coordinate,
  within: number,
  course: Course | undefined,
): RouteLocation | undefined {
  const best = index.nearest(point, within, (foot) =>
    course ? follows(index, foot, course) : !isLeftToNext(index, foot),
  );
  return best && locationOf(index, best, point);
}

/** Whether a route goes straight on from one segment to another, if need be over a gap. */
function leadsTo(index: SectionIndex, segment: number, next: number): boolean {
  if (next === segment + 1) return true;
  if (next !== segment + 2 || !index.endsSection(segment + 1)) return false;
  const [before, after] = [index.sectionOf(segment), index.sectionOf(next)];
  return before.frame === after.frame && (after.low > before.high || isSameMeasure(after.low, before.high));
}

/** The nearest location of each pass, nearest first. A pass ends where its route goes out of reach, or well away. */
export function passLocations(index: SectionIndex, point: Coordinate, within: number): RouteLocation[] {
  const passes: Foot[] = [];
  const distanceTo = (vertex: number): number => index.metric.length(index.track.vertex(vertex), point);
  let previous: Foot | undefined;
  /** The furthest that the route has been since the best foot of this pass. */
  let furthest = 0;
  for (const foot of index.feetWithin(point, within)) {
    const best = passes[passes.length - 1];
    const slack = index.slackAt(point, foot.distance);
    let isSamePass = false;
    if (previous && leadsTo(index, previous.segment, foot.segment)) {
      furthest = Math.max(furthest, distanceTo(previous.segment + 1), distanceTo(foot.segment));
      isSamePass = furthest <= Math.min(within, NEW_PASS_RATIO * Math.max(best.distance, foot.distance)) + slack;
    }
    previous = foot;
    if (isSamePass && foot.distance >= best.distance - slack && !isLeftToNext(index, best)) continue;
    passes[passes.length - Number(isSamePass)] = foot;
    furthest = 0;
  }
  return passes.sort((a, b) => a.distance - b.distance).map((foot) => locationOf(index, foot, point));
}

/** For an index of one route that is not empty. */
export function orderedLocations(index: SectionIndex, stops: readonly Coordinate[]): RouteLocation[] {
  const { route, metric } = index;
  return matchInOrder(route, stops).map(({ vertex, fraction }, i) => {
    const distance = metric.length(route.track.pointAt(vertex, fraction), stops[i]);
    return locationOf(index, { segment: vertex, fraction, distance }, stops[i]);
  });
}
