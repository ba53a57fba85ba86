// Places on a path, and the stretches between them. Nothing here builds a graph, so a path keeps its order and direction,
// and takes no notice of where it crosses itself.
import type { CoordinateSequence } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  lerp,
  nearestFraction,
  type Ordinates,
  ordinatesOf,
  strideOf,
} from "@planimeter/core/internal";

/** A vertex of a path, or a position on the segment that starts at it. */
export interface Place {
  vertex: number;
  x: number;
  y: number;
}

export function vertexPlace(path: CoordinateSequence, vertex: number): Place {
  return { vertex, x: path.getX(vertex), y: path.getY(vertex) };
}

export function isAtVertex(path: CoordinateSequence, vertex: number, { x, y }: Place): boolean {
  const ordinates = ordinatesOf(path);
  const at = vertex * strideOf(path.layout);
  return ordinates[at] === x && ordinates[at + 1] === y;
}

/** The one name of a position on a segment that has some length. At a pause, that is the vertex by which the path leaves. */
export function placeOn(path: CoordinateSequence, segment: number, x: number, y: number): Place {
  const place = { vertex: segment, x, y };
  while (isAtVertex(path, place.vertex + 1, place)) place.vertex++;
  return place;
}

/** The last vertex before a place that is somewhere else, or -1. */
export function vertexBefore(path: CoordinateSequence, place: Place): number {
  let { vertex } = place;
  while (vertex >= 0 && isAtVertex(path, vertex, place)) vertex--;
  return vertex;
}

/** The same position, at the start of any pause there. */
export function arrivalAt(path: CoordinateSequence, place: Place): Place {
  return { ...place, vertex: Math.min(place.vertex, vertexBefore(path, place) + 1) };
}

/** Orders places along a path. Rounding keeps order in X and in Y, so this needs no arithmetic that could disagree. */
export function comparePlaces(path: CoordinateSequence, a: Place, b: Place): number {
  if (a.vertex !== b.vertex || (a.x === b.x && a.y === b.y)) return a.vertex - b.vertex;
  const east = path.getX(a.vertex + 1) < path.getX(a.vertex) ? -1 : 1;
  const north = path.getY(a.vertex + 1) < path.getY(a.vertex) ? -1 : 1;
  return east * (a.x - b.x) || north * (a.y - b.y);
}

/** The part of a path from one place to a later one. */
export function stretchOf(path: CoordinateSequence, from: Place, to: Place): CoordinateSequence {
  const source = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const size = to.vertex - from.vertex + (isAtVertex(path, to.vertex, to) ? 1 : 2);
  const ordinates = allocateOrdinates(size * stride);
  writePlace(ordinates, 0, path, from);
  for (let at = stride, start = from.vertex * stride; at < (size - 1) * stride; at++)
    ordinates[at] = source[start + at];
  writePlace(ordinates, (size - 1) * stride, path, to);
  return adoptOrdinates(ordinates, path.layout);
}

/** The path with a new vertex at each of some places, which are in order. */
export function withPlaces(path: CoordinateSequence, places: readonly Place[]): CoordinateSequence {
  const source = ordinatesOf(path);
  const stride = strideOf(path.layout);
  const ordinates = allocateOrdinates(source.length + places.length * stride);
  let read = 0;
  let written = 0;
  for (const place of places) {
    while (read < (place.vertex + 1) * stride) ordinates[written++] = source[read++];
    writePlace(ordinates, written, path, place);
    written += stride;
  }
  while (read < source.length) ordinates[written++] = source[read++];
  return adoptOrdinates(ordinates, path.layout);
}

/** Z and M are those of the nearest point on the place's segment. */
function writePlace(ordinates: Ordinates, at: number, path: CoordinateSequence, place: Place): void {
  const { vertex, x, y } = place;
  ordinates[at] = x;
  ordinates[at + 1] = y;
  const stride = strideOf(path.layout);
  if (stride === 2) return;
  const source = ordinatesOf(path);
  const [i, j] = [vertex * stride, (vertex + 1) * stride];
  const fraction = isAtVertex(path, vertex, place)
    ? 0
    : nearestFraction(x, y, source[i], source[i + 1], source[j], source[j + 1]);
  for (let k = 2; k < stride; k++) ordinates[at + k] = lerp(source[i + k], source[j + k], fraction);
}
