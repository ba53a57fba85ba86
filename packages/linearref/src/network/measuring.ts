// From features to routes whose every vertex has a measure, or NaN for none.
import { GeometryError } from "@planimeter/core";
import { badArgument, checkComputable, commonSRID, lerp, located } from "@planimeter/core/internal";
import type { Metric } from "../metric.js";
import { Chainage } from "../route/chainage.js";
import { Track } from "../route/track.js";
import { chainsOf } from "./chain.js";
import type { RouteFeature, RouteSetOptions } from "./types.js";
import { type RouteId, requiredKey, toMeasure } from "./values.js";

export interface MeasuredTrack {
  readonly track: Track;
  readonly measures: readonly number[];
}

/** A route as its features give it. */
export interface Draft {
  readonly id: RouteId;
  lines: MeasuredTrack[];
  /** Whether its measures are the M of its lines. */
  usesM: boolean;
  /** The lengths at which it goes on with a feature that does not meet the one before. */
  readonly breaks: number[];
}

function propertyOf({ properties, id }: RouteFeature, name: string): unknown {
  if (Object.hasOwn(properties, name)) return properties[name];
  return name === "id" ? id : undefined;
}

function checkFeature(feature: RouteFeature): void {
  if (typeof feature?.properties !== "object" || feature.properties === null || feature.geometry === undefined)
    throw badArgument("a feature", "an object with geometry and properties", feature);
}

/** A misspelt name would otherwise leave every route without measures. */
function checkPropertyIsUsed(features: readonly RouteFeature[], name: string): void {
  if (features.length === 0 || features.some((feature) => propertyOf(feature, name) !== undefined)) return;
  const names = Object.keys(features[0].properties).map((each) => JSON.stringify(each));
  const hint = names.length > 0 ? `; the first has ${names.join(", ")}` : "";
  throw new GeometryError("INVALID_ARGUMENT", `no feature has the property ${JSON.stringify(name)}${hint}`);
}

function ownMeasures({ ordinates, stride, size, line }: Track): number[] {
  const measures: number[] = [];
  for (let vertex = 1; vertex <= size; vertex++) measures.push(line.hasM ? ordinates[vertex * stride - 1] : Number.NaN);
  return measures;
}

function measuresBetween(track: Track, from: number, to: number): number[] {
  if (!Number.isFinite(to - from)) return new Array(track.size).fill(Number.NaN);
  const { lengths, total } = new Chainage(track);
  return Array.from(lengths, (length, vertex) =>
    lerp(from, to, total > 0 ? length / total : vertex / (track.size - 1)),
  );
}

/** Gaps add no length. */
function measureByLength(draft: Draft): void {
  let start = 0;
  draft.usesM = false;
  draft.lines = chainsOf(draft.lines.map(({ track }) => track)).flatMap((chain, i) => {
    if (i > 0) draft.breaks.push(start);
    return chain.map(({ track, isFlipped }) => {
      const { lengths, total } = new Chainage(track);
      const measures = Array.from(lengths, (length) => start + (isFlipped ? total - length : length));
      start += total;
      return { track, measures };
    });
  });
}

/** Some formats give lines an M whether or not it is used, so M counts only if some line has a value for it. */
function measureTheRestByLength(drafts: readonly Draft[]): void {
  const isMUsed = drafts.some(({ lines }) => lines.some(({ measures }) => measures.some(Number.isFinite)));
  for (const draft of drafts)
    if (!(isMUsed && draft.lines.some(({ track }) => track.line.hasM))) measureByLength(draft);
}

function forEachFeature(features: readonly RouteFeature[], visit: (feature: RouteFeature) => void): void {
  for (const [i, feature] of features.entries()) {
    try {
      visit(feature);
    } catch (error) {
      throw located(error, `feature ${i}`);
    }
  }
}

/** The routes in the order of their first features, and the SRID that they share. */
export function draftRoutes(
  features: readonly RouteFeature[],
  { id, from, to }: RouteSetOptions,
  metric: Metric,
): { drafts: Map<string, Draft>; srid: number } {
  forEachFeature(features, checkFeature);
  for (const name of [id, from, to]) if (name !== undefined) checkPropertyIsUsed(features, name);
  const drafts = new Map<string, Draft>();
  let srid = 0;
  forEachFeature(features, (feature) => {
    const given = propertyOf(feature, id) as RouteId;
    const key = requiredKey(given, id);
    const draft = drafts.get(key) ?? { id: given, lines: [], usesM: from === undefined, breaks: [] };
    drafts.set(key, draft);
    if (feature.geometry === null || checkComputable(feature.geometry, "its geometry").isEmpty) return;
    srid = commonSRID(srid, feature.geometry.srid);
    const track = new Track(feature.geometry, metric);
    const end = (name: string): number => toMeasure(propertyOf(feature, name), name);
    const measures =
      from === undefined || to === undefined ? ownMeasures(track) : measuresBetween(track, end(from), end(to));
    draft.lines.push({ track, measures });
  });
  if (from === undefined) measureTheRestByLength([...drafts.values()]);
  return { drafts, srid };
}
