// Triangles as directed edges. A triangle is three edges in a row, counter-clockwise, and goes by the first of them.
import type { Arena } from "../support/arena.js";
import type { Sites } from "./sites.js";

/** A vertex beyond all others. Each edge of the hull makes a triangle with it, so that every edge has a twin. */
export const GHOST = -1;

export interface Mesh {
  readonly sites: Sites;
  /** For each site, the first one in the same place. Only those are vertices. */
  readonly vertexOf: Int32Array;
  /** The vertex at which each edge starts. */
  readonly origins: Int32Array;
  /** For each edge, the one that runs the other way. */
  readonly twins: Int32Array;
}

export function next(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

export function previous(edge: number): number {
  return edge % 3 === 0 ? edge + 2 : edge - 1;
}

export function triangleOf(edge: number): number {
  return edge - (edge % 3);
}

export function isGhostly({ origins }: Mesh, triangle: number): boolean {
  return origins[triangle] === GHOST || origins[triangle + 1] === GHOST || origins[triangle + 2] === GHOST;
}

export function link(twins: Int32Array, edge: number, twin: number): void {
  twins[edge] = twin;
  twins[twin] = edge;
}

/** An edge that starts at each vertex. The next one counter-clockwise is the twin of its previous edge. */
export function leavingEdges({ sites, origins }: Mesh, arena: Arena): Int32Array {
  const leaving = arena.ints(sites.count);
  for (let edge = 0; edge < origins.length; edge++) if (origins[edge] !== GHOST) leaving[origins[edge]] = edge;
  return leaving;
}
