import { GeometryError } from "@planimeter/core";
import { badArgument, checkList, checkNonNegative, checkOptions, refuseMetric } from "@planimeter/core/internal";
import type { RouteStretch } from "../network/types.js";
import { roundingBetween } from "../network/values.js";
import { byMeasure, type RouteEvent, sortedKeys, spansByRoute } from "./spans.js";

/** Options of {@link dissolveEvents}. */
export interface DissolveOptions<Key extends string> {
  /** The properties that must be equal for events to merge. With none, all the events of a route may. */
  by?: Key | readonly Key[];
  /** Events that are no further apart than this merge too. */
  tolerance?: number;
}

/** Equal for equal values. Null and undefined are one value, and dates and lists are compared by what they hold. */
function valueKey(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "number" || typeof value === "bigint") return String(value);
  return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}n` : item));
}

/** A misspelt name would otherwise merge everything. */
function checkNames(names: readonly string[], events: readonly object[]): void {
  for (const name of names) {
    if (typeof name !== "string" || name === "from" || name === "to")
      throw badArgument("by", "the names of properties other than from and to", name);
    if (events.length > 0 && !events.some((event) => name in event))
      throw new GeometryError("INVALID_ARGUMENT", `no event has the property ${JSON.stringify(name)}`);
  }
}

/**
 * Merges the events of a route that touch or overlap and agree in the properties `by`. The results have those
 * properties and no others, and are sorted by route and measure.
 *
 * @example
 * ```ts
 * const surface = [{ route: "A", from: 0, to: 4, kind: "tar" }, { route: "A", from: 4, to: 9, kind: "tar" }];
 * dissolveEvents(surface, { by: ["kind"] }); // => [{ route: "A", from: 0, to: 9, kind: "tar" }]
 * ```
 */
export function dissolveEvents<Event extends RouteEvent, Key extends keyof Event & string = never>(
  events: Iterable<Event>,
  options?: DissolveOptions<Key>,
): (RouteStretch & Pick<Event, Key>)[] {
  refuseMetric(options, "dissolveEvents");
  const { by = [], tolerance = 0 } = checkOptions(options);
  checkNonNegative(tolerance, "tolerance");
  const list = checkList(events, "events");
  const routes = spansByRoute(list, "events");
  const names = typeof by === "string" ? [by] : checkList(by, "by");
  checkNames(names, list);
  return sortedKeys(routes).flatMap((key) => {
    const merged: (RouteStretch & Pick<Event, Key>)[] = [];
    const latest = new Map<string, RouteStretch>();
    for (const { event, from, to } of routes.get(key) ?? []) {
      const kind = names.map((name) => (name === "route" ? "" : valueKey(event[name]))).join("\n");
      const open = latest.get(kind);
      if (open && from - open.to <= tolerance + roundingBetween(from, open.to)) open.to = Math.max(open.to, to);
      else {
        const values = Object.fromEntries(names.map((name) => [name, event[name]])) as Pick<Event, Key>;
        const stretch = { route: event.route, from, to, ...values };
        latest.set(kind, stretch);
        merged.push(stretch);
      }
    }
    return merged.sort(byMeasure);
  });
}
