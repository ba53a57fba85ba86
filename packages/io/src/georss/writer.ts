import type { CoordinateSequence, Geometry, Point } from "@planimeter/core";
import { ringsOf } from "@planimeter/core/internal";
import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import { gmlGeometryText } from "../gml/geometry-writer.js";
import type { XMLEncoderOptions } from "../xml/codec.js";
import { documentEncoder } from "../xml/document-encoder.js";
import { escapeXML } from "../xml/escape.js";
import { checkDegrees, latitudeFirst, positionsOf } from "../xml/write-positions.js";
import {
  addLabels,
  PROPERTY_NAMESPACES,
  pendingProperties,
  propertyElements,
  takeElement,
  wrapped,
} from "../xml/write-properties.js";

const NAMESPACES = 'xmlns:georss="http://www.georss.org/georss" xmlns:gml="http://www.opengis.net/gml"';
const CHANNEL = "<channel><title>Features</title><link/><description/>";
/** Names that readers would take for a geometry, since they go by name and not by namespace. */
const RESERVED = /^(?:point|line|polygon|box|circle|where|elev|lat|long?|alt)$/i;

/** The simple form, or nothing for a geometry that it cannot hold. */
function simpleText(geometry: Geometry, decimals: number | undefined): string {
  if (geometry.hasZ) return "";
  const element = (tag: string, part: Point | CoordinateSequence): string =>
    wrapped(tag, positionsOf(part, decimals).flatMap(latitudeFirst).join(" "));
  if (geometry.type === "Point") return element("georss:point", geometry);
  if (geometry.type === "LineString" || geometry.type === "LinearRing")
    return element("georss:line", geometry.sequence);
  const rings = geometry.type === "Polygon" ? ringsOf(geometry) : [];
  return rings.length === 1 ? element("georss:polygon", rings[0]) : "";
}

function shapeText(geometry: Geometry, decimals: number | undefined): string {
  return (
    simpleText(geometry, decimals) ||
    wrapped("georss:where", gmlGeometryText(geometry, { decimals, isNorthFirst: true, isVersion31: true }))
  );
}

/** GeoRSS has no collections, and other readers would keep just one member, so each member gets an item. */
function membersOf(geometry: Geometry): Geometry[] {
  return geometry.type === "GeometryCollection" ? geometry.geometries.flatMap(membersOf) : [geometry];
}

function itemsText(feature: Feature, { decimals, onLoss }: XMLEncoderOptions): string {
  const pending = addLabels(pendingProperties(feature));
  const heading = takeElement(pending, "name", "title") + takeElement(pending, "description", "description");
  const link = takeElement(pending, "link", "link", (value) => typeof value === "string");
  const id = (feature.id ?? null) === null ? "" : `<guid isPermaLink="false">${escapeXML(String(feature.id))}</guid>`;
  const details = heading + link + id + propertyElements(pending, RESERVED);
  if (feature.geometry) checkDegrees(feature.geometry, "GeoRSS");
  const shapes = feature.geometry ? membersOf(feature.geometry).map((member) => shapeText(member, decimals)) : [];
  if (feature.geometry?.type === "GeometryCollection") {
    onLoss("GeoRSS has no collections, so each member of one becomes an item of its own");
  }
  return (shapes.length > 0 ? shapes : [""]).map((shape) => `<item>${details}${shape}</item>\n`).join("");
}

export function geoRSSEncoder(options: XMLEncoderOptions): Encoder {
  return documentEncoder(
    `<rss version="2.0" ${NAMESPACES} ${PROPERTY_NAMESPACES}>\n${CHANNEL}`,
    (feature) => itemsText(feature, options),
    () => ["</channel>\n</rss>\n"],
  );
}
