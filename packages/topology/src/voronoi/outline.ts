// The outline of one cell: flat X and Y, counter-clockwise, with the first vertex not repeated.
import { Polygon } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, orient, PARTS, sequenceOrientation } from "@planimeter/core/internal";
import { isValid } from "../validity/validate.js";

export type Outline = number[];
/** The least X and Y, and then the greatest. */
export type Box = readonly number[];

/** A bit for each side of the box that a point is on. */
export function sidesAt(box: Box, x: number, y: number): number {
  return (x === box[0] ? 1 : 0) | (y === box[1] ? 2 : 0) | (x === box[2] ? 4 : 0) | (y === box[3] ? 8 : 0);
}

/** Drops the vertices that no neighbour needs: repeats, the tips of spikes, and those part way along a side of the box. */
export function tidy(outline: Outline, box: Box): Outline {
  const kept: Outline = [];
  const isSame = (a: number, b: number): boolean => kept[a] === kept[b] && kept[a + 1] === kept[b + 1];
  const sides = (at: number): number => sidesAt(box, kept[at], kept[at + 1]);
  const isIdle = (before: number, at: number, after: number): boolean =>
    isSame(before, at) ||
    isSame(at, after) ||
    isSame(before, after) ||
    (sides(before) & sides(at) & sides(after)) !== 0;
  for (let i = 0; i < outline.length; i += 2) {
    kept.push(outline[i], outline[i + 1]);
    for (let at = kept.length - 4; at > 0 && isIdle(at - 2, at, at + 2); at -= 2) kept.splice(at, 2);
  }
  for (let last = kept.length - 2; last >= 4; last -= 2) {
    if (isIdle(last - 2, last, 0)) kept.length = last;
    else if (isIdle(last, 0, 2)) kept.splice(0, 2);
    else return kept;
  }
  return [];
}

export function polygonOf(outline: Outline, srid: number): Polygon {
  if (outline.length === 0) return new Polygon([], "XY", srid);
  const ring = allocateOrdinates(outline.length + 2);
  for (let i = 0; i < outline.length; i++) ring[i] = outline[i];
  ring[outline.length] = outline[0];
  ring[outline.length + 1] = outline[1];
  return new Polygon([adoptOrdinates(ring, "XY")], "XY", srid);
}

/** Whether an outline is empty, or is valid and runs counter-clockwise. It is quick if it goes plainly round (x, y). */
export function isSound(outline: Outline, x: number, y: number): boolean {
  if (outline.length === 0 || goesOnceRound(outline, x, y)) return true;
  const cell = polygonOf(outline, 0);
  return isValid(cell) && sequenceOrientation(cell[PARTS][0]) > 0;
}

function goesOnceRound(outline: Outline, x: number, y: number): boolean {
  let turns = 0;
  for (let from = outline.length - 2, to = 0; to < outline.length; from = to, to += 2) {
    if (orient(x, y, outline[from], outline[from + 1], outline[to], outline[to + 1]) <= 0) return false;
    if (outline[from + 1] < y && outline[to + 1] >= y) turns++;
  }
  return turns === 1;
}
