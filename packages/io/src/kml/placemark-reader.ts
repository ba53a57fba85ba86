import type { Feature } from "../common/feature.js";
import type { KMLDetails, KMLElements } from "../common/kml-details.js";
import { attribute, contentOf, type XMLElement } from "../xml/element.js";
import { decodeName } from "../xml/names.js";
import { PropertyList } from "../xml/read-properties.js";
import { oneGeometryOf } from "../xml/shapes.js";
import type { Place, Surroundings } from "./containers.js";
import { addExtendedData } from "./extended-data.js";
import { isKMLGeometry } from "./geometry-names.js";
import { GeometryReader } from "./geometry-reader.js";
import { addElement, isEmpty } from "./read-elements.js";

/** Adds the children that are properties, and gives the rest. */
function readHeading(parts: readonly XMLElement[], properties: PropertyList, file: Surroundings): KMLElements {
  const elements: KMLElements = {};
  for (const part of parts) {
    const { name } = part;
    if (name === "name" || name === "description") properties.add(name, contentOf(part));
    else if (name === "timestamp" || name === "timespan") {
      for (const time of part.children) properties.add(time.name === "when" ? "time" : time.name, time.text.trim());
    } else if (name !== "extendeddata" && !isKMLGeometry(part)) {
      // These three are in both, so that the writer can tell them from data of the same name.
      if (name === "address" || name === "snippet") properties.add(name, contentOf(part));
      else if (name === "phonenumber") properties.add("phoneNumber", part.text);
      // Other placemarks may refer to a style in this one.
      const id = name === "style" || name === "stylemap" ? attribute(part, "id") : undefined;
      if (id !== undefined) file.definitions.addStyle(id, part);
      addElement("Feature", elements, part, file.onLoss);
    }
  }
  return file.definitions.withSharedStyles(elements);
}

/** One entry stands for all the parts of a geometry if they are alike. */
function detailsOfParts(parts: KMLElements[]): KMLDetails {
  if (parts.every(isEmpty)) return {};
  const first = JSON.stringify(parts[0]);
  return { parts: parts.every((part) => JSON.stringify(part) === first) ? [parts[0]] : parts };
}

/** Reads a placemark, or a geometry that is in none. */
export function readPlacemark(record: XMLElement, place: Place | undefined, file: Surroundings): Feature {
  const parts = record.name === "placemark" ? record.children : [record];
  const properties = new PropertyList();
  const placemark = readHeading(parts, properties, file);
  for (const part of parts) if (part.name === "extendeddata") addExtendedData(properties, part, file);
  const shapes = new GeometryReader(properties, file);
  const geometries = parts.filter(isKMLGeometry).map((part) => shapes.read(part));
  shapes.vertices.addTo(properties);

  const feature: Feature = { geometry: oneGeometryOf(record, geometries), properties: properties.toObject() };
  const id = attribute(record, "id");
  if (id !== undefined) feature.id = decodeName(id);
  const kml: KMLDetails = { ...place, ...detailsOfParts(shapes.parts) };
  if (!isEmpty(placemark)) kml.placemark = placemark;
  if (!isEmpty(kml)) feature.kml = kml;
  return feature;
}
