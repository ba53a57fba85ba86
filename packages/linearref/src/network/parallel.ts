// A line event moved to one side. Unlike topology's offset curve, it keeps the order, Z and M of the route, also where
// the route crosses itself, and its ends are those of point events with the same offset.
import type { Coordinate } from "@planimeter/core";
import { interpolate } from "@planimeter/core/internal";
import type { Metric } from "../metric.js";
import { moved } from "../route/track.js";
import { crossingFraction, type Segment, sideOfSegment } from "./crossing.js";

/** The share of the offset by which a chord may cut a rounded corner. It gives 8 chords to a right angle. */
const CORNER_SAG = 0.005;
/** A corner that opens by less than this share of the offset is a straight line but for rounding. */
const STRAIGHT = 1e-6;
/**
 * A loop is the inside of a bend, and is cut out, if the route takes fewer than this many offsets to make it. A real
 * loop that is wide enough for the offset takes 2π or more.
 */
const LONGEST_FALSE_LOOP = 6;
/** Ends are drawn out by this many offsets, so that a bend of up to 143° next to an end closes a loop too. */
const END_REACH = 3;

/** A vertex of the moved line, and the length along the route of the vertex that it comes from. */
interface Moved {
  point: Coordinate;
  along: number;
}

/** The points strictly between the ends of an arc round `centre`, on the outside of a bend. */
function arcBetween([from, to]: Segment, centre: Coordinate, offset: number, metric: Metric): Coordinate[] {
  const middle = moved(centre.copy(), metric.interpolate(from, to, 0.5));
  const sag = Math.abs(offset) - metric.length(centre, middle);
  if (!(sag > CORNER_SAG * Math.abs(offset))) return [];
  const top = moved(middle, metric.offset(from, to, 0.5, Math.sign(offset) * sag));
  return [...arcBetween([from, top], centre, offset, metric), top, ...arcBetween([top, to], centre, offset, metric)];
}

/** Each segment moved square to itself, with the outsides of bends rounded and their insides left to cross. */
function rawParallel(vertices: readonly Coordinate[], offset: number, metric: Metric): Moved[] {
  const raw: Moved[] = [];
  let previous: Segment | undefined;
  let along = 0;
  const waiting: Coordinate[] = [];
  for (let i = 1; i < vertices.length; i++) {
    const [a, b] = [vertices[i - 1], vertices[i]];
    if (a.equals2D(b)) {
      // A pause keeps its vertices, for their Z and M.
      if (previous) raw.push({ point: moved(b.copy(), raw[raw.length - 1].point), along });
      else waiting.push(a);
      continue;
    }
    const start = moved(a.copy(), metric.offset(a, b, 0, offset));
    if (!previous) for (const vertex of [...waiting, a]) raw.push({ point: moved(vertex.copy(), start), along });
    else if (metric.length(raw[raw.length - 1].point, start) > STRAIGHT * Math.abs(offset)) {
      const isInside = sideOfSegment(metric, previous, b) * offset > 0;
      const arc = isInside ? [] : arcBetween([raw[raw.length - 1].point, start], a, offset, metric);
      for (const point of [...arc, start]) raw.push({ point, along });
    }
    along += metric.length(a, b);
    raw.push({ point: moved(b.copy(), metric.offset(a, b, 1, offset)), along });
    previous = [a, b];
  }
  return raw;
}

/** Where `segment`, which ends at vertex `end`, is first crossed by a nearby later one, and the end of that one. */
function shortCut(
  raw: readonly Moved[],
  segment: Segment,
  end: number,
  offset: number,
  metric: Metric,
): { point: Coordinate; end: number } | undefined {
  const [a, b] = segment;
  if (a.equals2D(b)) return undefined;
  const limit = raw[end].along + LONGEST_FALSE_LOOP * Math.abs(offset);
  let first = 1;
  let next = end;
  for (let start = end + 1; start + 1 < raw.length && raw[start].along <= limit; start++) {
    const other: Segment = [raw[start].point, raw[start + 1].point];
    const fraction = other[0].equals2D(other[1]) ? undefined : crossingFraction(metric, segment, other);
    if (fraction !== undefined && fraction > 0 && fraction <= first) [first, next] = [fraction, start + 1];
  }
  if (first === 1) return undefined;
  return { point: moved(interpolate(a, b, first), metric.interpolate(a, b, first)), end: next };
}

function withoutFalseLoops(raw: readonly Moved[], offset: number, metric: Metric): Coordinate[] {
  const kept = [raw[0].point];
  for (let end = 1; end < raw.length; ) {
    const cut = shortCut(raw, [kept[kept.length - 1], raw[end].point], end, offset, metric);
    kept.push(cut ? cut.point : raw[end].point);
    end = cut ? cut.end : end + 1;
  }
  return kept;
}

/** An end of the moved line, taken `distance` to the left as seen from its vertex on the route. */
function drawnOut(vertex: Coordinate, { point, along }: Moved, distance: number, metric: Metric): Moved {
  return {
    point: vertex.equals2D(point) ? point : moved(point.copy(), metric.offset(vertex, point, 1, distance)),
    along,
  };
}

/** The line `offset` to the left of the vertices, or undefined if they are all in one place. */
export function parallelTo(vertices: readonly Coordinate[], offset: number, metric: Metric): Coordinate[] | undefined {
  const raw = rawParallel(vertices, offset, metric);
  if (raw.length === 0) return undefined;
  const [first, last] = [raw[0], raw[raw.length - 1]];
  const before = drawnOut(vertices[0], first, END_REACH * offset, metric);
  const after = drawnOut(vertices[vertices.length - 1], last, -END_REACH * offset, metric);
  const kept = withoutFalseLoops([before, ...raw, after], offset, metric).slice(1, -1);
  if (kept[0] !== first.point) kept.unshift(first.point);
  if (kept[kept.length - 1] !== last.point) kept.push(last.point);
  return kept;
}
