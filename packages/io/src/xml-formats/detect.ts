import { refuseForeignStart } from "../common/foreign.js";
import { isGeoRSSGeometry } from "../georss/geometry-names.js";
import { isGMLGeometry } from "../gml/geometry-names.js";
import { isKMLGeometry } from "../kml/geometry-names.js";
import { LARGEST_CHUNK } from "../stream/chunks.js";
import type { XMLFormat } from "../xml/codec.js";
import { attribute, unexpectedElement, type XMLElement } from "../xml/element.js";
import { XMLParser } from "../xml/parse.js";
import { readProlog, readPrologIfWhole } from "../xml/prolog.js";
import { formatOfRoot, formatOfTag } from "./root-format.js";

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

function isGeometry(element: XMLElement): boolean {
  return isGMLGeometry(element) || isKMLGeometry(element) || isGeoRSSGeometry(element);
}

function isKMLContainer({ name }: XMLElement): boolean {
  return name === "folder" || name === "document";
}

/** The format that an element gives away, below a root that leaves doubt. */
function formatOfPart(part: XMLElement, root: XMLElement): XMLFormat | undefined {
  if (isKMLContainer(root) && part.name === "placemark") return "kml";
  if (root.name === "rdf" && (part.name === "channel" || part.name === "item")) return "georss";
  const isGML = isGMLGeometry(part) && (formatOfElement(part) === "gml" || [part, ...part.children].some(isOnlyGML));
  return isGML ? "gml" : undefined;
}

/** KML, GML and GeoRSS share names such as Point and Polygon, so what is inside has to tell. */
function formatOfFragment(root: XMLElement): XMLFormat | undefined {
  if (isGeoRSSGeometry(root) && (root.name === "where" || /\S/.test(root.text))) return "georss";
  if (isKMLGeometry(root) && !holds(root, isOnlyGML)) return "kml";
  if (isGMLGeometry(root) || holds(root, (part) => formatOfPart(part, root) === "gml")) return "gml";
  return isKMLContainer(root) && root.children.length === 0 ? "kml" : undefined;
}

/** Reads as far as the first element that tells. */
function formatOfContent(text: string, isWhole: boolean): XMLFormat | undefined {
  refuseForeignStart(text.slice(readProlog(text, "unknown").rootOffset));
  let format: XMLFormat | undefined;
  const parser = new XMLParser("unknown", (part, ancestors) => {
    const [root] = ancestors;
    if (!isGeometry(root)) format ??= formatOfElement(root) ?? formatOfPart(part, root);
    // One child is kept, to show that the root had any.
    return !ancestors.some(isGeometry) && (ancestors.length > 1 || root.children.length > 0);
  });
  try {
    for (let at = 0; at < text.length && !format; at += LARGEST_CHUNK) parser.write(text.slice(at, at + LARGEST_CHUNK));
  } catch (error) {
    // The format's own reader will come to the fault, after the records before it.
    if (!format) throw error;
  }
  if (format || !isWhole) return format;
  const root = parser.end();
  format ??= formatOfElement(root) ?? formatOfFragment(root);
  if (format) return format;
  throw unexpectedElement(root, "KML, GPX, GeoRSS or GML", "UNKNOWN_FORMAT");
}

/** The format of an XML text, from its root element. Only a root that leaves doubt makes it read further. */
export function detectXMLFormat(text: string): XMLFormat {
  return formatOfRoot(text) ?? (formatOfContent(text, true) as XMLFormat);
}

/** As {@link detectXMLFormat}, for the start of a text: undefined while it takes more to tell. */
export function detectXMLFormatOfStart(start: string): XMLFormat | undefined {
  return readPrologIfWhole(start, "unknown") && (formatOfRoot(start) ?? formatOfContent(start, false));
}
