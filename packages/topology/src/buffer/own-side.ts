// Inside a sharp bend, the strip of one segment reaches across the next. This cuts off what has crossed the line.
import type { Polygon } from "@planimeter/core";
import { hypot, PARTS } from "@planimeter/core/internal";
import type { Frame } from "../engine/arrangement.js";
import { findFaces, OUTSIDE } from "../engine/faces.js";
import { FROM_LINE, Graph } from "../engine/graph.js";
import { type InputPath, inputPathsOf, load } from "../engine/linework.js";
import { node } from "../engine/noder.js";
import { polygonsOf } from "../engine/polygons.js";
import { tracerOf } from "../engine/tracer.js";
import { arrival, type BaseCurve, departure } from "./base-curve.js";
import { DRIFT, type Edge, gap, type Position, positionsOf, splitAtVertices } from "./edges.js";

/** What can be reached within an area from the right of a base curve, without crossing the curve or its end walls. */
export function reachedFromRight(area: readonly Polygon[], base: BaseCurve, distance: number, frame: Frame): Polygon[] {
  if (area.length === 0) return [];
  const snap = snapperOf(area, base, distance);
  const paths = [...inputPathsOf(area, 0), snappedCurve(base, snap, frame), ...endWalls(base, distance, snap, frame)];
  const graph = new Graph(node(load(paths, frame.layout !== "XY"), frame));
  const faces = findFaces(graph);
  const { count, leftOf, windings } = faces;

  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (let h = 0; h < graph.halfEdgeCount; h++) {
    if (!(graph.kinds[h >> 1] & (FROM_LINE | (FROM_LINE << 1)))) neighbours[leftOf[h]].push(leftOf[h ^ 1]);
  }
  // A face beside the curve may be a sliver that rounding has left out of the area, so the search goes through it.
  const reached = new Set(facesOnRight(graph, leftOf));
  reached.delete(OUTSIDE);
  const isKept = new Int32Array(count);
  for (const face of reached) {
    if (windings[2 * face] > 0) isKept[face] = 1;
    for (const next of neighbours[face]) if (windings[2 * next] > 0) reached.add(next);
  }
  return polygonsOf(graph, faces, isKept, true, tracerOf(graph, frame));
}

/** Of the second operand. */
function* facesOnRight({ halfEdgeOf, vertices, work }: Graph, leftOf: ArrayLike<number>): Iterable<number> {
  for (const [path, { operand }] of work.sources.entries()) {
    for (let vertex = work.starts[path]; operand === 1 && vertex < work.starts[path + 1] - 1; ) {
      const h = halfEdgeOf[vertex];
      if (h >= 0) yield leftOf[h ^ 1];
      vertex += h < 0 ? 1 : Math.abs(vertices[h] - vertices[h ^ 1]);
    }
  }
}

/** The positions along each edge, from its start to its end. */
type Snapper = (edges: readonly Edge[]) => Position[][];

/** Bends edges through the vertices that are on them but for rounding. Slivers between the two would leak. */
function snapperOf(area: readonly Polygon[], base: BaseCurve, distance: number): Snapper {
  const vertices = [...area.flatMap((polygon) => polygon[PARTS]).flatMap(positionsOf), ...cornersOf(base)];
  const largest = vertices.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const tolerance = Math.min(distance / 2, DRIFT * largest);
  return (edges) =>
    splitAtVertices(edges, vertices, tolerance).map((pieces) => [pieces[0][0], ...pieces.map(([, to]) => to)]);
}

function cornersOf({ ordinates: xy, offsets }: BaseCurve): Position[] {
  return offsets.map((at) => [xy[at], xy[at + 1]]);
}

function snappedCurve(base: BaseCurve, snap: Snapper, { layout }: Frame): InputPath {
  const { ordinates: xy, stride } = base;
  const corners = cornersOf(base);
  const segments = corners.slice(1).map((to, i): Edge => [corners[i], to]);
  const ordinates: number[] = [];
  for (const [i, positions] of snap(segments).entries()) {
    const [from, to] = [departure(base, i), arrival(base, i + 1)];
    for (const position of positions) {
      const share = gap(corners[i], position) / gap(...segments[i]);
      ordinates.push(...position);
      for (let k = 2; k < stride; k++)
        ordinates.push(share === 1 ? xy[to + k] : xy[from + k] + share * (xy[to + k] - xy[from + k]));
    }
  }
  return { ordinates, layout, operand: 1, step: 0, isSimple: false };
}

/** A wall to the left of each end stops the area from getting round that end to the wrong side. */
function endWalls(base: BaseCurve, distance: number, snap: Snapper, { layout }: Frame): InputPath[] {
  const { ordinates: xy, stride, offsets, isClosed } = base;
  if (isClosed) return [];
  const last = offsets.length - 1;
  return [0, last].map((end) => {
    const [at, from, to] = [offsets[end], offsets[Math.min(end, last - 1)], offsets[Math.max(end, 1)]];
    const [dx, dy] = [xy[to] - xy[from], xy[to + 1] - xy[from + 1]];
    const length = hypot(dx, dy);
    const values = Array.from({ length: stride - 2 }, (_, k) => xy[at + 2 + k]);
    const tip: Position = [xy[at] - distance * (dy / length), xy[at + 1] + distance * (dx / length)];
    const [positions] = snap([[[xy[at], xy[at + 1]], tip]]);
    const ordinates = positions.flatMap((position) => [...position, ...values]);
    return { ordinates, layout, operand: 0, step: 0, isSimple: false };
  });
}
