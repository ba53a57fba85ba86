import type { Geometry } from "@planimeter/core";
import { bareFeature, type Feature } from "../common/feature.js";
import type { ParseOptions, ReadContext } from "../common/read-context.js";
import type { DocumentReader, Emit } from "../xml/codec.js";
import { attribute, child, unexpectedElement, type XMLElement } from "../xml/element.js";
import { decodeName } from "../xml/names.js";
import { readDocument } from "../xml/read-document.js";
import { PropertyList, propertyName } from "../xml/read-properties.js";
import { isGMLGeometry } from "./geometry-names.js";
import { readGMLGeometry } from "./geometry-reader.js";
import { partsOf } from "./positions.js";
import { type Reference, referenceOf } from "./srs.js";

const MEMBER = /^(?:featuremembers?|members?|cityobjectmember|additionalobjects)$/;

/** The srsName of a feature's bounds holds for the geometries in it that state none. */
function referenceWithin(feature: XMLElement, outer: Reference): Reference {
  const bounds = child(feature, "boundedby")?.children[0];
  const srsName = bounds && attribute(bounds, "srsname");
  return srsName ? { ...outer, ...referenceOf(srsName) } : outer;
}

/** Some schemas put the geometry several elements down. A leaf of plain text is never one, whatever its name. */
function findGeometries(property: XMLElement, found: XMLElement[] = []): XMLElement[] {
  for (const part of property.children) {
    if (isGMLGeometry(part) && (/^gml:/i.test(part.tag) || !/\S/.test(part.text))) found.push(part);
    else if (part.name !== "boundedby") findGeometries(part, found);
  }
  return found;
}

function readFeature(element: XMLElement, outer: Reference): Feature {
  const reference = referenceWithin(element, outer);
  const properties = new PropertyList();
  let geometry: Geometry | null = null;
  for (const property of element.children) {
    if (property.name === "boundedby" && /^(?:envelope|box|null)/.test(property.children[0]?.name ?? "")) continue;
    const shapes = /^gml:/i.test(property.tag) && isGMLGeometry(property) ? [property] : findGeometries(property);
    if (shapes.length === 0) properties.addElement(property);
    for (const shape of shapes) {
      const read = readGMLGeometry(shape, reference);
      if (geometry) properties.add(propertyName(property), `${read.srid ? `SRID=${read.srid};` : ""}${read}`);
      else geometry = read;
    }
  }
  const feature = { geometry, properties: properties.toObject() };
  const id = attribute(element, "id") ?? attribute(element, "fid");
  return id === undefined ? feature : { ...feature, id: decodeName(id) };
}

function isCollection({ name, children }: XMLElement, isRoot: boolean): boolean {
  return (
    name.endsWith("featurecollection") ||
    (isRoot && children.some((part) => MEMBER.test(part.name) && part.children.length > 0))
  );
}

function gather(element: XMLElement, outer: Reference, features: Feature[], isRoot: boolean): void {
  // An application may call its feature type "Point" or "Curve", as ogr2ogr does for a layer of that name.
  const isShape = isGMLGeometry(element) && (isRoot || /^gml:/i.test(element.tag));
  if (isShape) features.push(bareFeature(readGMLGeometry(element, outer)));
  else if (isCollection(element, isRoot)) {
    const reference = referenceWithin(element, outer);
    for (const part of element.children) {
      if (MEMBER.test(part.name)) for (const member of partsOf(part)) gather(member, reference, features, false);
      // MapServer and others list features with no member element round them.
      else if (part.name !== "boundedby" && findGeometries(part).length > 0)
        features.push(readFeature(part, reference));
    }
  } else if (!isRoot || findGeometries(element).length > 0) features.push(readFeature(element, outer));
  else throw unexpectedElement(element, "a GML geometry, feature or feature collection");
}

/** The features of a collection, or a lone feature or geometry. */
function featuresOf(root: XMLElement): Feature[] {
  const features: Feature[] = [];
  // Version 0.1.0 stated the dimension only where it was 3, even in a system of three axes.
  const dimension = attribute(root, "xmlns:pm") === "urn:planimeter:properties" ? 2 : undefined;
  gather(root, { srid: 0, isNorthFirst: false, dimension }, features, true);
  return features;
}

export function gmlReader(_context: ReadContext, emit: Emit): DocumentReader {
  return {
    take: () => false,
    end(root) {
      for (const feature of featuresOf(root)) emit(() => feature);
    },
  };
}

export function readGMLFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "gml", reader: gmlReader }, text, options);
}
