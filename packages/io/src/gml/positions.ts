// The ways in which GML lists positions.
import { describe } from "@planimeter/core/internal";
import { attribute, checkNoText, fault, soleChild, unexpectedElement, type XMLElement } from "../xml/element.js";
import { numberOf, numbersOf, tuplesOf } from "../xml/numbers.js";
import { swapAxes, triplesOf } from "../xml/shapes.js";
import { type Reference, referenceOf } from "./srs.js";

/** The children that any GML object may have, which say nothing of its shape. */
const METADATA = /^(?:name|description|descriptionreference|identifier|metadataproperty)$/;

/** The children of a geometry that make up its shape. */
export function partsOf(element: XMLElement): XMLElement[] {
  checkNoText(element);
  const link = attribute(element, "href");
  if (link !== undefined && element.children.length === 0) {
    throw fault(
      element,
      `expected a geometry, found a link to ${describe(link)}, which is not followed`,
      "UNSUPPORTED_TYPE",
    );
  }
  return element.children.filter(({ name }) => !METADATA.test(name));
}

export function unsupported(element: XMLElement): never {
  throw unexpectedElement(element, "a geometry of points, straight lines or flat polygons", "UNSUPPORTED_TYPE");
}

/** What the wrappers in an element hold, such as the curves in its `curveMember`s. */
export function membersOf(element: XMLElement, wrapper: RegExp, expected: string): XMLElement[] {
  return partsOf(element).flatMap((part) => {
    if (!wrapper.test(part.name)) throw unexpectedElement(part, `${expected} in <${element.tag}>`);
    return partsOf(part);
  });
}

/** The reference in force in an element: what it states, else what it inherits. */
export function referenceIn(element: XMLElement, outer: Reference): Reference {
  const srsName = attribute(element, "srsname");
  const stated = attribute(element, "srsdimension") ?? attribute(element, "dimension");
  if (!srsName && stated === undefined) return outer;
  if (stated !== undefined && !/^\s*[23]\s*$/.test(stated)) {
    throw fault(element, `expected a srsDimension of 2 or 3, found ${describe(stated)}`);
  }
  const own = srsName ? { ...outer, ...referenceOf(srsName) } : outer;
  if (own.srid !== outer.srid && outer.srid !== 0 && /^pos/.test(element.name)) {
    throw fault(element, `expected positions in SRID ${outer.srid}, found SRID ${own.srid}`, "SRID_MISMATCH");
  }
  return { ...own, dimension: stated === undefined ? outer.dimension : Number(stated) };
}

/** `<coordinates>` may choose its own separators and decimal mark. */
function coordinatesOf(element: XMLElement): number[] {
  const [decimal, cs, ts] = [
    attribute(element, "decimal") || ".",
    attribute(element, "cs") || ",",
    attribute(element, "ts") || " ",
  ];
  if (decimal === "." && cs === "," && ts === " ") return tuplesOf(element);
  const tuples = element.text.trim().split(ts === " " ? /\s+/ : ts);
  const standard = tuples.map((tuple) =>
    tuple
      .trim()
      .split(cs === " " ? /\s+/ : cs)
      .map((number) => number.replace(decimal, "."))
      .join(","),
  );
  return tuplesOf(element, standard.join(" "));
}

function coordOf(coord: XMLElement): number[] {
  const [x, y, z] = ["x", "y", "z"].map((name) => soleChild(coord, name));
  if (!x || !y) throw fault(coord, `expected <X> and <Y> in <${coord.tag}>, found ${x ? "no <Y>" : "no <X>"}`);
  return [numberOf(x), numberOf(y), z ? numberOf(z) : Number.NaN];
}

/** The dimension of a list that states none: 3 where that is to be expected, unless the numbers rule it out. */
function impliedDimension(numbers: readonly number[], reference: Reference, isRing: boolean): number {
  const { hasThreeAxes, likelyDimension = hasThreeAxes ? 3 : 2 } = reference;
  const fits = (size: number): boolean =>
    numbers.length % size === 0 &&
    numbers.length >= 2 * size &&
    (!isRing || (numbers[0] === numbers.at(-size) && numbers[1] === numbers.at(1 - size)));
  if (likelyDimension === 2) return hasThreeAxes && !fits(2) && fits(3) ? 3 : 2;
  return !fits(3) && fits(2) ? 2 : 3;
}

function listedIn(part: XMLElement, reference: Reference, isRing: boolean): number[] {
  if (part.name === "coordinates") return coordinatesOf(part);
  if (part.name === "coord") return coordOf(part);
  if (!/^(?:pos|poslist|lowercorner|uppercorner)$/.test(part.name)) throw unexpectedElement(part, "positions");
  const numbers = numbersOf(part);
  if (numbers.length === 0) return numbers;
  const count = part.name === "poslist" ? Number(attribute(part, "count") ?? Number.NaN) : 1;
  const size = Number.isNaN(count)
    ? (reference.dimension ?? impliedDimension(numbers, reference, isRing))
    : numbers.length / count;
  if (size !== 2 && size !== 3) throw fault(part, `expected 2 or 3 numbers to a position, found ${size}`);
  return triplesOf(part, numbers, size);
}

/** X, Y and Z of every position directly in a geometry, with east first. */
export function positionsIn(element: XMLElement, outer: Reference): number[] {
  const reference = referenceIn(element, outer);
  return partsOf(element).flatMap((part) => {
    if (/^point(?:property|rep)?$/.test(part.name)) return positionsIn(part, reference);
    const own = referenceIn(part, reference);
    const xyz = listedIn(part, own, element.name === "linearring");
    return own.isNorthFirst ? swapAxes(xyz) : xyz;
  });
}
