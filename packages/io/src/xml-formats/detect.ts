import { isGeoRSSGeometry } from "../georss/geometry-names.js";
import { isGMLGeometry } from "../gml/geometry-names.js";
import { isKMLGeometry } from "../kml/geometry-names.js";
import { attribute, unexpectedElement, type XMLElement } from "../xml/element.js";
import { parseXML } from "../xml/parse.js";
import { readProlog } from "../xml/prolog.js";
import { readStartTag } from "../xml/start-tag.js";

/** A format that is written in XML. */
export type XMLFormat = "kml" | "gpx" | "georss" | "gml";

/** The format that the name, prefix or namespace of the root settles. */
function formatOfTag(root: XMLElement): XMLFormat | undefined {
  const { name, tag } = root;
  const prefix = tag.slice(0, Math.max(0, tag.indexOf(":"))).toLowerCase();
  const namespace = attribute(root, prefix ? `xmlns:${prefix}` : "xmlns") ?? `/${prefix}`;
  if (/^(?:kml|placemark)$/.test(name) || /\/(?:kml|gx)\b/.test(namespace)) return "kml";
  if (/^(?:gpx|wpt|rte|rtept|trk|trkseg|trkpt)$/.test(name)) return "gpx";
  if (/^(?:rss|feed|channel|entry|item)$/.test(name) || /\/(?:georss|geo)\b/.test(namespace)) return "georss";
  return name.endsWith("featurecollection") || /\/gml\b/.test(namespace) ? "gml" : undefined;
}

function holds(element: XMLElement, test: (element: XMLElement) => boolean): boolean {
  return test(element) || element.children.some((part) => holds(part, test));
}

function isOnlyGML(element: XMLElement): boolean {
  const hasName = /^(?:pos|poslist|exterior|segments|patches|lowercorner|x)$|members?$/.test(element.name);
  return hasName || attribute(element, "srsname") !== undefined || attribute(element, "cs") !== undefined;
}

/** KML, GML and GeoRSS share names such as Point and Polygon, so what is inside has to tell. */
function formatOfContent(root: XMLElement): XMLFormat | undefined {
  if (isGeoRSSGeometry(root) && (root.name === "where" || /\S/.test(root.text))) return "georss";
  if (isKMLGeometry(root) && !holds(root, isOnlyGML)) return "kml";
  if (isGMLGeometry(root)) return "gml";
  if (root.name === "folder" || root.name === "document") {
    if (root.children.length === 0 || holds(root, ({ name }) => name === "placemark")) return "kml";
  }
  if (root.name === "rdf" && holds(root, ({ name }) => name === "channel" || name === "item")) return "georss";
  return holds(
    root,
    (part) => isGMLGeometry(part) && (formatOfTag(part) === "gml" || [part, ...part.children].some(isOnlyGML)),
  )
    ? "gml"
    : undefined;
}

/** The format of an XML text, from its root element. Only a root that leaves doubt makes it read further. */
export function detectXMLFormat(text: string): XMLFormat {
  const { rootOffset, hasDoctype } = readProlog(text, "unknown");
  const root = readStartTag({ text, format: "unknown", hasDoctype }, rootOffset);
  const format = formatOfTag(root) ?? formatOfContent(parseXML(text, "unknown"));
  if (format) return format;
  throw unexpectedElement(root, "KML, GPX, GeoRSS or GML", "UNKNOWN_FORMAT");
}
