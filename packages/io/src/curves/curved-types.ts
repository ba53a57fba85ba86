// The five curved types of WKT and WKB, and the straight geometries that stand for them.
import { CoordinateSequence, type Geometry, GeometryError, type Layout, LineString, Polygon } from "@planimeter/core";
import { ordinatesOf, strideOf } from "@planimeter/core/internal";
import { collectionOf } from "../common/assemble.js";
import type { ShapeOptions } from "../common/read-context.js";
import { readRing } from "../common/rings.js";
import {
  CIRCULAR_STRING,
  COMPOUND_CURVE,
  CURVE_POLYGON,
  LINE_STRING,
  MULTI_LINE_STRING,
  MULTI_POLYGON,
  MULTI_SURFACE,
  POLYGON,
} from "../common/type-codes.js";
import { linearizeArcs } from "./arcs.js";

/** Why a curve is refused when the reader was not asked to linearize. */
export function curveRefusal(name: string): string {
  return `expected a type with straight edges, found ${name}: curves: "linearize" turns its arcs into lines`;
}

/** The type of a member of a curved type that has straight edges, and in WKT no keyword. */
export function plainMemberOf(code: number): number {
  return code === MULTI_SURFACE ? POLYGON : LINE_STRING;
}

/** Whether a curved type may have a member of this type. */
export function mayHold(code: number, member: number): boolean {
  if (member === plainMemberOf(code)) return true;
  if (code === MULTI_SURFACE) return member === CURVE_POLYGON;
  return member === CIRCULAR_STRING || (member === COMPOUND_CURVE && code !== COMPOUND_CURVE);
}

export function circularString(points: CoordinateSequence, srid: number): LineString {
  const { layout } = points;
  return new LineString(new CoordinateSequence(linearizeArcs(ordinatesOf(points), strideOf(layout)), layout), srid);
}

/** Adds a piece to a line. The vertex where they meet is kept once, unless its Z or M differs. False if they do not meet. */
export function joinPiece(line: number[], piece: ArrayLike<number>, stride: number): boolean {
  const joint = piece.length > 0 ? line.slice(-stride) : [];
  const isShared = joint.map((ordinate, axis) => ordinate === piece[axis] || Object.is(ordinate, piece[axis]));
  if (joint.length > 0 && !(isShared[0] && isShared[1])) return false;
  for (let at = isShared.every(Boolean) ? joint.length : 0; at < piece.length; at++) line.push(piece[at]);
  return true;
}

/** Any curved type but a circular string, from members that are straight by now. */
export function straightened(
  code: number,
  members: Geometry[],
  layout: Layout | undefined,
  srid: number,
  { closeRings }: ShapeOptions,
): Geometry {
  const multi = collectionOf(code === MULTI_SURFACE ? MULTI_POLYGON : MULTI_LINE_STRING, members, layout, srid);
  if (code > CURVE_POLYGON) return multi;
  const paths = [...multi.sequences()];
  if (code === CURVE_POLYGON) {
    const rings = paths.map((ring) => readRing(ring, closeRings));
    return new Polygon(rings, multi.layout, multi.srid);
  }
  const line: number[] = [];
  const gap = paths.findIndex((path) => !joinPiece(line, ordinatesOf(path), strideOf(multi.layout)));
  if (gap < 0) return new LineString(new CoordinateSequence(line, multi.layout), multi.srid);
  const reason = `expected piece ${gap + 1} of a compound curve to start where the piece before it ends, found a gap`;
  throw new GeometryError("MALFORMED_INPUT", reason);
}
