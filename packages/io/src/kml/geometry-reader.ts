import type { CoordinateSequence, Geometry } from "@planimeter/core";
import type { KMLElements } from "../common/kml-details.js";
import type { LossReporter } from "../common/losses.js";
import { checkNoText, child, fault, soleChild, unexpectedElement, type XMLElement } from "../xml/element.js";
import { elevationOf, numberOf, tuplesOf } from "../xml/numbers.js";
import type { PropertyList } from "../xml/read-properties.js";
import { groupOf, linearRingOf, lineOf, pointOf, polygonOf, ringOf, shellAndHoles, WGS84 } from "../xml/shapes.js";
import { positionsOfRun } from "./comma-run.js";
import type { Surroundings } from "./containers.js";
import { GEOMETRY_NAME } from "./geometry-names.js";
import { addElement } from "./read-elements.js";
import { readTrack, VertexValues } from "./track-reader.js";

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

function coordinatesOf(element: XMLElement, onLoss: LossReporter): number[] {
  const coordinates = soleChild(element, "coordinates");
  if (coordinates) return positionsOfRun(coordinates, onLoss) ?? tuplesOf(coordinates);
  partsOf(element, /^coordinates$/, "<coordinates>");
  return [];
}

function polygonRings(element: XMLElement, onLoss: LossReporter): CoordinateSequence[] {
  const boundaries = partsOf(element, /^(?:outer|inner)boundaryis$/, "a boundary");
  const ringsIn = (boundary: XMLElement): CoordinateSequence[] =>
    partsOf(boundary, /^linearring$/, "<LinearRing>").map((ring) => ringOf(ring, coordinatesOf(ring, onLoss)));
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
    return ordinate ? (name === "altitude" ? elevationOf : numberOf)(ordinate) : Number.NaN;
  });
}

function readUntimed(element: XMLElement, onLoss: LossReporter): Geometry {
  switch (element.name) {
    case "point":
      return pointOf(element, coordinatesOf(element, onLoss), WGS84);
    case "linestring":
      return lineOf(element, coordinatesOf(element, onLoss), WGS84);
    case "linearring":
      return linearRingOf(element, coordinatesOf(element, onLoss), WGS84);
    case "polygon":
      return polygonOf(element, polygonRings(element, onLoss), WGS84);
    default:
      return pointOf(element, modelLocation(element), WGS84);
  }
}

/** Reads the geometries of one placemark, and gathers what they hold beside positions. */
export class GeometryReader {
  readonly vertices: VertexValues = new VertexValues();
  /** The altitude mode and the like of each point, line and polygon in turn. */
  readonly parts: KMLElements[] = [];
  readonly #properties: PropertyList;
  readonly #file: Surroundings;

  constructor(properties: PropertyList, file: Surroundings) {
    this.#properties = properties;
    this.#file = file;
  }

  read(element: XMLElement, inherited: KMLElements = {}): Geometry {
    const { name, children } = element;
    const { onLoss } = this.#file;
    const own: KMLElements = {};
    for (const part of children) if (DISPLAY.test(part.name)) addElement("Geometry", own, part, onLoss);
    const modes = { ...inherited, ...own };
    if (name.startsWith("multi")) {
      const members = partsOf(element, GEOMETRY_NAME, "a geometry").map((member) => this.read(member, modes));
      return groupOf(element, members, WGS84);
    }
    if (name === "model" || child(element, "model")) onLoss("of a 3D model in KML, only the position is read");
    const geometry =
      name === "track" ? readTrack(element, this.vertices, this.#properties, this.#file) : readUntimed(element, onLoss);
    this.vertices.count += geometry.numPoints;
    this.parts.push(modes);
    return geometry;
  }
}
