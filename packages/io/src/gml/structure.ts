// Which elements of a document are features. Each application schema has its own names for them and for what holds
// them, so this goes by GML's pattern: objects, which may have ids, alternate with properties, which have none.
import { attribute, type XMLElement } from "../xml/element.js";
import { depthOfGeometry, hasGMLPrefix, isBounds, isGeometryValue, isSurelyGeometry } from "./find-geometries.js";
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

/** The object that a property holds, if that is all it holds and it has the shape of a feature. */
function featureIn({ children }: XMLElement): XMLElement | undefined {
  return children.length === 1 && hasShapeOfFeature(children[0]) ? children[0] : undefined;
}

/** The one feature that a root does no more than wrap. */
export function wrappedFeature(root: XMLElement): XMLElement | undefined {
  const [first, ...others] = root.children.filter((part) => !isHeading(part));
  const feature = first && others.length === 0 ? featureIn(first) : undefined;
  if (!feature || idOf(feature) !== undefined) return feature;
  const isBare = idOf(root) === undefined && root.children.every((part) => part === first || isBounds(part));
  return isBare && feature.children.length > 1 ? feature : undefined;
}

/**
 * An object in a property of a root that may be a lone feature. It belongs to that feature, unless the property is
 * called a member or there are others like it.
 */
function isAmongFeatures(element: XMLElement, root: XMLElement, wrapper: XMLElement): boolean {
  if (!hasShapeOfFeature(element) && !element.children.some(isBounds)) return false;
  const hasId = idOf(element) !== undefined;
  if (isMember(wrapper)) return true;
  if (idOf(root) !== undefined && !(hasId && root.children.every((part) => isHeading(part) || featureIn(part))))
    return false;
  if (!hasId && root.children.some((part) => part.children.some(isGeometryValue))) return false;
  const isLike = (other: XMLElement | undefined): boolean =>
    other !== undefined && (other.tag === element.tag || (hasId && idOf(other) !== undefined));
  return (
    isLike(wrapper.children.at(-1)) || root.children.some((part) => part.tag === wrapper.tag || isLike(featureIn(part)))
  );
}

/** The children of a root that were passed over before `wrapper` showed that such elements hold features. */
export function earlierWrappers(root: XMLElement, wrapper: XMLElement): XMLElement[] {
  const holdsObjects = ({ children }: XMLElement): boolean => children.every((part) => part.children.length > 0);
  return root.children.filter(
    (part) => !ABOUT_COLLECTION.test(part.name) && (part.tag === wrapper.tag ? holdsObjects(part) : featureIn(part)),
  );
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
    const [root, wrapper] = ancestors;
    const mayBeLone = !this.isCollection(root) && !DOCUMENT.test(root.name);
    if (mayBeLone && ancestors.length === 2 && parentRole !== "collection")
      return isAmongFeatures(element, root, wrapper);
    if (parentRole === "other") return standsOut(element, ancestors);
    if (this.#featureTags.has(element.tag) || element.children.some(isBounds)) return true;
    if (parentRole === "collection") return idOf(element) !== undefined || depthOfGeometry(element) > 0;
    // With no id, it may be a mere wrapper in a property of a lone feature.
    const mayBeWrapper = !this.isCollection(root) && (idOf(root) !== undefined || element.children.length === 1);
    return (!mayBeWrapper || idOf(element) !== undefined) && hasShapeOfFeature(element);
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
