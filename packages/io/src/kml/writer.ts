import type { CoordinateSequence, Geometry, LineString, Point } from "@planimeter/core";
import { ringsOf } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { documentEncoder } from "../xml/document-encoder.js";
import { escapeXML } from "../xml/escape.js";
import { checkWGS84, positionsOf } from "../xml/write-positions.js";
import {
  isDateTime,
  type Pending,
  pendingProperties,
  takeElement,
  takeTimes,
  textElement,
  wrapped,
} from "../xml/write-properties.js";

const START = '<kml xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2">\n<Document>';

function geometryText(geometry: Geometry, decimals: number | undefined): string {
  const path = (tag: string, part: Point | CoordinateSequence): string => {
    const tuples = positionsOf(part, decimals).map((position) => position.join(","));
    return `<${tag}><coordinates>${tuples.join(" ")}</coordinates></${tag}>`;
  };
  switch (geometry.type) {
    case "Point":
      return path("Point", geometry);
    case "LineString":
    case "LinearRing":
      return path(geometry.type, geometry.sequence);
    case "Polygon": {
      const rings = ringsOf(geometry).map((ring, i) =>
        wrapped(i === 0 ? "outerBoundaryIs" : "innerBoundaryIs", path("LinearRing", ring)),
      );
      return `<Polygon>${rings.join("")}</Polygon>`;
    }
    default:
      return `<MultiGeometry>${geometry.geometries.map((member) => geometryText(member, decimals)).join("")}</MultiGeometry>`;
  }
}

/** Lines with a time for each vertex become tracks. */
function shapeText(geometry: Geometry, pending: Pending, decimals: number | undefined): string {
  checkWGS84(geometry, "KML");
  if (geometry.type !== "LineString" && geometry.type !== "MultiLineString") return geometryText(geometry, decimals);
  const times = takeTimes(pending, geometry);
  if (!times) return geometryText(geometry, decimals);
  let vertex = 0;
  const track = (line: LineString): string => {
    const positions = positionsOf(line.sequence, decimals);
    const whens = positions.map(() => textElement("when", times[vertex++] ?? ""));
    const coords = positions.map((position) => `<gx:coord>${position.join(" ")}</gx:coord>`);
    return `<gx:Track>${whens.join("")}${coords.join("")}</gx:Track>`;
  };
  return geometry.type === "LineString"
    ? track(geometry)
    : wrapped("gx:MultiTrack", geometry.geometries.map(track).join(""));
}

function placemarkText(feature: Feature, decimals: number | undefined): string {
  const pending = pendingProperties(feature);
  const take = (name: string): string => takeElement(pending, name, name);
  const takeTime = (name: string, tag: string): string => takeElement(pending, name, tag, isDateTime);
  const heading = take("name") + take("description");
  const time =
    wrapped("TimeStamp", takeTime("time", "when")) ||
    wrapped("TimeSpan", takeTime("begin", "begin") + takeTime("end", "end"));
  const shape = feature.geometry ? shapeText(feature.geometry, pending, decimals) : "";
  const data = Array.from(
    pending,
    ([name, value]) => `<Data name="${escapeXML(name)}">${value === null ? "" : textElement("value", value)}</Data>`,
  );
  const id = (feature.id ?? null) === null ? "" : ` id="${escapeXML(String(feature.id))}"`;
  return `<Placemark${id}>${heading}${time}${wrapped("ExtendedData", data.join(""))}${shape}</Placemark>\n`;
}

export function kmlEncoder({ decimals }: XMLEncoderOptions): Encoder {
  return documentEncoder(
    START,
    (feature) => placemarkText(feature, decimals),
    () => ["</Document>\n</kml>\n"],
  );
}
