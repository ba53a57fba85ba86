import { Coordinate, type Geometry } from "@planimeter/core";
import { checkOperands, indexOf, interpolate, refuseMetric, vertexOf } from "@planimeter/core/internal";
import { metresBetween, RESOLUTION } from "./arc.js";
import { arcTreeOf } from "./arc-tree.js";
import { isInsideArea } from "./containment.js";
import { checkGeographic } from "./geographic.js";
import { arcOf, type Foot, type Limits, NearestArcs, pointDistance } from "./nearest.js";
import { chordBetween, inSpace, MARGIN, mostOverSurface } from "./space.js";

const NO_LIMITS: Limits = { limit: Infinity, enough: RESOLUTION };

/**
 * The least distance between two geometries of any types, in metres on the WGS 84 ellipsoid. It is 0 where they meet
 * or one is inside a polygon of the other, and Infinity if either is empty.
 *
 * @example
 * ```ts
 * Math.round(geodesicDistance(point([-9.1393, 38.7223]), point([-3.7038, 40.4168])) / 1000); // => 503
 * ```
 */
export function geodesicDistance(a: Geometry, b: Geometry): number;
export function geodesicDistance(a: Geometry, b: Geometry, options?: unknown): number {
  refuseMetric(options, "geodesicDistance", "geodesic");
  checkOperands(a, b);
  checkGeographic(a);
  checkGeographic(b);
  return a.isEmpty || b.isEmpty ? Infinity : surfaceDistance(a, b);
}

/** As the rest of this file, for geometries that are geographic and not empty. */
export function surfaceDistance(a: Geometry, b: Geometry, limits: Limits = NO_LIMITS): number {
  if (a.type === "Point" && b.type === "Point") return metresBetween(a, b);
  if (a.type === "Point") return surfaceDistance(b, a, limits);
  if (vertexInside(a, b) >= 0 || vertexInside(b, a) >= 0) return 0;
  const tree = arcTreeOf(a);
  const distance =
    b.type === "Point" ? pointDistance(tree, b, limits) : new NearestArcs(tree, arcTreeOf(b), limits).distance;
  return distance <= RESOLUTION ? 0 : distance;
}

export function isWithin(a: Geometry, b: Geometry, limit: number): boolean {
  if (limit === Infinity) return true;
  if (a.type === "Point" && b.type === "Point") {
    // The chord settles all but close calls.
    const chord = chordBetween(inSpace(a.x, a.y), inSpace(b.x, b.y));
    if (chord - MARGIN > limit) return false;
    if (mostOverSurface(chord) + MARGIN < limit) return true;
  }
  return surfaceDistance(a, b, { limit: limit + MARGIN, enough: Math.max(limit, RESOLUTION) }) <= limit;
}

export function surfaceNearestPoints(a: Geometry, b: Geometry): [Coordinate, Coordinate] {
  const nearest = new NearestArcs(arcTreeOf(a), arcTreeOf(b), NO_LIMITS);
  if (nearest.distance > RESOLUTION) {
    const [ofA, ofB] = [vertexInside(a, b), vertexInside(b, a)];
    const flat = ({ x, y }: Coordinate): Coordinate => new Coordinate(x, y);
    if (ofA >= 0) return [vertexOf(indexOf(a), ofA), flat(vertexOf(indexOf(a), ofA))];
    if (ofB >= 0) return [flat(vertexOf(indexOf(b), ofB)), vertexOf(indexOf(b), ofB)];
  }
  const [footA, footB] = nearest.feet;
  const [onA, onB] = [coordinateAt(a, footA), coordinateAt(b, footB)];
  if (nearest.distance > RESOLUTION || (a.type === "Point" && b.type === "Point")) return [onA, onB];
  // Where they meet, both get one X and Y, from a vertex if there is one.
  const { x, y } = Number.isInteger(footB.fraction) ? onB : onA;
  return [new Coordinate(x, y, onA.z, onA.m), new Coordinate(x, y, onB.z, onB.m)];
}

/** With Z and M interpolated. */
function coordinateAt(geometry: Geometry, { segment, fraction }: Foot): Coordinate {
  const index = indexOf(geometry);
  if (Number.isInteger(fraction)) return vertexOf(index, segment + fraction);
  const { z, m } = interpolate(vertexOf(index, segment), vertexOf(index, segment + 1), fraction);
  const { x, y } = arcOf(arcTreeOf(geometry), segment).pointAt(fraction);
  return new Coordinate(x, y, z, m);
}

/** The first vertex of some path that is inside a polygon, or -1. Where no outlines meet, it speaks for its whole path. */
function vertexInside(paths: Geometry, areas: Geometry): number {
  if (areas.dimension < 2) return -1;
  if (paths.type === "Point") return isInsideArea(areas, paths) ? 0 : -1;
  const tree = arcTreeOf(paths);
  return tree.segments.starts.slice(0, -1).find((start) => isInsideArea(areas, tree.vertex(start))) ?? -1;
}
