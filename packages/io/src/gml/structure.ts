// Which elements of a document are features. Each application schema has its own names for them and for what holds
// them, so this goes by GML's pattern: objects, which may have ids, alternate with properties, which have none.
import { attribute, type XMLElement } from "../xml/element.js";
import { depthOfGeometry, hasGMLPrefix, isBounds, isSurelyGeometry } from "./find-geometries.js";
import { isGMLGeometry } from "./geometry-names.js";

/**
 * What an open element is. A collection holds members or features, and a member holds features. A candidate may prove
 * to be either, or be a feature itself. A feature is never searched for others, but other content is.
 */
type Role = "collection" | "member" | "candidate" | "feature" | "other";

const COLLECTION = /featurecollection$|^(?:citymodel|spatialdataset|msgmloutput|tuple)$/;
const STANDARD_MEMBER = /^(?:featuremembers?|members?|cityobjectmember|additionalobjects)$/;
/** Children of a collection that describe it, though they may hold ids or geometries. */
const ABOUT_COLLECTION = /^(?:boundedby|metadataproperty|appearancemember|queryextent|schema)$/;
/** Names that say that a root is no feature, whatever comes first in it. */
const DOCUMENT = /(?:collection|dataset|message)$/;

export function idOf(element: XMLElement): string | undefined {
  return attribute(element, "id") ?? attribute(element, "fid");
}

/** Whether any GML object may start with this child, so that it says nothing of what its parent is. */
function isHeading(element: XMLElement): boolean {
  return isBounds(element) || (hasGMLPrefix(element) && /^(?:name|description|identifier|metadata)/.test(element.name));
}

export function isMember(element: XMLElement): boolean {
  const { name } = element;
  if (STANDARD_MEMBER.test(name)) return true;
  return /members?$/.test(name) && !ABOUT_COLLECTION.test(name) && idOf(element) === undefined;
}

/** A feature has its geometry an even number of levels down, and a property has it at an odd number. */
function hasShapeOfFeature(element: XMLElement): boolean {
  const depth = depthOfGeometry(element);
  return depth > 1 && (depth % 2 === 0 || idOf(element) !== undefined);
}

/** In what looked like a lone feature, another shows itself by having an id or by being repeated. */
function standsOut(element: XMLElement, ancestors: readonly XMLElement[]): boolean {
  const [root] = ancestors;
  const hasId = idOf(element) !== undefined;
  const isTelling =
    ancestors.length === 1 ? hasId || root.children.at(-1)?.tag === element.tag : hasId && idOf(root) === undefined;
  return isTelling && hasShapeOfFeature(element);
}

/** What is known of one document, which grows as its features are found. */
export class Structure {
  /** The elements in which a feature has been found. */
  readonly #holders = new WeakSet<XMLElement>();
  readonly #featureTags = new Set<string>();

  /** Whether an element is known to hold features, or would if it were not empty. */
  isCollection(element: XMLElement): boolean {
    return this.#holders.has(element) || COLLECTION.test(element.name);
  }

  heldFeatures(element: XMLElement): boolean {
    return this.#holders.has(element);
  }

  noteFeature({ tag }: XMLElement, ancestors: readonly XMLElement[]): void {
    this.#featureTags.add(tag);
    for (const ancestor of ancestors) this.#holders.add(ancestor);
  }

  /** The role of the parent of an element that has just closed. */
  roleOfParent(element: XMLElement, ancestors: readonly XMLElement[]): Role {
    let role = this.#roleOfRoot(ancestors[0]);
    for (let i = 1; i < ancestors.length && role !== "feature"; i++) {
      role = this.#roleOf(ancestors[i], role, ancestors[i + 1] ?? element, i === 1);
    }
    return role;
  }

  /** Whether a closed element is a feature, or a geometry that stands for one. */
  isFeature(element: XMLElement, ancestors: readonly XMLElement[], parentRole: Exclude<Role, "feature">): boolean {
    if (parentRole === "member") return true;
    if (ABOUT_COLLECTION.test(element.name) || isHeading(element) || element.children.length === 0) return false;
    if (isSurelyGeometry(element)) return parentRole === "collection";
    if (parentRole === "other") return standsOut(element, ancestors);
    if (this.#featureTags.has(element.tag) || element.children.some(isBounds)) return true;
    if (parentRole === "collection") return idOf(element) !== undefined || depthOfGeometry(element) > 0;
    // With no id, it may be a mere wrapper in a property of a lone feature.
    const [root] = ancestors;
    const mayBeLone = !this.isCollection(root) && (idOf(root) !== undefined || element.children.length === 1);
    return (!mayBeLone || idOf(element) !== undefined) && hasShapeOfFeature(element);
  }

  #roleOfRoot(root: XMLElement): Role {
    if (this.isCollection(root)) return "collection";
    if (isGMLGeometry(root)) return "feature";
    return DOCUMENT.test(root.name) || root.children.every(isHeading) ? "candidate" : "other";
  }

  /** `next` is the child that leads to the element in question. */
  #roleOf(element: XMLElement, parentRole: Role, next: XMLElement, isInRoot: boolean): Role {
    const { name, children } = element;
    if (isGMLGeometry(element) && hasGMLPrefix(element)) return "feature";
    if (parentRole === "member") {
      const hasMembers = /^featuremembers?$/.test(next.name) && next.tag.startsWith("gml:");
      return hasMembers || this.isCollection(element) ? "collection" : "feature";
    }
    const isInCollection =
      parentRole === "collection" || (isInRoot && parentRole === "candidate" && idOf(next) !== undefined);
    if (isInCollection ? isMember(element) : isInRoot && STANDARD_MEMBER.test(name)) return "member";
    if (this.isCollection(element)) return "collection";
    if (ABOUT_COLLECTION.test(name) || idOf(element) !== undefined) return "feature";
    const mayHold = parentRole === "collection" || (parentRole === "candidate" && isInRoot);
    return mayHold && children.every(isHeading) ? "candidate" : "other";
  }
}
