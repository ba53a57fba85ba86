// Keeping topology on a curved surface. A result must hold both with its true edges and as a map draws it, so the shortcuts
// are tried in several planes, until none of them needs a vertex back.
import { resolveConflicts } from "../simplify/conflicts.js";
import { DouglasPeucker } from "../simplify/douglas-peucker.js";

/** Each view has the simplifier's vertices in another plane, with NaN for those that it does not show. */
export function resolveInViews(
  simplifier: DouglasPeucker,
  starts: readonly number[],
  views: readonly Float64Array[],
): void {
  for (let settled = 0, at = 0; settled < views.length; at = (at + 1) % views.length)
    settled = resolveInView(simplifier, starts, views[at]) ? 1 : settled + 1;
}

/** Whether any vertex was put back. */
function resolveInView(whole: DouglasPeucker, wholeStarts: readonly number[], view: Float64Array): boolean {
  const runs = wholeStarts.slice(1).flatMap((end, path) => shownRuns(whole.kept(wholeStarts[path], end - 1), view));
  if (runs.length === 0) return false;
  const vertices: number[] = [];
  const starts = [0];
  for (const [first, last] of runs) {
    for (let vertex = first; vertex <= last; vertex++) vertices.push(vertex);
    starts.push(vertices.length);
  }
  const xy = new Float64Array(2 * vertices.length).map((_, i) => view[2 * vertices[i >> 1] + (i & 1)]);
  const part = new DouglasPeucker(xy, whole.tolerance, (from, to) => {
    const found = whole.stray(vertices[from], vertices[to]);
    return found < 0 ? found : from + found - vertices[from];
  });
  part.isKept.set(vertices.map((vertex) => whole.isKept[vertex]));
  resolveConflicts(part, starts);
  const restored = vertices.filter((vertex, i) => part.isKept[i] > whole.isKept[vertex]);
  for (const vertex of restored) whole.isKept[vertex] = 1;
  return restored.length > 0;
}

/** The first and last vertex of each run of a path's spans that the view shows whole. A point is a span of no length. */
function shownRuns(kept: readonly number[], view: Float64Array): [number, number][] {
  const runs: [number, number][] = [];
  for (let i = 1; i < kept.length; i++) {
    const [from, to] = [kept[i - 1], kept[i]];
    if (view.subarray(2 * from, 2 * to + 2).some(Number.isNaN)) continue;
    const run = runs.at(-1);
    if (run?.[1] === from) run[1] = to;
    else runs.push([from, to]);
  }
  return runs;
}
