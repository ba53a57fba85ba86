// What must hold when one of a pair is split by the other.
import { boundary, distance, type Geometry, locate, point } from "@planimeter/core";
import { split } from "@planimeter/topology";
import { checkValid, reachOf } from "./checks.js";

/** Throws on the first fault. */
export function checkSplits([first, second]: Geometry[], random: () => number): void {
  checkSplit(first, second, random);
  checkSplit(second, first, random);
}

function checkSplit(whole: Geometry, blade: Geometry, random: () => number): void {
  if (whole.dimension < 2) return;
  const reach = reachOf(whole, blade);
  const pieces = split(whole, blade);
  for (const piece of pieces.geometries) checkValid(piece, "a piece");
  const error = pieces.area - whole.area;
  if (Math.abs(error) > reach * pieces.length + 1e-12 * whole.area) throw new Error(`pieces are out by ${error}`);

  const { minX, minY, width, height } = whole.envelope;
  const outline = boundary(whole);
  for (let i = 0; i < 6; i++) {
    const sample = point([minX + random() * width, minY + random() * height]);
    if ([outline, blade.dimension === 2 ? boundary(blade) : blade].some((edge) => distance(edge, sample) <= reach))
      continue;
    const holders = pieces.geometries.filter((piece) => locate(piece, sample) !== "exterior").length;
    if (holders !== Number(locate(whole, sample) === "interior")) throw new Error(`${holders} pieces hold ${sample}`);
  }

  const stretches = split(outline, blade);
  checkValid(stretches, "a piece of the outline");
  if (Math.abs(stretches.length - outline.length) > reach * stretches.numPoints + 1e-12 * outline.length)
    throw new Error("the pieces of the outline do not add up");
}
