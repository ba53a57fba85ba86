// A table of events, checked and sorted.
import { badArgument, checkList, located } from "@planimeter/core/internal";
import { addTo, compareKeys, type RouteId, requiredKey, toMeasure } from "../network/values.js";

/** Something that holds between two measures of a route. A point event has the same measure for both. */
export interface RouteEvent {
  /** The route's id. */
  readonly route: RouteId;
  /** One end, as a number or its text. */
  readonly from: number | string;
  /** The other end, which may be the lower. */
  readonly to: number | string;
}

/** An event with its measures as numbers, the lower first. */
export interface Span<Event> {
  readonly event: Event;
  readonly from: number;
  readonly to: number;
}

function endOf(event: RouteEvent, name: "from" | "to"): number {
  const measure = toMeasure(event[name], name);
  if (!Number.isFinite(measure)) throw badArgument(name, "a finite number", event[name]);
  return measure;
}

export function byMeasure(a: { from: number; to: number }, b: { from: number; to: number }): number {
  return a.from - b.from || a.to - b.to;
}

/** The spans of each route, by measure. */
export function spansByRoute<Event extends RouteEvent>(
  events: Iterable<Event>,
  name: string,
): Map<string, Span<Event>[]> {
  const routes = new Map<string, Span<Event>[]>();
  for (const [i, event] of checkList(events, name).entries()) {
    try {
      if (typeof event !== "object" || event === null) throw badArgument("an event", "{ route, from, to }", event);
      const [start, end] = [endOf(event, "from"), endOf(event, "to")];
      addTo(routes, requiredKey(event.route, "route"), { event, from: Math.min(start, end), to: Math.max(start, end) });
    } catch (error) {
      throw located(error, `${name}[${i}]`);
    }
  }
  for (const spans of routes.values()) spans.sort(byMeasure);
  return routes;
}

export function sortedKeys(...tables: ReadonlyMap<string, unknown>[]): string[] {
  return [...new Set(tables.flatMap((table) => [...table.keys()]))].sort(compareKeys);
}
