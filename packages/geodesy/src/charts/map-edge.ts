// Polygons on the map end at its edge, where on the Earth they may go on.
import {
  type Coordinate,
  type CoordinateSequence,
  coordinateSequence,
  Envelope,
  type Geometry,
  type Polygon,
  toGeometry,
} from "@planimeter/core";
import { interpolate, orientPolygons, PARTS } from "@planimeter/core/internal";
import { type Edge, edgesOf, isAtPole, isOnSeam, keyOf, moved, verticesOf } from "./edges.js";

const isAlongSeam = ([a, b]: Edge): boolean => isOnSeam(a) && a.x === b.x;
const isAlongPole = ([a, b]: Edge): boolean => isAtPole(a) && a.y === b.y;

/** As `Charts.meetsMapEdge`. */
export function meetsMapEdge({ envelope: { minX, minY, maxX, maxY } }: Geometry): boolean {
  return minX <= -180 || maxX >= 180 || minY === -90 || maxY === 90;
}

function edgesRound(polygons: readonly Polygon[]): Edge[] {
  const rings = polygons.flatMap((polygon) => orientPolygons(polygon, 1)[PARTS]);
  return rings.flatMap((ring) => edgesOf([...ring])).filter(([a, b]) => !a.equals2D(b));
}

/** As `Charts.outlinesOf`. */
export function outlinesOf(polygons: readonly Polygon[]): CoordinateSequence[] {
  const inland = polygons.filter((polygon) => !meetsMapEdge(polygon));
  const edges = edgesRound(polygons.filter(meetsMapEdge)).filter((edge) => !isAlongPole(edge));
  const onSeam = edges.filter(isAlongSeam);
  const real = edges.flatMap((edge) => (isAlongSeam(edge) ? unmatched(edge, onSeam) : [edge]));
  return [
    ...inland.flatMap((polygon) => orientPolygons(polygon, 1)[PARTS]),
    ...joined(real).map((path) => coordinateSequence(verticesOf(path), polygons[0].layout)),
  ];
}

/** The stretches of an edge along the seam that have no area on the other side. */
function unmatched([a, b]: Edge, onSeam: readonly Edge[]): Edge[] {
  const fractionAt = (y: number): number => (y - a.y) / (b.y - a.y);
  const at = (y: number): Coordinate => moved(interpolate(a, b, fractionAt(y)), a.x, y);
  const opposite = onSeam.filter(([c, d]) => c.x !== a.x && fractionAt(c.y) > 0 && fractionAt(d.y) < 1);
  const stretches: Edge[] = [];
  let from = a;
  for (const [c, d] of opposite.sort(([p], [q]) => fractionAt(p.y) - fractionAt(q.y))) {
    if (fractionAt(d.y) > fractionAt(from.y)) stretches.push([from, at(d.y)]);
    from = at(c.y);
  }
  return fractionAt(from.y) < 1 ? [...stretches, [from, b]] : stretches;
}

/** Each place on the Earth is written in one way, so that paths join across the seam and at the poles. */
function joined(edges: readonly Edge[]): Edge[][] {
  const place = (end: Coordinate): Coordinate =>
    isAtPole(end) ? moved(end, 0) : isOnSeam(end) ? moved(end, 180) : end;
  const leaving = new Map<string, Edge[]>();
  for (const [a, b] of edges) {
    const key = keyOf(place(a));
    leaving.set(key, [...(leaving.get(key) ?? []), [place(a), place(b)]]);
  }
  const paths: Edge[][] = [];
  for (const choices of leaving.values()) {
    const path: Edge[] = [];
    for (let edge = choices.shift(); edge; edge = leaving.get(keyOf(edge[1]))?.shift()) path.push(edge);
    if (path.length > 0) paths.push(path);
  }
  return paths;
}

/** As `Charts.beyondMapEdge`: a box a degree wide beyond each stretch of the seam or pole that the polygons go on across. */
export function beyondMapEdge(polygons: readonly Polygon[]): Polygon[] {
  return edgesRound(polygons.filter(meetsMapEdge))
    .flatMap(([a, b]) => {
      const out = Math.sign(a.y);
      if (isAlongSeam([a, b])) return [new Envelope(-a.x, -a.x - Math.sign(a.x), a.y, b.y)];
      return isAlongPole([a, b]) && Math.abs(b.x - a.x) === 360 ? [new Envelope(-181, 181, a.y, a.y + out)] : [];
    })
    .map((box) => toGeometry(box) as Polygon);
}
