import type { Geometry } from "@planimeter/core";
import { checkFinite, checkNonNegative, checkOptions, refuseMetric } from "@planimeter/core/internal";
import { gapsOf, ringsOfNarrow } from "./gaps.js";
import { checkMembers, repaired } from "./members.js";
import { Mosaic, ringsOfMembers } from "./mosaic.js";
import { shareOut } from "./share-out.js";
import { snapTogether } from "./snap.js";

/** As a share of the largest ordinate. It is a little more than writing a number with 15 digits can move it. */
const ROUNDING = 2 ** -46;

/** Options of {@link cleanCoverage}. */
export interface CleanCoverageOptions {
  /** Borders that are this near are drawn together. The default covers only rounding, and with 0 no vertex moves. */
  snapDistance?: number;
  /** A gap that neighbours enclose, and that is no wider than this, goes to one of them. By default, none does. */
  gapWidth?: number;
}

/**
 * Makes polygons into a valid coverage, with one result for each. Invalid polygons are repaired, borders that nearly
 * match are snapped together, each overlap goes to the smallest polygon that has it, and each narrow gap goes to the
 * neighbour with the longest border on it. A polygon that is left with no area comes back empty.
 *
 * @example
 * ```ts
 * const west = readWKT("POLYGON ((0 0, 6 0, 6 2, 0 2, 0 0))");
 * const east = readWKT("POLYGON ((5 0, 9 0, 9 2, 5 2, 5 0))");
 * cleanCoverage([west, east]).map(({ area }) => area); // => [10, 8]
 * ```
 */
export function cleanCoverage(polygons: Iterable<Geometry>, options?: CleanCoverageOptions): Geometry[] {
  refuseMetric(options, "cleanCoverage");
  const { snapDistance, gapWidth = 0 } = checkOptions(options);
  checkNonNegative(gapWidth, "gapWidth");
  if (snapDistance !== undefined) checkNonNegative(checkFinite(snapDistance, "snapDistance"), "snapDistance");
  const members = checkMembers(polygons).map(repaired);
  const mosaic = snappedMosaic(members, snapDistance);
  const { coverage, owners } = shareOut(mosaic, members);
  const gaps = gapWidth > 0 ? ringsOfNarrow(gapsOf(mosaic, owners), gapWidth) : [];
  if (gaps.length === 0) return coverage;
  return shareOut(new Mosaic([...ringsOfMembers(coverage), ...gaps]), coverage).coverage;
}

export function snappedMosaic(members: readonly Geometry[], distance: number = roundingOf(members)): Mosaic {
  return new Mosaic(ringsOfMembers(members), (work) => (distance > 0 ? snapTogether(work, distance) : work));
}

function roundingOf(members: readonly Geometry[]): number {
  let largest = 0;
  for (const { isEmpty, envelope } of members)
    if (!isEmpty) largest = Math.max(largest, -envelope.minX, envelope.maxX, -envelope.minY, envelope.maxY);
  return ROUNDING * largest;
}
