// Circular arcs as straight segments. Each arc is worked out in one fixed direction and then turned round if need be,
// so two parcels that share it get the very same vertices.
import { GeometryError } from "@planimeter/core";
import { lerp } from "@planimeter/core/internal";

/** X, Y and any further ordinates. */
export type Vertex = readonly number[];

/** One degree. A segment that turns no more than this is within 0.004% of the radius from its arc. */
const LARGEST_STEP = Math.PI / 180;
/** Keeps rounding from adding a step to an arc of a whole number of degrees. */
const STEP_SLACK = 1e-9;
/** A bound on what rounding to doubles does to a difference of ordinates, relative to the ordinates. */
const ROUNDING = 4 * Number.EPSILON;

/** How many segments an arc of this many radians takes. */
export function stepsIn(sweep: number): number {
  return Math.max(1, Math.ceil(Math.abs(sweep) / LARGEST_STEP - STEP_SLACK));
}

export function isSamePlace(a: Vertex, b: Vertex): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** An order of positions that has nothing to do with the direction of a line. */
export function precedes(a: Vertex, b: Vertex): boolean {
  return a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);
}

/**
 * The signed angle of the arc from `from` to `to` that avoids `other` on their circle: twice the angle seen from `other`.
 * It is 0 where the three are in line, as far as doubles can tell.
 */
export function sweepOf(from: Vertex, to: Vertex, other: Vertex): number {
  const [ux, uy, vx, vy] = [from[0] - other[0], from[1] - other[1], to[0] - other[0], to[1] - other[1]];
  const cross = ux * vy - uy * vx;
  const reach = Math.hypot(ux, uy) + Math.hypot(vx, vy);
  const noise = ROUNDING * (Math.hypot(other[0], other[1]) + reach) * reach;
  return Math.abs(cross) > noise ? 2 * Math.atan2(cross, ux * vx + uy * vy) : 0;
}

/**
 * The vertices strictly between the ends of an arc. Each is found by turning and shortening the chord, since the centre
 * of a nearly straight arc is too far off to be known well. Z and M change evenly along the way.
 */
export function verticesBetween(from: Vertex, to: Vertex, sweep: number): Vertex[] {
  if (precedes(to, from)) return verticesBetween(to, from, -sweep).reverse();
  const [dx, dy, half, steps] = [to[0] - from[0], to[1] - from[1], sweep / 2, stepsIn(sweep)];
  return Array.from({ length: steps - 1 }, (_, i) => {
    const fraction = (i + 1) / steps;
    const scale = Math.sin(fraction * half) / Math.sin(half);
    const turn = (fraction - 1) * half;
    const [cos, sin] = [scale * Math.cos(turn), scale * Math.sin(turn)];
    const vertex = from.map((ordinate, axis) => lerp(ordinate, to[axis], fraction));
    vertex[0] = from[0] + (dx * cos - dy * sin);
    vertex[1] = from[1] + (dx * sin + dy * cos);
    return vertex;
  });
}

/**
 * The ordinates of a line along a string of arcs, each given by its start, a point on it and its end. All of those are
 * kept. An arc that ends where it starts is a whole circle, counter-clockwise, with its second point opposite.
 */
export function linearizeArcs(ordinates: ArrayLike<number>, stride: number): number[] {
  const count = ordinates.length / stride;
  if (count === 1 || (count > 0 && count % 2 === 0))
    throw new GeometryError("MALFORMED_INPUT", `expected 3, 5, 7 or so on points in a string of arcs, found ${count}`);
  const vertexAt = (i: number): number[] => Array.from({ length: stride }, (_, axis) => ordinates[i * stride + axis]);
  const line = count > 0 ? vertexAt(0) : [];
  const add = (from: Vertex, to: Vertex, other: Vertex, isCircle: boolean): void => {
    for (const vertex of verticesBetween(from, to, isCircle ? Math.PI : sweepOf(from, to, other))) line.push(...vertex);
    line.push(...to);
  };
  for (let i = 2; i < count; i += 2) {
    const [start, middle, end] = [vertexAt(i - 2), vertexAt(i - 1), vertexAt(i)];
    const isCircle = isSamePlace(start, end) && !isSamePlace(start, middle);
    add(start, middle, end, isCircle);
    add(middle, end, start, isCircle);
  }
  return line;
}
