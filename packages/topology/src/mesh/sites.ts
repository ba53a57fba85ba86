// The vertices of a geometry in one flat list, and the way back from their numbers to rings.
import { CoordinateSequence, type Geometry, type Layout } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  hasM,
  hasZ,
  ordinatesOf,
  orient,
  PARTS,
  strideOf,
} from "@planimeter/core/internal";
import type { Arena } from "../support/arena.js";

/** Points, numbered from 0. Some may be in the same place. */
export class Sites {
  readonly stride: number;
  readonly count: number;

  constructor(
    readonly ordinates: Float64Array,
    readonly layout: Layout,
  ) {
    this.stride = strideOf(layout);
    this.count = ordinates.length / this.stride;
  }

  x(site: number): number {
    return this.ordinates[site * this.stride];
  }

  y(site: number): number {
    return this.ordinates[site * this.stride + 1];
  }

  /** On which side of the line from a to b the site c lies: 1 for the left. */
  side(a: number, b: number, c: number): number {
    return orient(this.x(a), this.y(a), this.x(b), this.y(b), this.x(c), this.y(c));
  }

  /** As `ring`. The usual case is a literal, which V8 soon learns to allocate where it need not be copied again. */
  triangle(a: number, b: number, c: number): CoordinateSequence {
    if (this.layout !== "XY") return this.ring([a, b, c]);
    const x = this.x(a);
    const y = this.y(a);
    return adoptOrdinates([x, y, this.x(b), this.y(b), this.x(c), this.y(c), x, y], "XY");
  }

  /** The ring through some sites and back to the first, with their Z and M. */
  ring(sites: readonly number[]): CoordinateSequence {
    const { ordinates, stride } = this;
    const ring = allocateOrdinates((sites.length + 1) * stride);
    for (let i = 0; i <= sites.length; i++) {
      const from = sites[i < sites.length ? i : 0] * stride;
      for (let k = 0; k < stride; k++) ring[i * stride + k] = ordinates[from + k];
    }
    return adoptOrdinates(ring, this.layout);
  }
}

/** Every vertex in order, and then room for `spare` more. */
export function sitesOf(geometry: Geometry, arena: Arena, spare = 0): Sites {
  const { layout, numPoints } = geometry;
  const ordinates = arena.doubles((numPoints + spare) * strideOf(layout));
  copyVertices(geometry, ordinates, 0);
  return new Sites(ordinates, layout);
}

/** Gives the offset after the last ordinate that it writes. */
function copyVertices(geometry: Geometry, ordinates: Float64Array, start: number): number {
  let at = start;
  if (geometry.type === "Point") {
    if (geometry.isEmpty) return at;
    ordinates[at++] = geometry.x;
    ordinates[at++] = geometry.y;
    if (hasZ(geometry.layout)) ordinates[at++] = geometry.z;
    if (hasM(geometry.layout)) ordinates[at++] = geometry.m;
    return at;
  }
  for (const part of geometry[PARTS]) {
    if (part instanceof CoordinateSequence) {
      ordinates.set(ordinatesOf(part), at);
      at += ordinatesOf(part).length;
    } else at = copyVertices(part, ordinates, at);
  }
  return at;
}
