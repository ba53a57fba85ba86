// A quick proof that valid polygons are a coverage. Twin segments cancel in the winding number, so the loose ones alone
// show any overlap. And with no overlap, only a member's own rings can reach the middle of a shared segment.
import { type Linework, vertexCount } from "../engine/linework.js";
import { faultsOf } from "./faults.js";
import type { Matches } from "./matches.js";
import { Mosaic, type Ring, ringsIn } from "./mosaic.js";

/** True only of a coverage in which rings meet just at vertices. This uses the engine, and so ends the linework. */
export function isPlainCoverage(work: Linework, { twinOf }: Matches): boolean {
  // Two segments with one twin are an overlap.
  for (let segment = 0; segment < twinOf.length; segment++)
    if (twinOf[segment] >= 0 && twinOf[twinOf[segment]] !== segment) return false;
  const mosaic = new Mosaic(doubtfulRuns(work, twinOf));
  for (let vertex = vertexCount(mosaic.work) - 1; vertex >= 0; vertex--) if (mosaic.isAdded(vertex)) return false;
  return !faultsOf(mosaic).includes(1);
}

/** Stretches that together have the winding numbers of the whole rings. */
function doubtfulRuns(work: Linework, twinOf: Int32Array): Ring[] {
  const { xy, starts } = work;
  const rings = ringsIn(work);
  const isInCompany = new Uint8Array(twinOf.length);
  for (const [path, { member }] of rings.entries()) {
    if (rings[path - 1]?.member === member || rings[path + 1]?.member === member)
      isInCompany.fill(1, starts[path], starts[path + 1]);
  }
  const cancels = (segment: number): boolean =>
    twinOf[segment] >= 0 && !isInCompany[segment] && !isInCompany[twinOf[segment]];
  const runs: Ring[] = [];
  for (const [path, ring] of rings.entries()) {
    const last = starts[path + 1] - 1;
    for (let from = starts[path], to = from; to <= last; to++) {
      if (to < last && !cancels(to)) continue;
      if (to > from) runs.push({ ...ring, ordinates: xy.slice(2 * from, 2 * to + 2), layout: "XY" });
      from = to + 1;
    }
  }
  return runs;
}
