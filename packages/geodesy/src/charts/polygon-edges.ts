// A polygon's outline on the map: its own edges, and the stretches of the map's edge that close it.
import type { Coordinate, CoordinateSequence } from "@planimeter/core";
import { type Edge, edgesOnMap, isAtPole, moved } from "./edges.js";

/** Where an outline leaves the map at one side, and where it comes back at the other. */
type Jump = readonly [leaving: Coordinate, returning: Coordinate];

/**
 * The rings have the inside on their left, and so do the edges. A ring that winds the wrong way on the map, round more than
 * `leastFarSide` square degrees, is taken to hold all the rest of the Earth.
 */
export function polygonEdges(rings: readonly CoordinateSequence[], leastFarSide: number): Edge[] {
  const outlines = rings.map(ringEdges).filter((edges) => edges.length > 0);
  if (outlines.length === 0) return [];
  const jumps = outlines.map(jumpsOf);
  const holdsSouthPole = outlines.every((edges, i) => {
    const turns = jumps[i].reduce((sum, [{ x }]) => sum + Math.sign(x), 0);
    if (turns !== 0) return turns < 0;
    return areaOnMap(edges) < (i === 0 ? -leastFarSide : leastFarSide);
  });
  return [...outlines.flat(), ...closingEdges(jumps.flat(), holdsSouthPole, outlines[0][0][0])];
}

/** Positive for a ring that runs counter-clockwise. Jumps across the seam make no difference. */
export function areaOnMap(edges: readonly Edge[]): number {
  const base = edges[0][0].y;
  return edges.reduce((sum, [a, b]) => sum + ((a.x - b.x) * (a.y - base + (b.y - base))) / 2, 0);
}

function ringEdges(ring: CoordinateSequence): Edge[] {
  // Going north along the seam, the inside is to the west, which the map shows at its right edge.
  const edges = edgesOnMap(ring, ([a, b]) => (b.y > a.y ? 180 : -180)).filter(([a, b]) => !a.equals2D(b));
  return edges.flatMap((edge, i) =>
    isAtPole(edge[1]) ? [edge, ...alongPole(edge[1], edges[(i + 1) % edges.length][0])] : [edge],
  );
}

/** Westwards along the top of the map, or eastwards along the bottom. */
function alongPole(from: Coordinate, to: Coordinate): Edge[] {
  const way = -Math.sign(from.y);
  if (way * (to.x - from.x) > 0) return [[from, to]];
  return [
    [from, moved(from, 180 * way)],
    [moved(to, -180 * way), to],
  ];
}

function jumpsOf(edges: readonly Edge[]): Jump[] {
  return edges.map(([, end], i): Jump => [end, edges[(i + 1) % edges.length][0]]).filter(([a, b]) => a.x !== b.x);
}

/**
 * Going north along the seam, each eastward jump enters the polygon and each westward one leaves it. Pairing them by rank,
 * and not by which comes next, still holds where rounding has swapped two.
 */
function closingEdges(jumps: readonly Jump[], holdsSouthPole: boolean, anyVertex: Coordinate): Edge[] {
  const sorted = jumps.toSorted(([a], [b]) => a.y - b.y);
  const entries = sorted.filter(([{ x }]) => x > 0);
  const exits = sorted.filter(([{ x }]) => x < 0);
  const edges: Edge[] = [];
  const roundPole = (x: number, y: number, nearest: Jump | undefined): Jump => {
    const [start, end] = [-x, x].map((corner) => moved(nearest?.[0] ?? anyVertex, corner, y));
    edges.push([start, end]);
    return [end, start];
  };
  if (holdsSouthPole) entries.unshift(roundPole(180, -90, sorted[0]));
  if (entries.length > exits.length) exits.push(roundPole(-180, 90, sorted.at(-1)));
  for (const [i, entry] of entries.entries()) edges.push([entry[0], exits[i][1]], [exits[i][0], entry[1]]);
  return edges;
}
