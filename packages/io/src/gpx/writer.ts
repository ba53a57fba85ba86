import { type CoordinateSequence, GeometryError } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { documentEncoder } from "../xml/document-encoder.js";
import { checkWGS84, positionsOf } from "../xml/write-positions.js";
import {
  isDateTime,
  type Pending,
  PROPERTY_NAMESPACES,
  pendingProperties,
  propertyElements,
  takeElement,
  takeTimes,
  textElement,
  wrapped,
} from "../xml/write-properties.js";

function vertexText(tag: string, [x, y, z]: readonly string[], content: string): string {
  if (Math.abs(Number(x)) > 180 || Math.abs(Number(y)) > 90) {
    const message = `GPX holds longitudes within ±180 and latitudes within ±90, found (${x}, ${y}): reproject to 4326 first`;
    throw new GeometryError("NOT_REPRESENTABLE", message);
  }
  return `<${tag} lat="${y}" lon="${x}">${wrapped("ele", z ?? "")}${content}</${tag}>`;
}

/** The children that describe a waypoint or a track, in the order of the schema. */
function detailsText(properties: Pending, isWaypoint: boolean): string {
  const pending = new Map(properties);
  const take = (name: string, tag: string = name): string => takeElement(pending, name, tag);
  const time = isWaypoint ? takeElement(pending, "time", "time", isDateTime) : "";
  const heading = take("name") + take("cmt") + take("description", "desc") + take("src");
  const kind = (isWaypoint ? take("sym") : "") + take("type");
  return time + heading + kind + wrapped("extensions", propertyElements(pending));
}

function recordsOf(feature: Feature, decimals: number | undefined): { waypoints: string; track: string } {
  const { geometry, id } = feature;
  const pending = pendingProperties(feature);
  if ((id ?? null) !== null && !pending.has("id")) pending.set("id", id);
  if (!geometry) return { waypoints: "", track: `<trk>${detailsText(pending, false)}</trk>\n` };
  checkWGS84(geometry, "GPX");
  const parts = singlePartsOf(geometry);
  const points = parts.flatMap((part) => (part.type === "Point" ? positionsOf(part, decimals) : []));
  const paths = parts
    .flatMap((part): readonly CoordinateSequence[] => (part.type === "Point" ? [] : [...part.sequences()]))
    .filter(({ size }) => size > 0);
  const details = points.length > 0 ? detailsText(pending, true) : "";
  const waypoints = points.map((position) => `${vertexText("wpt", position, details)}\n`).join("");
  if (points.length > 0 && paths.length === 0) return { waypoints, track: "" };

  const times = points.length === 0 ? takeTimes(pending, geometry) : undefined;
  let vertex = 0;
  const trackPoint = (position: readonly string[]): string => {
    const time = times?.[vertex++];
    return `${vertexText("trkpt", position, time ? textElement("time", time) : "")}\n`;
  };
  const segments = paths.map((path) => `<trkseg>\n${positionsOf(path, decimals).map(trackPoint).join("")}</trkseg>`);
  return { waypoints, track: `<trk>${detailsText(pending, false)}${segments.join("") || "<trkseg/>"}</trk>\n` };
}

/** Waypoints stream out. Tracks wait for the end, since the schema puts them after every waypoint. */
export function gpxEncoder({ decimals }: XMLEncoderOptions): Encoder {
  const tracks: string[] = [];
  return documentEncoder(
    `<gpx version="1.1" creator="Planimeter" xmlns="http://www.topografix.com/GPX/1/1" ${PROPERTY_NAMESPACES}>`,
    (feature) => {
      const { waypoints, track } = recordsOf(feature, decimals);
      if (track) tracks.push(track);
      return waypoints;
    },
    () => [...tracks, "</gpx>\n"],
  );
}
