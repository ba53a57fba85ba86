// The union of many valid polygons.
import type { Polygon } from "@planimeter/core";
import { boxTree, SUMMARY, somePairWithin } from "@planimeter/core/internal";
import { Arrangement, type Frame } from "../engine/arrangement.js";
import { inputPathsOf } from "../engine/linework.js";

/** A map of regions has about four pairs of boxes that meet for each region. */
const CROWDED_PAIRS_EACH = 6;
/** Fewer polygons than this cannot bury enough crossings to pay for a second pass. */
const SMALLEST_SPLIT = 8;

export function dissolve(polygons: readonly Polygon[], frame: Frame): Polygon[] {
  return new Arrangement(inputPathsOf(uniteHeaps(polygons, frame), 0), frame).polygons((winding) => winding > 0);
}

/**
 * Polygons that cover the same area with few crossings. In a heap, most crossings are buried, and their number grows
 * with the square of its depth; uniting neighbours first means that those are never found.
 */
export function uniteHeaps(polygons: readonly Polygon[], { layout, srid, isOneOutline }: Frame): readonly Polygon[] {
  if (polygons.length < SMALLEST_SPLIT) return polygons;
  const tree = boxTree(polygons.map((polygon) => polygon[SUMMARY]));
  // A small set has only n²/2 pairs in all, so it counts as a heap when two thirds of them meet.
  let left = Math.min(CROWDED_PAIRS_EACH, polygons.length / 3) * polygons.length;
  if (!somePairWithin(tree, () => --left < 0)) return polygons;
  const axis = tree.box[2] - tree.box[0] > tree.box[3] - tree.box[1] ? 0 : 1;
  const centre = (polygon: Polygon): number => polygon[SUMMARY][axis] / 2 + polygon[SUMMARY][axis + 2] / 2;
  const sorted = polygons.toSorted((a, b) => centre(a) - centre(b));
  const halves = [sorted.slice(0, sorted.length >> 1), sorted.slice(sorted.length >> 1)];
  return halves.flatMap((half) => dissolve(half, { layout, srid, isOneOutline }));
}
