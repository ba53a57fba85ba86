import { isGeoRSSGeometry } from "../georss/geometry-names.js";
import { isGMLGeometry } from "../gml/geometry-names.js";
import { isKMLGeometry } from "../kml/geometry-names.js";
import { attribute, unexpectedElement, type XMLElement } from "../xml/element.js";
import { parseXML } from "../xml/parse.js";
import { formatOfRoot, formatOfTag, type XMLFormat } from "./root-format.js";

export type { XMLFormat };

function formatOfElement(element: XMLElement): XMLFormat | undefined {
  return formatOfTag(element.tag, (name) => attribute(element, name));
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
    (part) => isGMLGeometry(part) && (formatOfElement(part) === "gml" || [part, ...part.children].some(isOnlyGML)),
  )
    ? "gml"
    : undefined;
}

/** The format of an XML text, from its root element. Only a root that leaves doubt makes it read further. */
export function detectXMLFormat(text: string): XMLFormat {
  const settled = formatOfRoot(text);
  if (settled) return settled;
  const root = parseXML(text, "unknown");
  const format = formatOfElement(root) ?? formatOfContent(root);
  if (format) return format;
  throw unexpectedElement(root, "KML, GPX, GeoRSS or GML", "UNKNOWN_FORMAT");
}
