// Finding a metric among a call's arguments, so that none is ever ignored.
import { GeometryError } from "./geometry-error.js";

/** The key under which the library's own metrics keep their names. */
export const METRIC_NAME: unique symbol = /* @__PURE__ */ Symbol("metric name");

export const NOT_THE_CONSTRUCTORS = "it uses the metric that was given to the constructor";

/** What `{ metric }` holds, or the metric itself if it was passed bare. Anything else, such as `map`'s index, has none. */
export function metricIn(options: unknown): unknown {
  if (typeof options !== "object" || options === null) return undefined;
  const { metric, length } = options as { metric?: unknown; length?: unknown };
  return metric === undefined && typeof length === "function" ? options : metric;
}

/** The name of one of the library's own metrics. One that is derived from it may measure otherwise, and has none. */
export function nameOfMetric(metric: unknown): string | undefined {
  return Object.getOwnPropertyDescriptor(metric ?? {}, METRIC_NAME)?.value;
}

/**
 * Throws if `options` ask for any metric but the one in which `caller` works: `own`, or the one of that name. A caller
 * with no options takes them in a parameter that its public signature leaves out.
 */
export function refuseMetric(options: unknown, caller: string, own: object | "planar" | "geodesic" = "planar"): void {
  // Small enough to inline anywhere, so that a call with no options pays nothing.
  if (options !== undefined) refuseOther(metricIn(options), caller, own);
}

function refuseOther(metric: unknown, caller: string, own: object | "planar" | "geodesic"): void {
  if (metric === undefined || metric === own || nameOfMetric(metric) === own) return;
  const reason =
    typeof own === "object"
      ? NOT_THE_CONSTRUCTORS
      : own === "planar"
        ? "it works only in the plane, so reproject longitude and latitude first"
        : "it works only on the ellipsoid";
  throw unhonouredMetric(metric, caller, reason);
}

export function unhonouredMetric(metric: unknown, caller: string, reason: string): GeometryError {
  const name = nameOfMetric(metric);
  return new GeometryError(
    "INVALID_ARGUMENT",
    `${caller} cannot use ${name ? `the ${name}` : "this"} metric: ${reason}`,
  );
}
