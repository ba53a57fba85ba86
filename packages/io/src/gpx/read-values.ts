// What a waypoint, a route, a track or one of their points says, beside where it is.
import type { Feature } from "../common/feature.js";
import type { GPXDetails } from "../common/gpx-details.js";
import type { LossReporter } from "../common/losses.js";
import { attribute, child, childrenNamed, contentOf, type XMLElement } from "../xml/element.js";
import { PropertyList, propertyName, propertyValue } from "../xml/read-properties.js";
import type { Prefixes } from "./prefixes.js";

/** The elements that are read as geometry, or by other means. */
const NOT_A_VALUE = /^(?:ele|link|extensions|wpt|rtept|trkpt|rte|trk|trkseg)$/;

/** Where there are several links, their texts and types are lists that match theirs. */
function addLinks(properties: PropertyList, links: readonly XMLElement[]): void {
  for (const link of links) properties.add("link", attribute(link, "href") ?? link.text);
  for (const [name, tag] of [
    ["linkText", "text"],
    ["linkType", "type"],
  ]) {
    const values = links.map((link) => child(link, tag)?.text ?? null);
    if (values.some((value) => value !== null)) for (const value of values) properties.add(name, value);
  }
}

function addField(properties: PropertyList, part: XMLElement): void {
  if (part.name === "desc") properties.add("description", contentOf(part));
  else if (part.name === "name") properties.add("name", contentOf(part));
  else if (part.name === "time") properties.add("time", part.text.trim());
  else if (!NOT_A_VALUE.test(part.name)) properties.addElement(part);
}

/** The values of GPX's own elements in a record or a point. */
export function fieldsOf(parts: readonly XMLElement[]): PropertyList {
  const properties = new PropertyList();
  for (const part of parts) addField(properties, part);
  const links = parts.filter(({ name }) => name === "link");
  if (links.length > 0) addLinks(properties, links);
  return properties;
}

export function hasAttributes({ attributes }: XMLElement): boolean {
  for (const name of attributes?.keys() ?? []) if (!/^(?:xmlns|nil$)/.test(name)) return true;
  return false;
}

export function reportAttributes(extension: XMLElement, onLoss: LossReporter): void {
  if (hasAttributes(extension)) onLoss(`the attributes of the GPX extension <${extension.tag}> are not read`);
  if (!/\S/.test(extension.text)) for (const part of extension.children) reportAttributes(part, onLoss);
}

/** The properties of the last element of `scope`, and the tags of those that are extensions. */
export function readValues(
  scope: readonly XMLElement[],
  prefixes: Prefixes,
  onLoss: LossReporter,
): { properties: PropertyList; tags: Map<string, string> } {
  const record = scope[scope.length - 1];
  const properties = fieldsOf(record.children);
  const tags = new Map<string, string>();
  const fields = properties.toObject();
  for (const extensions of childrenNamed(record, "extensions")) {
    for (const extension of extensions.children) {
      const tag = prefixes.tagOf([...scope, extensions, extension]);
      const own = propertyName(extension);
      // An extension that shares a name with one of GPX's own elements, or with another extension, keeps its prefix.
      const name = tag && (Object.hasOwn(fields, own) || (tags.get(own) ?? tag) !== tag) ? tag : own;
      properties.add(name, propertyValue(extension));
      if (tag) tags.set(name, tag);
      reportAttributes(extension, onLoss);
    }
  }
  return { properties, tags };
}

/** The feature, with a `gpx` member if the writer would need one to write it as it was. */
export function withDetails(
  feature: Feature,
  record: XMLElement,
  prefixes: Prefixes,
  tags: ReadonlyMap<string, string>,
  paths: ReadonlyMap<string, string> = new Map(),
): Feature {
  const gpx: GPXDetails = {};
  if (record.name === "rte") gpx.kind = "route";
  if (tags.size > 0) gpx.extensions = Object.fromEntries(tags);
  if (paths.size > 0) gpx.pointExtensions = Object.fromEntries(paths);
  if (tags.size + paths.size > 0) gpx.namespaces = prefixes.namespacesOf([...tags.values(), ...paths.values()]);
  return Object.keys(gpx).length > 0 ? { ...feature, gpx } : feature;
}
