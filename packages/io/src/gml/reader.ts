// A document, feature by feature.
import { describe } from "@planimeter/core/internal";
import { bareFeature, type Feature } from "../common/feature.js";
import type { ParseOptions } from "../common/read-context.js";
import type { DocumentContext, DocumentReader, Emit } from "../xml/codec.js";
import { attribute, fault, unexpectedElement, type XMLElement } from "../xml/element.js";
import { readDocument } from "../xml/read-document.js";
import { readFeature, referenceOfBounds, referenceWithin } from "./feature-reader.js";
import { depthOfGeometry, isBounds } from "./find-geometries.js";
import { isGMLGeometry } from "./geometry-names.js";
import { readGMLGeometry } from "./geometry-reader.js";
import type { Reference } from "./srs.js";
import { earlierWrappers, isMember, Structure, wrappedFeature } from "./structure.js";

/** GDAL and Planimeter 0.1.0 state the dimension only where it is 3, even in a system of three axes. */
const FLAT_UNLESS_STATED = ["http://ogr.maptools.org/", "urn:planimeter:properties"];

function referenceOfDocument(root: XMLElement): Reference {
  const unknown = { srid: 0, isNorthFirst: false };
  if (root.name === "citymodel") return { ...unknown, likelyDimension: 3 };
  const isFlat = [...(root.attributes?.values() ?? [])].some((value) => FLAT_UNLESS_STATED.includes(value));
  return isFlat ? { ...unknown, likelyDimension: 2 } : unknown;
}

/** A member with no feature in it, but a link to one or text. */
function faultOfMember(member: XMLElement): Error | undefined {
  const link = attribute(member, "href");
  if (link === undefined)
    return /\S/.test(member.text) ? fault(member, `expected a feature in <${member.tag}>, found text`) : undefined;
  return fault(
    member,
    `expected a feature, found a link to ${describe(link)}, which is not followed`,
    "UNSUPPORTED_TYPE",
  );
}

/** `lateBounds` are those that an earlier reading found after the features. */
export function gmlReader({ onLoss, readAgain }: DocumentContext, emit: Emit, lateBounds?: XMLElement): DocumentReader {
  const structure = new Structure();
  const references = new WeakMap<XMLElement, Reference>();
  let lacksSystem = false;

  /** The reference in force inside the last of the ancestors, as it was at its first feature. */
  function referenceInside(ancestors: readonly XMLElement[]): Reference {
    const parent = ancestors[ancestors.length - 1];
    let reference = references.get(parent);
    if (reference) return reference;
    const outer = ancestors.length > 1 ? referenceInside(ancestors.slice(0, -1)) : referenceOfDocument(parent);
    reference = referenceWithin(parent, ancestors.length === 1 ? referenceOfBounds(lateBounds, outer) : outer);
    references.set(parent, reference);
    return reference;
  }

  function emitFeature(element: XMLElement, ancestors: readonly XMLElement[]): void {
    const reference = ancestors.length > 0 ? referenceInside(ancestors) : referenceOfDocument(element);
    structure.noteFeature(element, ancestors);
    emit(() => {
      const feature = readFeature(element, reference, onLoss);
      lacksSystem ||= feature.geometry?.srid === 0;
      return feature;
    });
  }

  /** A feature may be the first sign that the elements of its kind just before it were features too. */
  function emitWithEarlier(element: XMLElement, ancestors: readonly XMLElement[]): void {
    const [root, wrapper] = ancestors;
    if (ancestors.length === 2 && !structure.isCollection(root)) {
      for (const earlier of earlierWrappers(root, wrapper))
        for (const feature of earlier.children.splice(0)) emitFeature(feature, [root, earlier]);
    }
    const { children } = ancestors[ancestors.length - 1];
    let first = children.length;
    while (children[first - 1]?.tag === element.tag) first--;
    for (const feature of [...children.splice(first), element]) emitFeature(feature, ancestors);
  }

  function leaveOut(part: XMLElement): void {
    if (part.children.length > 0 || /\S/.test(part.text)) onLoss(`the <${part.tag}> of a GML collection is not read`);
  }

  function takeLateBounds(bounds: XMLElement, isOfRoot: boolean): void {
    if (!lacksSystem || !attribute(bounds.children[0], "srsname") || (lateBounds && isOfRoot)) return;
    if (readAgain && isOfRoot) readAgain((context, emitAgain) => gmlReader(context, emitAgain, bounds));
    else onLoss("a GML collection states its srsName after its features, which were read without it");
  }

  /** What is left of a collection once its features are gone may have a geometry of its own. */
  function finishCollection(collection: XMLElement, ancestors: readonly XMLElement[]): void {
    if (depthOfGeometry(collection) > 0) emitFeature(collection, ancestors);
    else for (const part of collection.children) if (!isBounds(part)) leaveOut(part);
  }

  function finishEmptyMember(member: XMLElement): void {
    const error = faultOfMember(member);
    if (!error) return;
    emit(() => {
      throw error;
    });
  }

  function take(element: XMLElement, ancestors: readonly XMLElement[]): boolean {
    const parentRole = structure.roleOfParent(element, ancestors);
    if (parentRole === "feature") return false;
    const parent = ancestors[ancestors.length - 1];
    if (structure.isCollection(element)) finishCollection(element, ancestors);
    else if (parentRole === "collection" && isMember(element)) finishEmptyMember(element);
    else if (structure.isFeature(element, ancestors, parentRole)) emitWithEarlier(element, ancestors);
    // The first bounds stay, to give their srsName to the features that follow.
    else if (parentRole !== "collection" || (isBounds(element) && !structure.heldFeatures(parent))) return false;
    else if (isBounds(element)) takeLateBounds(element, ancestors.length === 1);
    else leaveOut(element);
    return true;
  }

  function end(root: XMLElement): void {
    const wrapped = structure.isCollection(root) || isGMLGeometry(root) ? undefined : wrappedFeature(root);
    if (wrapped) {
      root.children.find(({ children }) => children[0] === wrapped)?.children.pop();
      emitFeature(wrapped, [root]);
    }
    if (structure.isCollection(root)) finishCollection(root, []);
    else if (isGMLGeometry(root)) emit(() => bareFeature(readGMLGeometry(root, referenceOfDocument(root))));
    else if (depthOfGeometry(root) > 0) emitFeature(root, []);
    else throw unexpectedElement(root, "a GML geometry, feature or feature collection");
  }

  return { take, end };
}

/** The features of a collection, or a lone feature or geometry. */
export function readGMLFeatures(text: string, options?: ParseOptions): Feature[] {
  return readDocument({ format: "gml", reader: gmlReader }, text, options);
}
