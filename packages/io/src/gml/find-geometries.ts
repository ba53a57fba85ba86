// Telling GML's geometries from an application's elements, which may be called "Point" or "Curve" too.
import type { XMLElement } from "../xml/element.js";
import { isGMLGeometry } from "./geometry-names.js";

/** What only a geometry has for a child. */
const PART = /^(?:pos|poslist|coordinates|coord|exterior|interior|segments)$|(?:corner|boundaryis|patches|members?)$/;

/** Whether an element has GML's usual prefix, or one such as `gml32`. */
export function hasGMLPrefix({ tag }: XMLElement): boolean {
  return /^gml\d*:/i.test(tag);
}

/** Whether an element is a geometry, in a place where a feature or a property could stand. */
export function isSurelyGeometry(element: XMLElement): boolean {
  if (!isGMLGeometry(element)) return false;
  const prefix = prefixOf(element);
  // A geometry is in one namespace throughout, and a feature changes to GML's where its geometry starts.
  const isPart = (part: XMLElement): boolean =>
    PART.test(part.name) && [part, ...part.children].every((inner) => prefixOf(inner) === prefix);
  return hasGMLPrefix(element) || (element.children.length > 0 && element.children.every(isPart));
}

function prefixOf({ tag }: XMLElement): string {
  return tag.slice(0, tag.indexOf(":") + 1);
}

/** Whether an element inside a property is a geometry. Plain text is never one, and nor is a wrapper round one. */
export function isGeometryValue(element: XMLElement): boolean {
  if (!isGMLGeometry(element)) return false;
  return hasGMLPrefix(element) || !(/\S/.test(element.text) || element.children.some(isGMLGeometry));
}

/** Whether an element gives the bounds of its parent. CityGML uses the same name for a building's walls. */
export function isBounds({ name, children }: XMLElement): boolean {
  return name === "boundedby" && /^(?:envelope|box|null)/.test(children[0]?.name ?? "");
}

/** Every geometry below an element, which some schemas put several levels down. */
export function findGeometries(element: XMLElement, found: XMLElement[] = []): XMLElement[] {
  for (const part of element.children) {
    if (isGeometryValue(part)) found.push(part);
    else if (!isBounds(part)) findGeometries(part, found);
  }
  return found;
}

/** How many levels down the first geometry is: 1 for a child, and 0 if there is none. */
export function depthOfGeometry(element: XMLElement): number {
  for (const part of element.children) {
    if (isBounds(part)) continue;
    if (isGeometryValue(part)) return 1;
    const depth = depthOfGeometry(part);
    if (depth > 0) return depth + 1;
  }
  return 0;
}
