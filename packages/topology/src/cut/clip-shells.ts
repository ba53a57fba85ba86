// Clipping with no graph. A ring's stretches within the box are joined up along the box's outline.
//
// Repair keeps all that a ring winds round, so whatever the ring does outside the box counts only through its winding
// number on the outline. It need not be valid there, and only the result is checked.
import { type Geometry, MultiPolygon, Polygon } from "@planimeter/core";
import {
  adoptOrdinates,
  boxesMeet,
  copyOrdinates,
  ON_SEGMENT,
  ordinatesOf,
  PARTS,
  rayCrossing,
  SUMMARY,
} from "@planimeter/core/internal";
import { Workspace } from "../support/workspace.js";
import { isValid } from "../validity/validate.js";
import { type Box, outlineOf, sidesReached } from "./box.js";
import { compareGates, type Gate, gatesOf } from "./gates.js";

/** A larger geometry is checked once and indexed, since it is often cut into many tiles. */
const MOST_SCANNED = 1024;
/** The X and Y of four corners and a closing vertex. */
const OUTLINE_LENGTH = 10;

/** Holds one ring while it is traced, which calls none of the user's code: never live across a callback. */
const workspace = /* @__PURE__ */ new Workspace();

/**
 * The area of some polygons within a box that has some area. Undefined if they are large or have Z or M, or if those
 * near the box have holes, or are tangled or overlap within it.
 */
export function clipShells(polygons: Geometry, box: Box): Polygon[] | undefined {
  if (polygons.layout !== "XY" || polygons.numPoints > MOST_SCANNED) return undefined;
  const pieces = polygons.type === "Polygon" ? piecesOf(polygons, box) : piecesOfEach(polygons as MultiPolygon, box);
  if (!pieces || pieces.length === 0) return pieces;
  return isValid(pieces.length === 1 ? pieces[0] : new MultiPolygon(pieces)) ? pieces : undefined;
}

function piecesOfEach(polygons: MultiPolygon, box: Box): Polygon[] | undefined {
  const all: Polygon[] = [];
  for (const polygon of polygons[PARTS]) {
    const pieces = boxesMeet(box, 0, polygon[SUMMARY], 0) ? piecesOf(polygon, box) : [];
    if (!pieces) return undefined;
    all.push(...pieces);
  }
  return all;
}

function piecesOf(polygon: Polygon, box: Box): Polygon[] | undefined {
  if (polygon.numInteriorRings > 0) return undefined;
  const xy = ordinatesOf(polygon[PARTS][0]);
  const gates = gatesOf(xy, box);
  const winding = windingAtCorner(xy, box);
  if (!gates || winding === undefined) return undefined;
  if (gates.length === 0) {
    if (sidesReached(box, xy[0], xy[1]) === 0) return [polygon];
    return winding === 0 ? [] : [polygonOf(outlineOf(box), OUTLINE_LENGTH, polygon.srid)];
  }
  // Round the box, an entry takes one from the winding number and an exit adds one. It must be 0 every other time.
  if (winding !== 0 && winding !== (gates[0].isEntry ? 1 : -1)) return undefined;
  workspace.reset();
  const ring = workspace.doubles(xy.length + 2 * gates.length + OUTLINE_LENGTH);
  const first = winding === 0 ? 0 : 1;
  const pieces = [polygonOf(ring, trace(ring, xy, gates[first], box), polygon.srid)];
  for (let i = first + 2; i < gates.length; i += 2)
    if (gates[i].next) pieces.push(polygonOf(ring, trace(ring, xy, gates[i], box), polygon.srid));
  return pieces;
}

function polygonOf(xy: ArrayLike<number>, length: number, srid: number): Polygon {
  return new Polygon([adoptOrdinates(copyOrdinates(xy, 0, length), "XY")], "XY", srid);
}

/** Just north of the south-west corner. Undefined if the ring runs north from there. */
function windingAtCorner(xy: ArrayLike<number>, box: Box): number | undefined {
  const y = box[1];
  let winding = 0;
  for (let at = 0; at + 2 < xy.length; at += 2) {
    if (xy[at + 1] > y === xy[at + 3] > y) continue;
    const step = rayCrossing(box[0], y, xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
    if (step === ON_SEGMENT) return undefined;
    winding += step;
  }
  return winding;
}

// The functions below write into `ring`, and give the length that it then has.

/** Along the outline, then along a stretch, and so on round. It clears the `next` of each gate that it sets out from. */
function trace(ring: Float64Array, xy: ArrayLike<number>, start: Gate, box: Box): number {
  let length = addGate(ring, 0, start, box);
  for (let from = start; from.next; ) {
    const to: Gate = from.next;
    from.next = undefined;
    length = addGate(ring, addCorners(ring, length, from, to, box), to, box);
    from = to.across as Gate;
    length = addGate(ring, addStretch(ring, length, xy, to, box), from, box);
  }
  return length;
}

function addGate(ring: Float64Array, length: number, { side, value }: Gate, box: Box): number {
  const axis = side & 1;
  ring[length + axis] = value;
  ring[length + 1 - axis] = box[(side + 1) & 3];
  return length + 2;
}

function addCorners(ring: Float64Array, start: number, from: Gate, to: Gate, box: Box): number {
  let length = start;
  for (let side = from.side, last = to.side + (compareGates(from, to) > 0 ? 4 : 0); side < last; side++) {
    // The corner that ends a side.
    ring[length++] = box[side & 2 ? 0 : 2];
    ring[length++] = box[(side + 1) & 2 ? 3 : 1];
  }
  return length;
}

/** The vertices of the stretch from a gate, without any that repeats the one before it. */
function addStretch(ring: Float64Array, start: number, xy: ArrayLike<number>, from: Gate, box: Box): number {
  const period = xy.length - 2;
  const step = from.isEntry ? 2 : period - 2;
  let length = start;
  let at = (from.at + (from.isEntry ? 2 : 0)) % period;
  for (; sidesReached(box, xy[at], xy[at + 1]) === 0; at = (at + step) % period) {
    if (xy[at] === ring[length - 2] && xy[at + 1] === ring[length - 1]) continue;
    ring[length++] = xy[at];
    ring[length++] = xy[at + 1];
  }
  return length;
}
