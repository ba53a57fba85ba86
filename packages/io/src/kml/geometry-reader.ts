import type { CoordinateSequence, Geometry } from "@planimeter/core";
import { checkNoText, childrenNamed, fault, soleChild, unexpectedElement, type XMLElement } from "../xml/element.js";
import { numberOf, numbersOf, tuplesOf } from "../xml/numbers.js";
import { groupOf, linearRingOf, lineOf, pointOf, polygonOf, ringOf, shellAndHoles, WGS84 } from "../xml/shapes.js";
import { GEOMETRY_NAME } from "./geometry-names.js";

/** The time of each vertex read so far, or null where it has none. */
export type Times = (string | null)[];

/** The children of a geometry that say only how to draw it. */
const DISPLAY = /^(?:extrude|tessellate|altitudemode|altitudeoffset|draworder|interpolate)$|extension/;

/** The children that matter. One that is unknown is refused, since it may hold the coordinates. */
function partsOf(element: XMLElement, known: RegExp, expected: string): XMLElement[] {
  checkNoText(element);
  const parts = element.children.filter(({ name }) => !DISPLAY.test(name));
  const unknown = parts.find(({ name }) => !known.test(name));
  if (unknown) throw unexpectedElement(unknown, `${expected} in <${element.tag}>`);
  return parts;
}

function coordinatesOf(element: XMLElement): number[] {
  const coordinates = soleChild(element, "coordinates");
  if (coordinates) return tuplesOf(coordinates);
  partsOf(element, /^coordinates$/, "<coordinates>");
  return [];
}

function polygonRings(element: XMLElement): CoordinateSequence[] {
  const boundaries = partsOf(element, /^(?:outer|inner)boundaryis$/, "a boundary");
  const ringsIn = (boundary: XMLElement): CoordinateSequence[] =>
    partsOf(boundary, /^linearring$/, "<LinearRing>").map((ring) => ringOf(ring, coordinatesOf(ring)));
  const shells = boundaries.filter(({ name }) => name === "outerboundaryis").flatMap(ringsIn);
  const holes = boundaries.filter(({ name }) => name === "innerboundaryis").flatMap(ringsIn);
  return shellAndHoles(element, shells, holes);
}

function modelLocation(model: XMLElement): number[] {
  const location = soleChild(model, "location");
  if (!location) return [];
  return ["longitude", "latitude", "altitude"].map((name) => {
    const ordinate = soleChild(location, name);
    if (!ordinate && name !== "altitude") throw fault(location, `expected <${name}> in <${location.tag}>, found none`);
    return ordinate ? numberOf(ordinate) : Number.NaN;
  });
}

function readTrack(track: XMLElement, times: Times): Geometry {
  checkNoText(track);
  const whens = childrenNamed(track, "when");
  const coords = childrenNamed(track, "coord");
  if (whens.length > 0 && whens.length !== coords.length) {
    throw fault(track, `expected a time for each of ${coords.length} positions, found ${whens.length}`);
  }
  const xyz: number[] = [];
  coords.forEach((coord, i) => {
    const numbers = numbersOf(coord);
    // KML marks a moment with no fix by an empty position.
    if (numbers.length === 0) return;
    if (numbers.length < 2 || numbers.length > 3)
      throw fault(coord, `expected 2 or 3 numbers, found ${numbers.length}`);
    xyz.push(numbers[0], numbers[1], numbers[2] ?? Number.NaN);
    times.push(whens[i]?.text.trim() || null);
  });
  return xyz.length === 3 ? pointOf(track, xyz, WGS84) : lineOf(track, xyz, WGS84);
}

function readUntimed(element: XMLElement): Geometry {
  switch (element.name) {
    case "point":
      return pointOf(element, coordinatesOf(element), WGS84);
    case "linestring":
      return lineOf(element, coordinatesOf(element), WGS84);
    case "linearring":
      return linearRingOf(element, coordinatesOf(element), WGS84);
    case "polygon":
      return polygonOf(element, polygonRings(element), WGS84);
    default:
      return pointOf(element, modelLocation(element), WGS84);
  }
}

/** Reads a geometry, and adds an entry to `times` for each of its vertices. */
export function readKMLGeometry(element: XMLElement, times: Times): Geometry {
  if (element.name === "track") return readTrack(element, times);
  if (element.name.startsWith("multi")) {
    const members = partsOf(element, GEOMETRY_NAME, "a geometry").map((member) => readKMLGeometry(member, times));
    return groupOf(element, members, WGS84);
  }
  const geometry = readUntimed(element);
  for (let i = geometry.numPoints; i > 0; i--) times.push(null);
  return geometry;
}
