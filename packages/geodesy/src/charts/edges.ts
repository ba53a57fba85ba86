// The edges of a path as the map shows them, with longitudes from -180 to 180.
import { Coordinate, type CoordinateSequence } from "@planimeter/core";
import { interpolate } from "@planimeter/core/internal";
import { arcBetween } from "../ellipsoid/arc.js";
import { eastward, type LonLat, wrapped } from "../ellipsoid/wgs84.js";

/** Each edge has its own ends, since Z and M can differ between the arrival at a place and the departure. */
export type Edge = readonly [from: Coordinate, to: Coordinate];

/** Enough to narrow a fraction to its last digit. */
const BISECTIONS = 53;
/** A few roundings of a longitude near 180, in degrees. */
const LONGITUDE_ROUNDING = 1e-13;

export const isOnSeam = ({ x }: LonLat): boolean => Math.abs(x) === 180;
export const isAtPole = ({ y }: LonLat): boolean => Math.abs(y) === 90;
export const keyOf = ({ x, y }: LonLat): string => `${x} ${y}`;

/** Somewhere else, with the same Z and M. */
export function moved({ y: latitude, z, m }: Coordinate, x: number, y: number = latitude): Coordinate {
  return new Coordinate(x, y, z, m);
}

/** As `Charts.along`. */
export function along(a: Coordinate, b: Coordinate, fraction: number, offset = 0): Coordinate {
  const { x, y } = arcBetween(a, b).pointAt(fraction, offset);
  return moved(interpolate(a, b, fraction), x, y);
}

/** An edge along a pole goes nowhere, so it crosses nothing. */
export function crossesSeam(path: CoordinateSequence): boolean {
  for (let i = 1; i < path.size; i++) {
    if (Math.abs(path.getX(i) - path.getX(i - 1)) <= 180) continue;
    if (Math.abs(path.getY(i) + path.getY(i - 1)) < 180) return true;
  }
  return false;
}

export function edgesOf(vertices: readonly Coordinate[]): Edge[] {
  return vertices.slice(1).map((to, i) => [vertices[i], to]);
}

/** One edge starts where the last ended, except across the seam and at a pole. `sideOf` places an edge along the seam. */
export function edgesOnMap(path: CoordinateSequence, sideOf: (edge: Edge, lastX: number) => number): Edge[] {
  const vertices = Array.from(path, (vertex) => moved(vertex, wrapped(vertex.x)));
  let lastX = (vertices.find((vertex) => !isOnSeam(vertex)) ?? vertices[0]).x;
  const edges: Edge[] = [];
  for (const edge of edgesOf(vertices).flatMap(alongMeridiansAtPoles)) {
    const side = edge.every(isOnSeam) ? sideOf(edge, lastX) : undefined;
    if (side === undefined) edges.push(...piecesOf(edge));
    else edges.push([moved(edge[0], side), moved(edge[1], side)]);
    lastX = edges[edges.length - 1][1].x;
  }
  return edges;
}

/** A pole has every longitude. An edge to, from or over one runs along the meridians of its other ends. */
function alongMeridiansAtPoles([a, b]: Edge): Edge[] {
  if (isAtPole(a) && a.y === b.y) return [];
  if (isAtPole(b)) return [[a, moved(b, a.x)]];
  if (isAtPole(a)) return [[moved(a, b.x), b]];
  if (Math.abs(b.x - a.x) !== 180) return [[a, b]];
  const pole = new Coordinate(a.x, a.y + b.y < 0 ? -90 : 90);
  const [up, down] = [a, b].map((end) => arcBetween(end, pole).length);
  const over = interpolate(a, b, up / (up + down));
  return [
    [a, moved(over, a.x, pole.y)],
    [moved(over, b.x, pole.y), b],
  ];
}

/** For an edge with an end that is off the seam. */
function piecesOf([a, b]: Edge): Edge[] {
  const [sideA, sideB] = [180 * Math.sign(a.x), 180 * Math.sign(b.x)];
  if (isOnSeam(a)) return [[moved(a, sideB), b]];
  if (isOnSeam(b)) return [[a, moved(b, sideA)]];
  if (Math.abs(b.x - a.x) <= 180) return [[a, b]];
  // Always from the same end, so that neighbours that share an edge share its crossing.
  const crossing = a.x > 0 ? seamCrossing(a, b) : seamCrossing(b, a);
  return [
    [a, moved(crossing, sideA)],
    [moved(crossing, sideB), b],
  ];
}

function seamCrossing(west: Coordinate, east: Coordinate): Coordinate {
  const arc = arcBetween(west, east);
  let fraction = 0.5;
  for (let step = 2; step <= BISECTIONS; step++) {
    const ahead = eastward(arc.pointAt(fraction).x, 180);
    if (Math.abs(ahead) <= LONGITUDE_ROUNDING) break;
    fraction += Math.sign(ahead) * 2 ** -step;
  }
  return along(west, east, fraction);
}

/** The vertices of edges that follow each other. A place is repeated where its Z or M jumps. */
export function verticesOf(edges: readonly Edge[]): Coordinate[] {
  const vertices: Coordinate[] = [];
  for (const vertex of edges.flat()) {
    const last = vertices.at(-1);
    const isRepeat = last?.equals2D(vertex) && Object.is(last.z, vertex.z) && Object.is(last.m, vertex.m);
    if (!isRepeat) vertices.push(vertex);
  }
  return vertices;
}
