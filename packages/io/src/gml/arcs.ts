// GML's circular segments, as X, Y and Z of straight ones.
import { describe } from "@planimeter/core/internal";
import { isInMetres } from "../common/axes.js";
import { linearizeArcs, stepsIn, sweepOf, type Vertex, verticesBetween } from "../curves/arcs.js";
import { curveRefusal } from "../curves/curved-types.js";
import { attribute, buildAt, fault, soleChild, type XMLElement } from "../xml/element.js";
import { numberOf } from "../xml/numbers.js";
import { partsOf, positionsIn, referenceIn } from "./positions.js";
import type { Reference } from "./srs.js";

/** A stretch of a curve. */
export interface Piece {
  element: XMLElement;
  xyz: number[];
  /** How far its ends may be moved to meet its neighbours. It is 0 where the document gives them. */
  slack: number;
}

/** Ends that come from a radius and angles are as rough as those. This share of the radius allows for tenths of a degree. */
const END_SLACK = 1e-3;
const MEASURES = /^(?:radius|startangle|endangle)$/;

type Units = readonly [name: RegExp, size: number][];
/** In metres. A unit is named by its symbol, or by a URN that ends with that or with its EPSG code. */
const LENGTH_UNITS: Units = [
  [/^(?:m|met(?:re|er)s?|9001)$/i, 1],
  [/^(?:km|9036)$/i, 1000],
  [/^(?:ft|\[ft_i\]|9002)$/i, 0.3048],
  [/^(?:NM|\[nmi_i\]|9030)$/, 1852],
];
/** In degrees. */
const ANGLE_UNITS: Units = [
  [/^(?:deg(?:rees?)?|9102|9122)$/i, 1],
  [/^(?:rad(?:ians?)?|9101)$/i, 180 / Math.PI],
  [/^(?:gon|grad|9105)$/i, 0.9],
];

export function isArc({ name }: XMLElement): boolean {
  return /^(?:arcstring|(?:arc|circle)(?:bycenterpoint)?)$/.test(name);
}

function required(arc: XMLElement, name: string): XMLElement {
  const found = soleChild(arc, name.toLowerCase());
  if (!found) throw fault(arc, `expected <${name}> in <${arc.tag}>, found none`);
  return found;
}

function measureOf(element: XMLElement, units: Units): number {
  const uom = attribute(element, "uom");
  const size = uom ? units.find(([name]) => name.test(uom.replace(/^.*[:/#]/, "")))?.[1] : 1;
  if (size) return size * numberOf(element);
  throw fault(element, `expected a known unit in <${element.tag}>, found ${describe(uom)}`, "UNSUPPORTED_TYPE");
}

/** A radius with no unit is in that of the coordinates. */
function radiusOf(arc: XMLElement, { srid }: Reference): number {
  const element = required(arc, "radius");
  if (attribute(element, "uom") && !isInMetres(srid)) {
    const reason = `a radius with a unit is supported only in a system of metres, which SRID ${srid} is not`;
    throw fault(element, reason, "UNSUPPORTED_TYPE");
  }
  const radius = measureOf(element, LENGTH_UNITS);
  if (radius > 0) return radius;
  throw fault(element, `expected a positive radius, found ${radius}`);
}

/** In degrees, counter-clockwise from east. The arc covers the angles between them, and equal ones make a circle. */
function anglesOf(arc: XMLElement): [start: number, end: number] {
  if (arc.name === "circlebycenterpoint") return [0, 360];
  const [start, end] = ["startAngle", "endAngle"].map((name) => measureOf(required(arc, name), ANGLE_UNITS));
  if (Math.abs(end - start) > 360 * (1 + END_SLACK))
    throw fault(arc, `expected angles at most a turn apart, found ${start} and ${end} degrees`);
  return [start, start === end ? start + 360 : end];
}

function aroundCentre(arc: XMLElement, reference: Reference): Piece {
  const children = partsOf(arc).filter(({ name }) => !MEASURES.test(name));
  const centre = positionsIn({ ...arc, children }, reference);
  if (centre.length !== 3) throw fault(arc, `expected one centre in <${arc.tag}>, found ${centre.length / 3}`);
  const radius = radiusOf(arc, reference);
  const [start, end] = anglesOf(arc);
  const [least, sweep] = [Math.min(start, end), Math.abs(end - start)];
  const steps = stepsIn((sweep * Math.PI) / 180);
  const vertices = Array.from({ length: steps + 1 }, (_, i) => {
    const angle = (((least + (sweep * i) / steps) % 360) * Math.PI) / 180;
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle), centre[2]];
  });
  if (sweep === 360) vertices[steps] = vertices[0];
  return { element: arc, xyz: (start > end ? vertices.reverse() : vertices).flat(), slack: END_SLACK * radius };
}

/** A circle goes through its three points in turn, and on to the first. */
function throughPoints(circle: XMLElement, xyz: number[]): number[] {
  if (xyz.length !== 9) throw fault(circle, `expected 3 positions in <${circle.tag}>, found ${xyz.length / 3}`);
  const [a, b, c]: Vertex[] = [xyz.slice(0, 3), xyz.slice(3, 6), xyz.slice(6)];
  const line = linearizeArcs(xyz, 3);
  if (a[0] === c[0] && a[1] === c[1]) return line;
  const sweep = sweepOf(c, a, b);
  if (sweep === 0) throw fault(circle, `expected 3 points of a circle in <${circle.tag}>, found them in line`);
  return line.concat(...verticesBetween(c, a, sweep), a);
}

export function readArc(arc: XMLElement, outer: Reference): Piece {
  if (!arc.source.curves) throw fault(arc, curveRefusal(`<${arc.tag}>`), "UNSUPPORTED_TYPE");
  const reference = referenceIn(arc, outer);
  if (arc.name.endsWith("point")) return aroundCentre(arc, reference);
  const points = positionsIn(arc, reference);
  const xyz = arc.name === "circle" ? throughPoints(arc, points) : buildAt(arc, () => linearizeArcs(points, 3));
  return { element: arc, xyz, slack: 0 };
}
