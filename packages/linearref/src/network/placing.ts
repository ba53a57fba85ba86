// From measures to geometry, on one route.
import { type Coordinate, coordinateSequence, LineString, MultiLineString, type Point } from "@planimeter/core";
import { pointAt } from "@planimeter/core/internal";
import type { MeasuredRoute } from "./measured-route.js";
import { parallelTo } from "./parallel.js";
import type { RouteFrame, Section } from "./section.js";
import type { EventOptions, EventStatus, PlacedEvent } from "./types.js";

type Settings = Required<EventOptions>;

/** The measures of one section that a line event takes in. */
interface Share {
  section: Section;
  low: number;
  high: number;
}

/** The sections that come nearest to a measure, if any is within the tolerance. */
function sectionsNearest(route: MeasuredRoute, measure: number, tolerance: number): Section[] {
  const reach = tolerance + route.rounding;
  const near = route.sectionsIn(measure - reach, measure + reach);
  if (near.length < 2) return near;
  const miss = (section: Section): number => Math.abs(section.clamp(measure) - measure);
  const least = near.reduce((best, section) => Math.min(best, miss(section)), Infinity);
  const nearest = near.filter((section) => miss(section) <= least + route.rounding);
  // Where one section ends and the next takes up its measures, the measure means that end.
  const first = nearest[0];
  const next =
    first.high <= measure + route.rounding ? nearest.findIndex(({ low }) => low >= first.high - route.rounding) : -1;
  return next > 0 ? nearest.filter((_, i) => i !== next) : nearest;
}

function placeOn(section: Section, measure: number): Coordinate {
  const { vertex, fraction } = section.locationAt(section.clamp(measure));
  return section.track.pointAt(vertex, fraction);
}

/** Of several places with the measure, it takes the first on the section whose measures start lowest. */
export function placePoint(route: MeasuredRoute, wanted: number, { offset, tolerance }: Settings): PlacedEvent<Point> {
  const sections = Number.isFinite(wanted) ? sectionsNearest(route, wanted, tolerance) : [];
  if (sections.length === 0) return { geometry: null, status: "no-measure" };
  const section = sections[0];
  const measure = section.clamp(wanted);
  const location = section.locationAt(measure);
  const isAmbiguous =
    (location.fraction === 0 && section.stallsAt(location.vertex)) ||
    sections.some((other) => other !== section && !placeOn(other, wanted).equals2D(placeOn(section, wanted)));
  const { layout, srid } = route.frame;
  const geometry = pointAt(section.pointAt(location, measure, offset), layout, srid);
  return { geometry, status: isAmbiguous ? "ambiguous" : "ok" };
}

/** A section that only touches the range has no share, unless all of it has that one measure. */
function sharesOf(route: MeasuredRoute, from: number, to: number): Share[] {
  const shares = route
    .sectionsIn(from, to)
    .map((section) => ({ section, low: section.clamp(from), high: section.clamp(to) }));
  const isWorthKeeping = ({ section, low, high }: Share): boolean =>
    high - low > route.rounding || (low === section.low && high === section.high && low < to);
  return shares.filter(isWorthKeeping);
}

function statusOf(
  shares: readonly Share[],
  from: number,
  to: number,
  rounding: number,
  tolerance: number,
): EventStatus {
  let reached = from;
  let widestGap = 0;
  for (const { low, high } of shares) {
    if (low < reached - rounding) return "ambiguous";
    widestGap = Math.max(widestGap, low - reached);
    reached = high;
  }
  return Math.max(widestGap, to - reached) > tolerance + rounding ? "partial" : "ok";
}

function verticesOf({ section, low, high }: Share, offset: number): Coordinate[] {
  const vertices = section.verticesBetween(low, high);
  if (offset === 0) return vertices;
  // A share that stays in one place takes its direction from the line around it.
  const inPlace = (measure: number): Coordinate => section.pointAt(section.locationAt(measure), measure, offset);
  return parallelTo(vertices, offset, section.frame.metric) ?? [inPlace(low), inPlace(high)];
}

function lineThrough(vertices: readonly Coordinate[], { layout, srid }: RouteFrame): LineString {
  return new LineString(coordinateSequence(vertices, layout), srid);
}

/** An event with no length on the route is a line of two equal points. */
function placeStandstill(route: MeasuredRoute, from: number, to: number, settings: Settings): PlacedEvent<LineString> {
  const [start, end] = [placePoint(route, from, settings), placePoint(route, to, settings)];
  if (!start.geometry || !end.geometry) return { geometry: null, status: "no-measure" };
  const point = start.geometry.sequence.get(0);
  return { geometry: lineThrough([point, point], route.frame), status: start.status };
}

/** The line runs from `from` to `to`, whichever is the higher. */
export function placeLine(
  route: MeasuredRoute,
  from: number,
  to: number,
  settings: Settings,
): PlacedEvent<LineString | MultiLineString> {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const shares = sharesOf(route, low, high);
  const { frame, rounding } = route;
  if (shares.length === 0) {
    const isNegligible = high - low <= settings.tolerance + rounding;
    return isNegligible ? placeStandstill(route, from, to, settings) : { geometry: null, status: "no-measure" };
  }
  const paths = shares.map((share) => verticesOf(share, settings.offset));
  const lines = (from > to ? paths.map((path) => path.reverse()).reverse() : paths).map((path) =>
    lineThrough(path, frame),
  );
  return {
    geometry: lines.length === 1 ? lines[0] : new MultiLineString(lines, frame.layout, frame.srid),
    status: statusOf(shares, low, high, rounding, settings.tolerance),
  };
}
