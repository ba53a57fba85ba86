// One feature, from its element.
import type { Geometry } from "@planimeter/core";
import { bareFeature, type Feature } from "../common/feature.js";
import type { LossReporter } from "../common/losses.js";
import { attribute, child, type XMLElement } from "../xml/element.js";
import { decodeName } from "../xml/names.js";
import { PropertyList, propertyName } from "../xml/read-properties.js";
import { findGeometries, isBounds, isGeometryValue, isSurelyGeometry } from "./find-geometries.js";
import { readGMLGeometry } from "./geometry-reader.js";
import { type Reference, referenceOf } from "./srs.js";
import { idOf } from "./structure.js";

/** Attributes that are read, or that are XML's own machinery. */
const NO_DATA = /^(?:xmlns(?::.*)?|nil|type|schemalocation|owns)$/;

/** The srsName of an element's bounds holds for the geometries in it that state none. */
export function referenceWithin(element: XMLElement, outer: Reference): Reference {
  return referenceOfBounds(element.children.find(isBounds), outer);
}

/** Bounds of three dimensions suggest as many in the geometries. */
export function referenceOfBounds(bounds: XMLElement | undefined, outer: Reference): Reference {
  const box = bounds?.children[0];
  if (!box) return outer;
  const srsName = attribute(box, "srsname");
  const reference = srsName ? { ...outer, ...referenceOf(srsName) } : outer;
  return attribute(box, "srsdimension")?.trim() === "3" ? { ...reference, hasThreeAxes: true } : reference;
}

/** A writer that gives a feature's corners two numbers in a system of three axes does the same with its positions. */
function referenceOfFeature(feature: XMLElement, outer: Reference): Reference {
  const reference = referenceWithin(feature, outer);
  const corner = feature.children.find(isBounds)?.children[0].children[0];
  const isFlat = corner?.name === "lowercorner" && corner.text.trim().split(/\s+/).length === 2;
  return isFlat ? { ...reference, likelyDimension: reference.likelyDimension ?? 2 } : reference;
}

function reportAttributes(element: XMLElement, onLoss: LossReporter, read: readonly string[]): void {
  for (const name of element.attributes?.keys() ?? []) {
    if (!NO_DATA.test(name) && !read.includes(name)) onLoss(`the GML attribute "${name}" is not read`);
  }
}

function addProperty(properties: PropertyList, element: XMLElement, onLoss: LossReporter): void {
  const report = (part: XMLElement): void => {
    reportAttributes(part, onLoss, part.children.length === 0 && part.text === "" ? ["href"] : []);
    if (!/\S/.test(part.text)) part.children.forEach(report);
  };
  // CityGML's generic attributes are all called stringAttribute or the like, and have their own names inside.
  const name = element.name.endsWith("attribute") ? attribute(element, "name") : undefined;
  const value = name === undefined ? undefined : child(element, "value");
  if (name !== undefined && value) properties.add(name, value.text);
  else properties.addElement(element);
  report(value ?? element);
}

/** What a property holds beside its geometries, if anything. */
function withoutGeometries(element: XMLElement): XMLElement[] {
  if (element.children.length === 0) return [element];
  const children = element.children
    .filter((part) => !isGeometryValue(part) && !isBounds(part))
    .flatMap(withoutGeometries);
  return children.length === 0 ? [] : [{ ...element, children, text: "" }];
}

function readContent(element: XMLElement, reference: Reference, onLoss: LossReporter): Feature {
  const properties = new PropertyList();
  let geometry: Geometry | null = null;
  reportAttributes(element, onLoss, ["id", "fid"]);
  for (const property of element.children) {
    if (isBounds(property)) continue;
    const isBare = isSurelyGeometry(property);
    const shapes = (isBare ? [property] : findGeometries(property)).map((shape) => readGMLGeometry(shape, reference));
    if (!geometry) geometry = shapes.shift() ?? null;
    for (const shape of shapes)
      properties.add(propertyName(property), `${shape.srid ? `SRID=${shape.srid};` : ""}${shape}`);
    const [rest] = isBare ? [] : findGeometries(property).length > 0 ? withoutGeometries(property) : [property];
    if (rest && shapes.length === 0) addProperty(properties, rest, onLoss);
    else if (rest) onLoss(`of the GML property <${property.tag}>, only the geometries are read`);
  }
  return { geometry, properties: properties.toObject() };
}

/** A feature, or a geometry that stands for one. Its first geometry is its own, and the rest become properties. */
export function readFeature(element: XMLElement, outer: Reference, onLoss: LossReporter): Feature {
  const feature = isSurelyGeometry(element)
    ? bareFeature(readGMLGeometry(element, outer))
    : readContent(element, referenceOfFeature(element, outer), onLoss);
  const id = idOf(element);
  return id === undefined ? feature : { ...feature, id: decodeName(id) };
}
