// A feature's times, wherever it keeps them, and `times: "m"`, which moves them to M and back.
import { checkOneOf } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { Holds } from "../common/holds.js";
import type { LossOptions, LossReporter } from "../common/losses.js";
import { isMissing } from "./interpolate.js";
import { isNamedForTimes, type VertexList, vertexListsOf, withLists, withoutLists } from "./lists.js";
import { withMeasures, withoutMeasures } from "./numbering.js";
import { isoTime, secondsOfTime, timeText, zoneOf } from "./time.js";

interface TimeOptions {
  times?: "m";
}

/** What the property with a point's time may be called. */
export const TIME_NAME: RegExp = /^(?:times?|timestamp|date_?time|utc)$/i;

export function hasTimesInM({ times }: TimeOptions): boolean {
  return times !== undefined && checkOneOf(times, "times", ["m"]) === "m";
}

const isTime = (value: unknown): boolean => !Number.isNaN(secondsOfTime(value));

function timeListIn(lists: readonly VertexList[]): VertexList | undefined {
  return lists.find((list) => list.fits && isNamedForTimes(list) && list.values.some(isTime));
}

/** The list of times, and any copy of it, such as the column that joined rows had them in. */
function withCopies(times: VertexList, lists: readonly VertexList[]): VertexList[] {
  const isCopy = ({ values, fits }: VertexList): boolean =>
    fits && values.every((value, i) => Object.is(secondsOfTime(value), secondsOfTime(times.values[i])));
  return lists.filter((list) => list === times || isCopy(list));
}

function timeOfPoint({ geometry, properties }: Feature): unknown[] | undefined {
  if (geometry?.type !== "Point") return undefined;
  const names = ["time", ...Object.keys(properties).filter((name) => TIME_NAME.test(name))];
  const found = names.find((name) => !isMissing(properties[name]));
  return found === undefined ? undefined : [properties[found]];
}

/** The seconds since 1970 at each vertex, with NaN where there are none. Undefined if it has no times. */
export function secondsOf(feature: Feature): Float64Array | undefined {
  const times = timeListIn(vertexListsOf(feature))?.values ?? timeOfPoint(feature);
  return times && Float64Array.from(times, secondsOfTime);
}

function sayDoubts(times: readonly unknown[], onLoss: LossReporter): void {
  if (times.some(isMissing)) onLoss("some vertices have no time, so their M is NaN");
  if (times.some((time) => !isMissing(time) && !isTime(time)))
    onLoss("some times are not a date and time in ISO 8601, so their M is NaN");
  if (times.some((time) => zoneOf(isoTime(time) ?? "Z") === "")) onLoss("times that name no zone are taken as UTC");
}

/** The list of times goes, since M now follows the vertices in its place. A point keeps its property. */
export function timesToM(feature: Feature, onLoss: LossReporter): Feature {
  const { geometry, properties } = feature;
  if (!geometry || geometry.isEmpty) return feature;
  const lists = vertexListsOf(feature);
  const list = timeListIn(lists);
  const times = list?.values ?? timeOfPoint(feature);
  if (!times?.some(isTime)) {
    const isUnreadable = times || properties.times || lists.some(isNamedForTimes);
    const fault = isUnreadable ? "does not have a readable time for each vertex" : "has no times";
    onLoss(`a feature ${fault}, so ${geometry.hasM ? "its own M is taken for the time" : "it gets no M"}`);
    return feature;
  }
  sayDoubts(times, onLoss);
  if (geometry.hasM) onLoss("the times take the place of the M that a feature had");
  return {
    ...feature,
    geometry: withMeasures(geometry, times.map(secondsOfTime)),
    properties: list ? withoutLists(properties, withCopies(list, lists)) : properties,
  };
}

function timesFromM(feature: Feature, onLoss: LossReporter): Feature {
  const { geometry, properties } = feature;
  if (!geometry || geometry.isEmpty) return feature;
  const lists = vertexListsOf(feature);
  if (!geometry.hasM) {
    if (!timeListIn(lists) && !timeOfPoint(feature)) onLoss("a feature has no M, so it is written without times");
    return feature;
  }
  const times = Array.from(geometry.getOrdinates("m"), (seconds) => timeText(seconds));
  if (times.includes(null)) onLoss("some vertices have an M that is no time, so they are written without one");
  const flat = withoutMeasures(geometry);
  if (times.every(isMissing)) return { ...feature, geometry: flat };
  const added = geometry.type === "Point" ? { time: times[0] } : { times };
  const others = withoutLists(properties, lists.filter(isNamedForTimes));
  return { ...feature, geometry: flat, properties: { ...others, ...added } };
}

/** An encoder that honours `times`. Where a format holds M and no lists, M is the best place that it has for them. */
export function writingTimes(encoder: Encoder, holds: Holds, options: TimeOptions & LossOptions): Encoder {
  const { onLoss = () => {} } = options;
  const hasBetterPlace = holds.properties && (holds.m !== true || holds.propertyTypes?.includes("nested"));
  if (!hasTimesInM(options) || !hasBetterPlace) return encoder;
  return {
    isBinary: encoder.isBinary,
    write: (feature) => encoder.write(timesFromM(feature, onLoss)),
    end: () => encoder.end(),
  };
}

/** The feature with its lists as GPX and KML take them: each in one run, and the times in `times`, in ISO 8601. */
export function withPlainLists(feature: Feature): Feature {
  const lists = vertexListsOf(feature).filter(({ fits }) => fits);
  if (lists.length === 0) return feature;
  const properties = withLists(feature.properties, lists, ({ values }) => values);
  const list = timeListIn(lists);
  const isInTheWay = Object.hasOwn(properties, "times") && (list?.name !== "times" || list.isGrouped);
  if (!list || isInTheWay || !list.values.every((time) => isMissing(time) || isTime(time)))
    return { ...feature, properties };
  const times = list.values.map((time) => isoTime(time) ?? timeText(secondsOfTime(time)));
  return { ...feature, properties: { ...withoutLists(properties, [list]), times } };
}
