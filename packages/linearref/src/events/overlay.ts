import { checkOneOf, checkOptions, refuseMetric } from "@planimeter/core/internal";
import type { RouteStretch } from "../network/types.js";
import { addTo, isSameMeasure } from "../network/values.js";
import { byMeasure, type RouteEvent, type Span, sortedKeys, spansByRoute } from "./spans.js";

/** Options of {@link overlayEvents}. */
export interface OverlayEventsOptions {
  /** "intersection", the default, gives what both tables cover, and "union" what either does. */
  how?: "intersection" | "union";
}

/** A stretch, and the event of each table that holds there. */
export interface EventPair<A, B> extends RouteStretch {
  /** From the first table. In a union it is undefined where that table has none. */
  a: A | undefined;
  /** From the second table, likewise. */
  b: B | undefined;
}

type Pair<A, B> = [Span<A>, Span<B>];

function isPoint({ from, to }: Span<unknown>): boolean {
  return from === to;
}

function hasLength(from: number, to: number): boolean {
  return from < to && !isSameMeasure(from, to);
}

/** Each pair of spans that share a measure and in which `later` starts last. Both lists are sorted. */
function forEachStartWithin<A, B>(
  earlier: readonly Span<A>[],
  later: readonly Span<B>[],
  includesTies: boolean,
  visit: (first: Span<A>, second: Span<B>) => void,
): void {
  let next = 0;
  for (const span of earlier) {
    while (next < later.length && (includesTies ? later[next].from < span.from : later[next].from <= span.from)) next++;
    for (let i = next; i < later.length && later[i].from <= span.to; i++) visit(span, later[i]);
  }
}

/** A point at the end of a line event belongs to it only if no other goes on from there, so that it is counted once. */
function matchingPairs<A, B>(a: readonly Span<A>[], b: readonly Span<B>[]): Pair<A, B>[] {
  const touching: Pair<A, B>[] = [];
  forEachStartWithin(a, b, true, (first, second) => touching.push([first, second]));
  forEachStartWithin(b, a, false, (first, second) => touching.push([second, first]));
  const carriedOn = new Set<Span<unknown>>();
  for (const [x, y] of touching) if (x.to !== y.to) carriedOn.add(x.to < y.to ? x : y);
  return touching.filter(([x, y]) => {
    if (isPoint(x) === isPoint(y)) return isPoint(x) || hasLength(Math.max(x.from, y.from), Math.min(x.to, y.to));
    return x.to !== y.to || !carriedOn.has(isPoint(x) ? x : y);
  });
}

/** The parts of a span that none of its partners covers. A point takes nothing from a line. */
function uncovered(span: Span<unknown>, partners: Span<unknown>[] | undefined): { from: number; to: number }[] {
  if (!partners) return [span];
  const parts: { from: number; to: number }[] = [];
  let reached = span.from;
  for (const { from, to } of partners.filter((partner) => !isPoint(partner)).sort(byMeasure)) {
    if (hasLength(reached, from)) parts.push({ from: reached, to: from });
    reached = Math.max(reached, to);
  }
  return hasLength(reached, span.to) ? [...parts, { from: reached, to: span.to }] : parts;
}

function overlayRoute<A extends RouteEvent, B extends RouteEvent>(
  a: readonly Span<A>[],
  b: readonly Span<B>[],
  isUnion: boolean,
): EventPair<A, B>[] {
  const { route } = (a[0] ?? b[0]).event;
  const rows: EventPair<A, B>[] = [];
  const partners = new Map<Span<unknown>, Span<unknown>[]>();
  for (const [x, y] of matchingPairs(a, b)) {
    rows.push({ route, from: Math.max(x.from, y.from), to: Math.min(x.to, y.to), a: x.event, b: y.event });
    addTo(partners, x, y);
    addTo(partners, y, x);
  }
  if (isUnion) {
    for (const span of a)
      for (const { from, to } of uncovered(span, partners.get(span)))
        rows.push({ route, from, to, a: span.event, b: undefined });
    for (const span of b)
      for (const { from, to } of uncovered(span, partners.get(span)))
        rows.push({ route, from, to, a: undefined, b: span.event });
  }
  return rows.sort(byMeasure);
}

/**
 * Lays two tables of events over each other. There is a row for each pair of events that share a stretch, and in a
 * union for each stretch of an event that the other table leaves bare. Rows are sorted by route and measure.
 * A point event where two line events meet goes with the one that starts there.
 *
 * @example
 * ```ts
 * const rows = overlayEvents([{ route: "A", from: 0, to: 4 }], [{ route: "A", from: 3, to: 9 }], { how: "union" });
 * rows.map(({ from, to }) => [from, to]); // => [[0, 3], [3, 4], [4, 9]]
 * ```
 */
export function overlayEvents<A extends RouteEvent, B extends RouteEvent>(
  a: Iterable<A>,
  b: Iterable<B>,
  options?: OverlayEventsOptions,
): EventPair<A, B>[] {
  refuseMetric(options, "overlayEvents");
  const { how = "intersection" } = checkOptions(options);
  const isUnion = checkOneOf(how, "how", ["intersection", "union"]) === "union";
  const [first, second] = [spansByRoute(a, "a"), spansByRoute(b, "b")];
  return sortedKeys(first, second).flatMap((key) => overlayRoute(first.get(key) ?? [], second.get(key) ?? [], isUnion));
}
