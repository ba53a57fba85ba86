import type { Feature } from "../common/feature.js";
import { attribute, child, contentOf, localName, type XMLElement } from "../xml/element.js";
import { elevationOf } from "../xml/numbers.js";
import { PropertyList } from "../xml/read-properties.js";
import { oneGeometryOf } from "../xml/shapes.js";
import { isGeoRSSGeometry } from "./geometry-names.js";
import { basicGeoPoint, readGeoRSSGeometries } from "./geometry-reader.js";

/** The elements of RSS and Atom that take the names that the other formats give them. */
const RENAMED: Readonly<Record<string, string>> = {
  title: "name",
  description: "description",
  summary: "description",
  pubdate: "time",
  updated: "time",
};

export function readEntry(entry: XMLElement, parts: readonly XMLElement[]): Feature {
  // The prefix tells the elements of RSS and Atom from extensions of the same name.
  const ownPrefix = entry.tag.slice(0, entry.tag.indexOf(":") + 1);
  const elev = child(entry, "elev");
  const shapes = parts.filter(isGeoRSSGeometry);
  const usesElevation =
    elev !== undefined && shapes.some(({ name, children }) => name === "point" && children.length === 0);
  const geometries = shapes.flatMap((shape) =>
    readGeoRSSGeometries(shape, usesElevation ? elevationOf(elev) : Number.NaN),
  );
  // Feeds often give the same place in both vocabularies.
  const basic = geometries.length === 0 ? basicGeoPoint(entry) : undefined;
  const properties = new PropertyList();
  const names = new Set(parts.map(({ tag }) => localName(tag)));
  let id: string | undefined;
  for (const part of parts) {
    const { name, tag } = part;
    if (isGeoRSSGeometry(part) || (usesElevation && part === elev) || (basic && /^(?:lat|long?|alt)$/.test(name)))
      continue;
    const isOwn = tag.length === ownPrefix.length + name.length && tag.startsWith(ownPrefix);
    if (isOwn && (name === "id" || name === "guid")) id = part.text;
    else if (isOwn && Object.hasOwn(RENAMED, name)) {
      // An extension that has the common name keeps it.
      properties.add(names.has(RENAMED[name]) ? localName(tag) : RENAMED[name], contentOf(part));
    } else if (isOwn && name === "content") properties.add(name, contentOf(part));
    else if (isOwn && name === "category") properties.add(name, attribute(part, "term") ?? part.text);
    else properties.addElement(part);
  }
  const feature = { geometry: basic ?? oneGeometryOf(entry, geometries), properties: properties.toObject() };
  return id === undefined ? feature : { ...feature, id };
}
