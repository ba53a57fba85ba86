// Geometries from flat lists of X, Y and Z, in which a missing Z is NaN.
import {
  CoordinateSequence,
  type Geometry,
  GeometryCollection,
  LinearRing,
  LineString,
  MultiLineString,
  MultiPoint,
  MultiPolygon,
  Point,
  Polygon,
} from "@planimeter/core";
import { checkRing, convertSequence } from "@planimeter/core/internal";
import { buildAt, fault, type XMLElement } from "./element.js";

export const WGS84 = 4326;

/** X, Y and Z from a list with `dimension` numbers to a position. */
export function triplesOf(element: XMLElement, numbers: readonly number[], dimension: number): number[] {
  if (numbers.length % dimension !== 0) {
    throw fault(element, `expected a multiple of ${dimension} numbers in <${element.tag}>, found ${numbers.length}`);
  }
  const xyz: number[] = [];
  for (let at = 0; at < numbers.length; at += dimension) {
    xyz.push(numbers[at], numbers[at + 1], dimension > 2 ? numbers[at + 2] : Number.NaN);
  }
  return xyz;
}

/** Exchanges X and Y in place. */
export function swapAxes(xyz: number[]): number[] {
  for (let at = 0; at < xyz.length; at += 3) [xyz[at], xyz[at + 1]] = [xyz[at + 1], xyz[at]];
  return xyz;
}

function sequenceOf(xyz: readonly number[]): CoordinateSequence {
  const hasZ = xyz.some((value, at) => at % 3 === 2 && !Number.isNaN(value));
  return convertSequence(new CoordinateSequence(xyz, "XYZ"), hasZ ? "XYZ" : "XY");
}

export function pointOf(element: XMLElement, xyz: readonly number[], srid: number): Point {
  if (xyz.length === 0) return Point.empty("XY", srid);
  if (xyz.length > 3) throw fault(element, `expected one position in <${element.tag}>, found ${xyz.length / 3}`);
  return new Point(xyz[0], xyz[1], xyz[2], undefined, undefined, srid);
}

export function lineOf(element: XMLElement, xyz: readonly number[], srid: number): LineString {
  return buildAt(element, () => new LineString(sequenceOf(xyz), srid));
}

/** An open ring is closed if the reader was asked to, and is otherwise refused. */
export function ringOf(element: XMLElement, xyz: readonly number[]): CoordinateSequence {
  const isOpen = xyz.length >= 3 * 3 && (xyz[0] !== xyz.at(-3) || xyz[1] !== xyz.at(-2));
  if (isOpen && !element.source.closeRings) {
    const ends = `it starts at (${xyz[0]} ${xyz[1]}) and ends at (${xyz.at(-3)} ${xyz.at(-2)})`;
    throw fault(element, `a ring must be closed, but ${ends}: closeRings closes it`, "RING_NOT_CLOSED");
  }
  return buildAt(element, () => checkRing(sequenceOf(isOpen ? xyz.concat(xyz.slice(0, 3)) : xyz)));
}

export function linearRingOf(element: XMLElement, xyz: readonly number[], srid: number): LinearRing {
  return new LinearRing(ringOf(element, xyz), srid);
}

/** A polygon's rings, shell first. It has one shell, unless it has no rings at all. */
export function shellAndHoles(
  element: XMLElement,
  shells: CoordinateSequence[],
  holes: CoordinateSequence[],
): CoordinateSequence[] {
  if (shells.length === 1 || shells.length + holes.length === 0) return shells.concat(holes);
  throw fault(element, `expected one outer ring in <${element.tag}>, found ${shells.length}`);
}

export function polygonOf(element: XMLElement, rings: readonly CoordinateSequence[], srid: number): Polygon {
  return buildAt(element, () => new Polygon(rings, "XY", srid));
}

/** The rectangle between a lower and an upper corner. Z is not kept. */
export function boxOf(element: XMLElement, xyz: readonly number[], srid: number): Polygon {
  if (xyz.length !== 6) throw fault(element, `expected 2 corners in <${element.tag}>, found ${xyz.length / 3}`);
  const [west, south, , east, north] = xyz;
  const rectangle = [west, south, east, south, east, north, west, north, west, south];
  return polygonOf(element, [new CoordinateSequence(rectangle, "XY")], srid);
}

/** A multi-geometry where the members are of one simple type, and otherwise a GeometryCollection. */
export function groupOf(element: XMLElement, members: readonly Geometry[], srid: number): Geometry {
  const type = members.every((member) => member.type === members[0].type) ? members[0]?.type : undefined;
  return buildAt(element, () => {
    if (type === "Point") return new MultiPoint(members as Point[], "XY", srid);
    if (type === "LineString") return new MultiLineString(members as LineString[], "XY", srid);
    if (type === "Polygon") return new MultiPolygon(members as Polygon[], "XY", srid);
    return new GeometryCollection(members, "XY", srid);
  });
}

/** The geometry of a feature that lists any number of them. */
export function oneGeometryOf(element: XMLElement, members: readonly Geometry[]): Geometry | null {
  return members.length > 1 ? groupOf(element, members, 0) : (members[0] ?? null);
}
