import { type CoordinateSequence, type Geometry, LineString, type MultiLineString } from "@planimeter/core";
import { checkNonNegative, checkOptions, narrowest, pathsOf, refuseMetric } from "@planimeter/core/internal";
import { faultsOf } from "./faults.js";
import { gapsOf, ringsOfNarrow } from "./gaps.js";
import { checkMembers, repaired } from "./members.js";
import { Mosaic, OWN, type Ring, ringsOfMembers } from "./mosaic.js";
import { ownersOf } from "./owners.js";
import { Passes } from "./passes.js";
import { sequenceThrough } from "./sequences.js";
import { markSlits } from "./slits.js";

/** Options of {@link validateCoverage}. */
export interface ValidateCoverageOptions {
  /** A gap between neighbours that is no wider than this is also a fault. By default, no gap is. */
  gapWidth?: number;
}

/**
 * For each polygon, the stretches of its outline that keep the polygons from being a coverage, or undefined if it has
 * none. In a coverage no two polygons overlap, and wherever two meet they have the same vertices. The whole outline of
 * an invalid polygon is at fault.
 *
 * @example
 * ```ts
 * const field = readWKT("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0))");
 * const pond = readWKT("POLYGON ((1 1, 2 1, 2 2, 1 1))");
 * validateCoverage([field, pond]).map((fault) => fault?.toString()); // => [undefined, "LINESTRING (1 1, 2 1, 2 2, 1 1)"]
 * ```
 */
export function validateCoverage(
  polygons: Iterable<Geometry>,
  options?: ValidateCoverageOptions,
): (LineString | MultiLineString | undefined)[] {
  refuseMetric(options, "validateCoverage");
  const gapWidth = checkNonNegative(checkOptions(options).gapWidth ?? 0, "gapWidth");
  const given = checkMembers(polygons);
  const members = given.map(repaired);
  const rings = ringsOfMembers(members);
  const mosaic = new Mosaic(gapWidth > 0 ? [...rings, ...narrowGaps(rings, members, gapWidth)] : rings);
  const faults = faultsOf(mosaic);
  if (gapWidth > 0) markSlits(mosaic, gapWidth, faults);

  const stretches = members.map((): CoordinateSequence[] => []);
  for (const [path, { operand, member, layout }] of mosaic.rings.entries()) {
    if (operand !== OWN) continue;
    for (const run of faultyRuns(mosaic, path, faults))
      stretches[member].push(sequenceThrough(mosaic.work, run, layout));
  }
  return given.map((member, i) => {
    const paths = member === members[i] ? stretches[i] : pathsOf(member).map(({ sequence }) => sequence);
    if (paths.length === 0) return undefined;
    const lines = paths.map((path) => new LineString(path, member.srid));
    return narrowest(lines, member.layout, member.srid) as LineString | MultiLineString;
  });
}

function narrowGaps(rings: readonly Ring[], members: readonly Geometry[], width: number): Ring[] {
  const mosaic = new Mosaic(rings);
  return ringsOfNarrow(gapsOf(mosaic, ownersOf(mosaic, new Passes(mosaic), members)), width);
}

/** The input's vertices in each run of a ring's segments that are at fault, in whole or in part. */
function faultyRuns(mosaic: Mosaic, path: number, faults: Uint8Array): number[][] {
  const { starts } = mosaic.work;
  const runs: number[][] = [];
  for (let from = starts[path], to = from + 1, isFaulty = false; to < starts[path + 1]; to++) {
    isFaulty ||= faults[to - 1] === 1;
    if (mosaic.isAdded(to)) continue;
    if (isFaulty && runs.at(-1)?.at(-1) !== from) runs.push([from]);
    if (isFaulty) runs[runs.length - 1].push(to);
    from = to;
    isFaulty = false;
  }
  const wrapsRound = runs.length > 1 && runs[0][0] === starts[path] && runs.at(-1)?.at(-1) === starts[path + 1] - 1;
  return wrapsRound ? [[...runs[runs.length - 1], ...runs[0]], ...runs.slice(1, -1)] : runs;
}
