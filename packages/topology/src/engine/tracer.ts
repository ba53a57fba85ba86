import type { CoordinateSequence, Layout, Point } from "@planimeter/core";
import { adoptOrdinates, allocateOrdinates, coordinateAt, type Ordinates, pointAt } from "@planimeter/core/internal";
import type { Graph } from "./graph.js";
import { ProfileTracer, type TracingOptions } from "./profile-tracer.js";

/** Copies vertices out of a graph, in the layout of the result. */
export interface Tracer {
  readonly layout: Layout;
  readonly srid: number;
  /** The ring along the half-edges from `first` up to `end` of a list. */
  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence;
  /** The vertices of one path from `first` to `last`. */
  line(first: number, last: number): CoordinateSequence;
  point(vertex: number): Point;
}

export type RingTracer = Pick<Tracer, "layout" | "srid" | "ring">;

export function tracerOf(graph: Graph, options: TracingOptions): Tracer {
  const { profile } = graph.work;
  return profile ? new ProfileTracer(graph, profile, options) : new FlatTracer(graph, options.srid);
}

/** For results with no Z or M. */
class FlatTracer implements Tracer {
  readonly layout = "XY";
  readonly srid: number;
  readonly #graph: Graph;

  constructor(graph: Graph, srid: number) {
    this.#graph = graph;
    this.srid = srid;
  }

  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence {
    const { vertices } = this.#graph;
    let size = 1;
    for (let i = first; i < end; i++) size += Math.abs(vertices[halfEdges[i]] - vertices[halfEdges[i] ^ 1]);
    const ordinates = allocateOrdinates(2 * size);
    let at = 0;
    for (let i = first; i < end; i++)
      at = this.#copy(ordinates, at, vertices[halfEdges[i]], vertices[halfEdges[i] ^ 1]);
    this.#copy(ordinates, at, vertices[halfEdges[first]], vertices[halfEdges[first]] + 1);
    return adoptOrdinates(ordinates, this.layout);
  }

  line(first: number, last: number): CoordinateSequence {
    const ordinates = allocateOrdinates(2 * (last + 1 - first));
    this.#copy(ordinates, 0, first, last + 1);
    return adoptOrdinates(ordinates, this.layout);
  }

  point(vertex: number): Point {
    return pointAt(coordinateAt(this.#graph.work.xy, 2 * vertex, this.layout), this.layout, this.srid);
  }

  /** From `from` up or down to `to`, which is left out. Gives the offset after them. */
  #copy(ordinates: Ordinates, start: number, from: number, to: number): number {
    const { xy } = this.#graph.work;
    const step = to > from ? 1 : -1;
    let at = start;
    for (let vertex = from; vertex !== to; vertex += step) {
      ordinates[at++] = xy[2 * vertex];
      ordinates[at++] = xy[2 * vertex + 1];
    }
    return at;
  }
}
