import type { Feature } from "../common/feature.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import { attribute, childrenNamed, contentOf, fault, unexpectedElement, type XMLElement } from "../xml/element.js";
import { readDocument } from "../xml/read-document.js";
import { PropertyList } from "../xml/read-properties.js";
import { oneGeometryOf } from "../xml/shapes.js";
import { addExtendedData, addSchema, type Schemas } from "./extended-data.js";
import { isKMLGeometry } from "./geometry-names.js";
import { readKMLGeometry, type Times } from "./geometry-reader.js";

interface Contents {
  placemarks: XMLElement[];
  schemas: Schemas;
  /** The first thing on the map that is not a placemark. */
  unread?: XMLElement;
}

function gather(element: XMLElement, contents: Contents): void {
  if (element.name === "placemark" || isKMLGeometry(element)) contents.placemarks.push(element);
  else if (element.name === "schema") addSchema(contents.schemas, element);
  else if (/^networklink(?:control)?$|^(?:ground|photo)overlay$/.test(element.name)) contents.unread ??= element;
  else if (!/^(?:description|extendeddata|tour)$/.test(element.name)) {
    for (const member of element.children) gather(member, contents);
  }
}

function readPlacemark(placemark: XMLElement, schemas: Schemas): Feature {
  const parts = placemark.name === "placemark" ? placemark.children : [placemark];
  const properties = new PropertyList();
  for (const part of parts) {
    if (/^(?:name|description|address|snippet)$/.test(part.name)) properties.add(part.name, contentOf(part));
    else if (part.name === "phonenumber") properties.add("phoneNumber", part.text);
    else if (part.name === "timestamp" || part.name === "timespan") {
      for (const { name, text } of part.children) properties.add(name === "when" ? "time" : name, text.trim());
    }
  }
  for (const part of parts) {
    const data =
      part.name === "track" ? childrenNamed(part, "extendeddata") : part.name === "extendeddata" ? [part] : [];
    for (const extended of data) addExtendedData(properties, extended, schemas);
  }
  const times: Times = [];
  const geometries = parts.filter(isKMLGeometry).map((part) => readKMLGeometry(part, times));
  if (times.some((time) => time !== null)) properties.add("times", times);
  const feature = { geometry: oneGeometryOf(placemark, geometries), properties: properties.toObject() };
  const id = attribute(placemark, "id");
  return id === undefined ? feature : { ...feature, id };
}

/** A feature for each placemark, however deep in folders. */
function featuresOf(root: XMLElement): Feature[] {
  if (!/^(?:kml|document|folder|placemark)$/.test(root.name) && !isKMLGeometry(root)) {
    throw unexpectedElement(root, "<kml>, a placemark or a geometry");
  }
  const contents: Contents = { placemarks: [], schemas: new Map() };
  gather(root, contents);
  const { placemarks, schemas, unread } = contents;
  if (unread && placemarks.length === 0) {
    throw fault(unread, `expected a placemark, found only <${unread.tag}>, which is not read`, "UNSUPPORTED_TYPE");
  }
  return placemarks.map((placemark) => readPlacemark(placemark, schemas));
}

export function kmlReader(_context: ReadContext, emit: Emit): DocumentReader {
  return {
    take: () => false,
    end(root) {
      for (const feature of featuresOf(root)) emit(() => feature);
    },
  };
}

export function readKMLFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "kml", reader: kmlReader }, text, options);
}
