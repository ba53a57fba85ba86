// Polygons from edges that have the inside on their left. A cut can part an area at a place where its rings only
// touched, or join two along a line, so the rings are traced afresh.
import { type Coordinate, coordinateSequence, type Layout, locate, Polygon } from "@planimeter/core";
import {
  boxTree,
  interpolate,
  nearestFraction,
  onSegment,
  PARTS,
  segmentsMeet,
  sequenceOrientation,
  somePairWithin,
} from "@planimeter/core/internal";
import { type Edge, edgesOf, keyOf, moved, verticesOf } from "./edges.js";

export interface Assembly {
  polygons: Polygon[];
  /** False if edges cross on the map, or a hole is in no shell. */
  isSound: boolean;
}

export function assemble(edges: readonly Edge[], layout: Layout, srid: number): Assembly {
  if (edges.length === 0) return { polygons: [], isSound: true };
  const { pieces, isCrossed } = splitAtTouches(edges.filter(([a, b]) => !a.equals2D(b)));
  const rings = traceRings(withoutOpposites(pieces)).map((ring) => {
    const vertices = verticesOf([...ring, [ring[0][0], ring[0][0]]]);
    return new Polygon([coordinateSequence(vertices, layout)], layout, srid);
  });
  const isShell = (ring: Polygon): boolean => sequenceOrientation(ring[PARTS][0]) > 0;
  const families = rings.filter(isShell).map((shell) => [shell]);
  const smallestFirst = families.toSorted(([a], [b]) => a.area - b.area);
  const strays: Polygon[] = [];
  for (const hole of rings.filter((ring) => !isShell(ring)))
    (smallestFirst.find(([shell]) => holds(shell, hole)) ?? strays).push(hole);
  const polygons = families.map((family) => family.flatMap((ring) => ring[PARTS]));
  return {
    polygons: [...polygons.map((sequences) => new Polygon(sequences, layout, srid)), ...strays],
    isSound: !isCrossed && strays.length === 0,
  };
}

function holds(shell: Polygon, hole: Polygon): boolean {
  if (!shell.envelope.covers(hole.envelope)) return false;
  for (const vertex of hole.coordinates()) {
    const location = locate(shell, vertex);
    if (location !== "boundary") return location === "interior";
  }
  return true;
}

/** Gives each edge a vertex wherever another ends on it. */
function splitAtTouches(edges: readonly Edge[]): { pieces: Edge[]; isCrossed: boolean } {
  const touches = edges.map((): Coordinate[] => []);
  const isTouched = (i: number, by: number): boolean => {
    const [a, b] = edges[i];
    const ends = edges[by].filter(({ x, y }) => onSegment(x, y, a.x, a.y, b.x, b.y));
    touches[i].push(...ends.filter((end) => !end.equals2D(a) && !end.equals2D(b)));
    return ends.length > 0;
  };
  let isCrossed = false;
  const boxes = edges.map(([a, b]) => [Math.min(a.x, b.x), Math.min(a.y, b.y), Math.max(a.x, b.x), Math.max(a.y, b.y)]);
  somePairWithin(boxTree(boxes), (_a, _b, i, j) => {
    const [[a, b], [c, d]] = [edges[i], edges[j]];
    if (!segmentsMeet(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y)) return false;
    if (![isTouched(i, j), isTouched(j, i)].includes(true)) isCrossed = true;
    return false;
  });
  return {
    pieces: edges.flatMap((edge, i) => (touches[i].length > 0 ? through(edge, touches[i]) : [edge])),
    isCrossed,
  };
}

function through([a, b]: Edge, places: readonly Coordinate[]): Edge[] {
  const between = places
    .toSorted((p, q) => a.distance(p) - a.distance(q))
    .map(({ x, y }) => moved(interpolate(a, b, nearestFraction(x, y, a.x, a.y, b.x, b.y)), x, y));
  return edgesOf([a, ...between, b]).filter(([from, to]) => !from.equals2D(to));
}

/** The edges that leave each place. Two that join the same places in opposite directions bound nothing. */
function withoutOpposites(edges: readonly Edge[]): Map<string, Edge[]> {
  const leaving = new Map<string, Edge[]>();
  for (const edge of edges) {
    const back = leaving.get(keyOf(edge[1])) ?? [];
    const opposite = back.findIndex(([, end]) => end.equals2D(edge[0]));
    if (opposite >= 0) back.splice(opposite, 1);
    else leaving.set(keyOf(edge[0]), [...(leaving.get(keyOf(edge[0])) ?? []), edge]);
  }
  return leaving;
}

/** Always turning as far left as it can, a walk keeps to one area. It closes a ring whenever it comes back to a place. */
function traceRings(leaving: Map<string, Edge[]>): Edge[][] {
  const rings: Edge[][] = [];
  for (const [start, choices] of leaving) {
    const walk: Edge[] = [];
    const visited = new Map([[start, 0]]);
    for (let edge = choices.pop(); edge; ) {
      walk.push(edge);
      const place = keyOf(edge[1]);
      const since = visited.get(place);
      if (since !== undefined) {
        const ring = walk.splice(since);
        for (const [from] of ring) visited.delete(keyOf(from));
        rings.push(ring);
      }
      visited.set(place, walk.length);
      edge = takeLeftmost(leaving.get(place) ?? [], edge);
    }
  }
  return rings;
}

function takeLeftmost(choices: Edge[], [a, b]: Edge): Edge | undefined {
  const turnTo = ([, c]: Edge): number => {
    const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
    return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
  };
  return choices.sort((p, q) => turnTo(p) - turnTo(q)).pop();
}
