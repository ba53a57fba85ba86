import { type CoordinateSequence, type Geometry, GeometryError } from "@planimeter/core";
import { checkNonNegative, REBUILD, refuseMetric } from "@planimeter/core/internal";
import { polygonsOf } from "../engine/polygons.js";
import { tracerOf } from "../engine/tracer.js";
import { covers } from "../relate/predicates.js";
import { interiorPoint } from "../shape/interior-point.js";
import { resolveConflicts } from "../simplify/conflicts.js";
import { DouglasPeucker } from "../simplify/douglas-peucker.js";
import { simplifyPath } from "../simplify/simplify.js";
import { type Borders, bordersOf, matchedRings } from "./borders.js";
import { snappedMosaic } from "./clean.js";
import { isNarrow } from "./gaps.js";
import { checkMembers, repaired } from "./members.js";
import { OWN, ringsOfMembers } from "./mosaic.js";
import { bordersIfPlain } from "./plain-coverage.js";
import { sequenceThrough } from "./sequences.js";
import { shareOut } from "./share-out.js";

/**
 * Each polygon with fewer of its vertices, and none further than `tolerance` from the result. A border is simplified
 * once for both its neighbours, so no gap or overlap opens, and the result is a valid coverage. Every junction, island
 * and hole stays, and stays on its side of every border.
 *
 * Polygons that are not quite a coverage are first mended, as {@link cleanCoverage} does. It is an error if they overlap
 * by more than the tolerance.
 *
 * @example
 * ```ts
 * const west = readWKT("POLYGON ((0 0, 5 0, 5.2 4, 5 9, 0 9, 0 0))");
 * const east = readWKT("POLYGON ((5 0, 9 0, 5 9, 5.2 4, 5 0))");
 * String(simplifyCoverage([west, east], 0.5)[1]); // => "POLYGON ((5 0, 9 0, 5 9, 5 0))"
 * ```
 */
export function simplifyCoverage(polygons: Iterable<Geometry>, tolerance: number): Geometry[];
export function simplifyCoverage(polygons: Iterable<Geometry>, tolerance: number, options?: unknown): Geometry[] {
  refuseMetric(options, "simplifyCoverage");
  checkNonNegative(tolerance, "tolerance");
  const members = checkMembers(polygons);
  const borders = bordersIfPlain(members);
  if (borders) return simplified(members, borders, tolerance);
  const valid = members.map(repaired);
  const validBorders = valid.some((member, i) => member !== members[i]) && bordersIfPlain(valid);
  if (validBorders) return simplified(valid, validBorders, tolerance);
  const coverage = mended(valid, tolerance);
  return simplified(coverage, bordersOf(matchedRings(ringsOfMembers(coverage))), tolerance);
}

function simplified(coverage: readonly Geometry[], borders: Borders, tolerance: number): Geometry[] {
  const { work, pointOf } = borders.matches;
  const isKept = keptVertices(borders, tolerance);
  const { starts } = work;
  let path = 0;
  const shorten = (ring: CoordinateSequence): CoordinateSequence => {
    if (ring.size === 0) return ring;
    const [first, end] = [starts[path++], starts[path]];
    const kept: number[] = [];
    for (let vertex = first; vertex < end; vertex++) if (isKept[borders.copyOf[pointOf[vertex]]]) kept.push(vertex);
    if (kept[0] !== first) kept.push(kept[0]);
    return sequenceThrough(work, kept, ring.layout);
  };
  return coverage.map((member) => member[REBUILD](shorten, member.layout, member.srid) as Geometry);
}

function keptVertices({ tree, ends }: Borders, tolerance: number): Uint8Array {
  const { xy, starts } = tree;
  const simplifier = new DouglasPeucker(xy, tolerance);
  for (let i = 0; i < ends.length; i += 2) simplifyPath(simplifier, ends[i], ends[i + 1], true);
  if (xy.length > 0) resolveConflicts(simplifier, starts, tree);
  return simplifier.isKept;
}

/** Settling a narrow overlap changes no more than simplifying may. A wide one is not ours to give away unasked. */
function mended(members: readonly Geometry[], tolerance: number): Geometry[] {
  const mosaic = snappedMosaic(members);
  const { graph, faces, layout } = mosaic;
  const { coverage } = shareOut(mosaic, members);
  const isOverlap = Int32Array.from({ length: faces.count }, (_, face) => +(faces.windings[2 * face + OWN] > 1));
  const overlaps = polygonsOf(graph, faces, isOverlap, true, tracerOf(graph, { layout, srid: 0 }));
  const wide = overlaps.find((overlap) => !isNarrow(overlap, tolerance));
  if (wide) {
    const place = interiorPoint(wide);
    const culprits = [...members.keys()].filter((i) => covers(members[i], place));
    throw notACoverage(
      `polygons ${culprits.slice(0, 2).join(" and ")} overlap by more than the tolerance at (${place.x}, ${place.y})`,
    );
  }
  const lost = coverage.findIndex((member, i) => member.isEmpty && !members[i].isEmpty);
  if (lost >= 0) throw notACoverage(`polygon ${lost} is wholly covered by others`);
  return coverage;
}

function notACoverage(reason: string): GeometryError {
  return new GeometryError("INVALID_ARGUMENT", `${reason}; clean the coverage first`);
}
