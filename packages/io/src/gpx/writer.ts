// A document. Its schema wants every waypoint first, then every route, then every track.

import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { checkOneOf, singlePartsOf } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import { isVertexProperty } from "../common/feature-losses.js";
import type { LossReporter } from "../common/losses.js";
import { checkFitsInText } from "../text/fits.js";
import { pointsApart } from "../vertices/members.js";
import { withPlainLists } from "../vertices/times.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { documentEncoder } from "../xml/document-encoder.js";
import {
  addLabels,
  type Pending,
  PROPERTY_NAMESPACES,
  pendingProperties,
  propertyElements,
  wrapped,
} from "../xml/write-properties.js";
import { type Field, pathFields, pointFields } from "./schema.js";
import { Declarations, takeExtensions } from "./write-extensions.js";
import { takeFields } from "./write-fields.js";
import { pointContentWriter, takeColumns } from "./write-points.js";
import { checkPositions, positionText } from "./write-position.js";

/** Where text waits for its turn in the document. */
export interface Backlog extends Iterable<string> {
  add(text: string): void;
}

/** The least text round the two numbers of a point. */
const PUNCTUATION = '<wpt lat="" lon=""></wpt>'.length;

function backlogInMemory(): Backlog {
  const texts: string[] = [];
  return { add: (text) => void texts.push(text), [Symbol.iterator]: () => texts.values() };
}

function valuesOf(feature: Feature): Pending {
  const pending = addLabels(pendingProperties(withPlainLists(feature)));
  if ((feature.id ?? null) !== null && !pending.has("id")) pending.set("id", feature.id);
  return pending;
}

/** The children that describe a waypoint, a route or a track. */
function describe(pending: Pending, { gpx }: Feature, fields: readonly Field[], declarations: Declarations): string {
  const foreign = takeExtensions(pending, gpx ?? {}, declarations);
  return takeFields(pending, fields) + wrapped("extensions", foreign + propertyElements(pending));
}

function waypointsText(feature: Feature, points: readonly CoordinateSequence[], decimals: number | undefined): string {
  if (points.length === 0) return "";
  const declarations = new Declarations(feature.gpx ?? {});
  const content = describe(valuesOf(feature), feature, pointFields(), declarations);
  return points.map((point) => `<wpt${declarations}${positionText(point.get(0), decimals)}${content}</wpt>\n`).join("");
}

/** The pieces of a route or track. Whatever can throw does so before the first. */
function* pathTexts(
  feature: Feature,
  paths: readonly CoordinateSequence[],
  isRoute: boolean,
  { decimals, onLoss }: XMLEncoderOptions,
): Iterable<string> {
  const { geometry } = feature;
  const gpx = feature.gpx ?? {};
  const pending = valuesOf(feature);
  const declarations = new Declarations(gpx);
  // Where some vertices have become waypoints, a list for all of them fits no path.
  const isWhole = geometry?.numPoints === paths.reduce((sum, { size }) => sum + size, 0);
  const columns = geometry && isWhole ? takeColumns(pending, geometry, onLoss) : new Map();
  const contentAt = pointContentWriter(columns, gpx, declarations);
  const description = describe(pending, feature, pathFields(), declarations);
  const [tag, pointTag] = isRoute ? ["rte", "rtept"] : ["trk", "trkpt"];
  yield `<${tag}${declarations}>${description}`;
  let vertex = 0;
  for (const path of paths) {
    yield isRoute ? "\n" : "<trkseg>\n";
    for (const position of path)
      yield `<${pointTag}${positionText(position, decimals)}${contentAt(vertex++)}</${pointTag}>\n`;
    if (!isRoute) yield "</trkseg>";
  }
  yield `${geometry && paths.length === 0 && !isRoute ? "<trkseg/>" : ""}</${tag}>\n`;
}

/** The points of a geometry, and its lines and rings. Empty ones are left out. */
function partsOf(
  geometry: Geometry,
  onLoss: LossReporter,
): { points: CoordinateSequence[]; paths: CoordinateSequence[] } {
  const parts = singlePartsOf(geometry).filter(({ isEmpty }) => !isEmpty);
  const points = parts.flatMap((part) => (part.type === "Point" ? [part.sequence] : []));
  const paths = parts
    .flatMap((part) => (part.type === "Point" ? [] : [...part.sequences()]))
    .filter(({ size }) => size > 0);
  if (parts.some(({ type }) => type === "Polygon"))
    onLoss("GPX has no polygons, so each ring is written as a track segment");
  if (points.length > 0 && parts.length > 1)
    onLoss("GPX has no groups of points, so each is written as a waypoint of its own");
  return { points, paths };
}

/** Waypoints stream out. Routes and tracks wait for the end in a backlog each, since a waypoint may yet come. */
export function gpxEncoder(
  options: XMLEncoderOptions,
  routes: Backlog = backlogInMemory(),
  tracks: Backlog = backlogInMemory(),
): Encoder {
  const { decimals, onLoss } = options;

  function write(feature: Feature): string {
    const { geometry } = feature;
    const wantsRoute = checkOneOf(feature.gpx?.kind ?? "track", "gpx.kind", ["route", "track"]) === "route";
    if (geometry) checkPositions(geometry);
    if (geometry && decimals === undefined) checkFitsInText(geometry, PUNCTUATION);
    const { points, paths } = geometry ? partsOf(geometry, onLoss) : { points: [], paths: [] };
    const apart = points.length > 0 ? pointsApart(feature) : undefined;
    const waypoints =
      apart?.points.map((each, i) => waypointsText(each, [points[i]], decimals)).join("") ??
      waypointsText(feature, points, decimals);
    if (
      points.length > 0 &&
      !apart &&
      Object.entries(feature.properties).some(([key, value]) => isVertexProperty(key, value))
    ) {
      onLoss("a GPX waypoint has no place for lists of values, so times and coordinateProperties are written as text");
    }
    if (points.length > 0 && paths.length === 0) return waypoints;
    if (wantsRoute && paths.length > 1) onLoss("a GPX route has one part, so one with several is written as a track");
    const isRoute = wantsRoute && geometry !== null && paths.length <= 1;
    for (const text of pathTexts(apart?.rest ?? feature, paths, isRoute, options))
      (isRoute ? routes : tracks).add(text);
    return waypoints;
  }

  return documentEncoder(
    `<gpx version="1.1" creator="Planimeter" xmlns="http://www.topografix.com/GPX/1/1" ${PROPERTY_NAMESPACES}>`,
    write,
    function* () {
      yield* routes;
      yield* tracks;
      yield "</gpx>\n";
    },
  );
}
