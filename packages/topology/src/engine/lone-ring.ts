// The outline of most small buffers, and of most polygons on a grid, is one ring that never meets itself. It has two
// faces, which need no graph to tell apart.
import { Polygon } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, ringOrientation } from "@planimeter/core/internal";
import { isLess } from "./graph.js";
import { type Linework, NODE, type WindingTest } from "./linework.js";

/** Of noded linework. Rings with Z or M are left to the graph, whose tracer knows about pauses. */
export function isLoneRing({ xy, flags, starts, sources, profile }: Linework): boolean {
  if (sources.length !== 1 || profile) return false;
  const last = starts[1] - 1;
  for (let vertex = 1; vertex < last; vertex++) if (flags[vertex] & NODE) return false;
  return xy[0] === xy[2 * last] && xy[1] === xy[2 * last + 1];
}

/** The inside of a lone ring, if its winding numbers pass the test. It starts at the vertex that tracing would. */
export function insideOfLoneRing(work: Linework, test: WindingTest, srid: number): Polygon[] {
  const { xy, starts, sources } = work;
  const { operand, step } = sources[0];
  const last = starts[1] - 1;
  const ordinates = allocateOrdinates(2 * starts[1]);
  for (let i = 0; i < ordinates.length; i++) ordinates[i] = xy[i];
  const orientation = ringOrientation(ordinates, 2);
  const winding = orientation * step;
  if (!(operand === 0 ? test(winding, 0) : test(0, winding))) return [];
  if (orientation < 0) {
    let vertex = 0;
    for (let other = 1; other < last; other++) if (isLess(xy, other, vertex)) vertex = other;
    for (let i = 0; i < ordinates.length; i += 2, vertex = (vertex || last) - 1) {
      ordinates[i] = xy[2 * vertex];
      ordinates[i + 1] = xy[2 * vertex + 1];
    }
  }
  return [new Polygon([adoptOrdinates(ordinates, "XY")], "XY", srid)];
}
