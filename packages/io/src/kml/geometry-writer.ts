import type { CoordinateSequence, Geometry, Point } from "@planimeter/core";
import { ringsOf } from "@planimeter/core/internal";
import type { KMLElements } from "../common/kml-details.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { checkDegrees, positionsOf } from "../xml/write-positions.js";
import { type Pending, wrapped } from "../xml/write-properties.js";
import type { DocumentHead } from "./document-head.js";
import { tracksText } from "./track-writer.js";
import { childrenText } from "./write-elements.js";

export interface KMLWriting extends XMLEncoderOptions {
  readonly head: DocumentHead;
}

function countParts(geometry: Geometry): number {
  if (!("geometries" in geometry)) return 1;
  return (geometry.geometries as readonly Geometry[]).reduce((count, member) => count + countParts(member), 0);
}

/** `nextPart` gives the altitude mode and the like of each point, line and polygon in turn. */
function untimedText(geometry: Geometry, nextPart: () => KMLElements, decimals: number | undefined): string {
  const coordinates = (part: Point | CoordinateSequence): string => {
    const tuples = positionsOf(part, decimals).map((position) => position.join(","));
    return `<coordinates>${tuples.join(" ")}</coordinates>`;
  };
  const element = (content: string): string => {
    const { interpolate: _, ...modes } = nextPart();
    if (geometry.type === "Point") modes.tessellate = undefined;
    return `<${geometry.type}>${childrenText("Geometry", modes)}${content}</${geometry.type}>`;
  };
  switch (geometry.type) {
    case "Point":
      return element(coordinates(geometry));
    case "LineString":
    case "LinearRing":
      return element(coordinates(geometry.sequence));
    case "Polygon": {
      const rings = ringsOf(geometry).map((ring, i) =>
        wrapped(i === 0 ? "outerBoundaryIs" : "innerBoundaryIs", wrapped("LinearRing", coordinates(ring))),
      );
      return element(rings.join(""));
    }
    default: {
      const members = geometry.geometries.map((member) => untimedText(member, nextPart, decimals));
      return `<MultiGeometry>${members.join("")}</MultiGeometry>`;
    }
  }
}

/** The properties that go into a track are taken out of `pending`. */
export function geometryText(geometry: Geometry, parts: KMLElements[], pending: Pending, writing: KMLWriting): string {
  checkDegrees(geometry, "KML");
  const fits = parts.length <= 1 || parts.length === countParts(geometry);
  const partAt = (index: number): KMLElements => (fits && (parts[index] ?? parts[0])) || {};
  const isLine = geometry.type === "LineString" || geometry.type === "MultiLineString";
  let index = 0;
  const text =
    (isLine && tracksText(geometry, pending, partAt, writing)) ||
    untimedText(geometry, () => partAt(index++), writing.decimals);
  if (!fits)
    writing.onLoss("altitude modes that differ between the parts of a geometry are lost when its parts change");
  return text;
}
