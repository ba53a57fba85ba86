// What must hold when a pair is made into a coverage.
import type { Geometry } from "@planimeter/core";
import { cleanCoverage, relate, simplifyCoverage, union, validateCoverage } from "@planimeter/topology";
import { checkValid } from "./checks.js";

/** As a share of the largest ordinate: how far the default snapping and the rounding of crossings may move an outline. */
const MOVEMENT = 2 ** -44;

function checkCoverage([a, b]: Geometry[], what: string): void {
  for (const member of [a, b]) checkValid(member, `a member of ${what}`);
  if (relate(a, b, "T********")) throw new Error(`${what} has an overlap`);
  if (validateCoverage([a, b]).some(Boolean)) throw new Error(`${what} is not a valid coverage`);
}

/** Throws on the first fault. */
export function checkCoverages(pair: Geometry[], random: () => number): void {
  const [a, b] = pair;
  if (a.dimension < 2 || b.dimension < 2) return;
  if (relate(a, b, "T********") && !validateCoverage(pair).some(Boolean)) throw new Error("an overlap is not found");

  const { minX, maxX, minY, maxY, width, height } = a.envelope.expandedBy(b.envelope);
  const clean = cleanCoverage(pair);
  checkCoverage(clean, "the cleaned pair");
  const slack = MOVEMENT * Math.max(-minX, maxX, -minY, maxY) * (a.length + b.length) + 1e-12 * (a.area + b.area);
  const error = clean[0].area + clean[1].area - union(a, b).area;
  if (Math.abs(error) > slack) throw new Error(`the cleaned pair's area is out by ${error}`);

  const someLength = (): number => (width + height) * 10 ** (-16 * random() ** 2);
  const [snapDistance, gapWidth, tolerance] = [someLength(), someLength(), someLength()];
  const snapped = cleanCoverage(pair, { snapDistance, gapWidth });
  checkCoverage(snapped, `the pair snapped by ${snapDistance} and filled to ${gapWidth}`);
  for (const coverage of [clean, snapped])
    checkCoverage(simplifyCoverage(coverage, tolerance), `the pair simplified by ${tolerance}`);
}
