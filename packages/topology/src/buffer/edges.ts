// Matching the edges of an outline with the lines that they were drawn along, from which rounding has moved them.
import type { CoordinateSequence } from "@planimeter/core";
import { boxTree, hypot, segmentDistanceSquared, somePair } from "@planimeter/core/internal";

export type Position = readonly [x: number, y: number];
export type Edge = readonly [from: Position, to: Position];

/** How far noding may move an outline, relative to the ordinates: some hundreds of units in the last place. */
export const DRIFT = 1e-13;

export const gap = (a: Position, b: Position): number => hypot(a[0] - b[0], a[1] - b[1]);

export const boxAround = ([[ax, ay], [bx, by]]: Edge, margin: number): number[] => [
  Math.min(ax, bx) - margin,
  Math.min(ay, by) - margin,
  Math.max(ax, bx) + margin,
  Math.max(ay, by) + margin,
];

export function positionsOf(sequence: CoordinateSequence): Position[] {
  return Array.from({ length: sequence.size }, (_, i) => [sequence.getX(i), sequence.getY(i)]);
}

/** An edge that is only as long as the tolerance has no direction to trust, so its neighbour takes it in. */
export function edgesThrough(positions: readonly Position[], tolerance: number): Edge[] {
  const end = positions[positions.length - 1];
  const edges: Edge[] = [];
  let from = positions[0];
  for (const to of positions) {
    if (to !== end && (gap(from, to) <= tolerance || gap(to, end) <= tolerance)) continue;
    edges.push([from, to]);
    from = to;
  }
  return edges;
}

/** The pieces of each edge, when it is bent to go through the vertices that are within the tolerance of it. */
export function splitAtVertices(edges: readonly Edge[], vertices: readonly Position[], tolerance: number): Edge[][] {
  const cuts = edges.map((): Position[] => []);
  const edgeTree = boxTree(edges.map((edge) => boxAround(edge, tolerance)));
  somePair(edgeTree, boxTree(vertices.map(([x, y]) => [x, y, x, y])), (_a, _b, edge, vertex) => {
    const [from, to] = edges[edge];
    if (Math.sqrt(segmentDistanceSquared(...vertices[vertex], ...from, ...to)) <= tolerance)
      cuts[edge].push(vertices[vertex]);
    return false;
  });
  return edges.map(([from, to], i) =>
    edgesThrough([from, ...cuts[i].sort((a, b) => gap(from, a) - gap(from, b)), to], tolerance),
  );
}
