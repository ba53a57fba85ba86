import type { CoordinateSequence, Layout, Point } from "@planimeter/core";
import {
  adoptOrdinates,
  allocateOrdinates,
  coordinateAt,
  hasM,
  hasZ,
  type Ordinates,
  pointAt,
  strideOf,
} from "@planimeter/core/internal";
import type { Graph } from "./graph.js";
import { ADDED, arena, NODE, vertexCount } from "./linework.js";

/** Copies vertices out of a graph, in the layout of the result. */
export class Tracer {
  readonly layout: Layout;
  readonly srid: number;
  readonly #graph: Graph;
  /** The Z and M of each node. */
  readonly #nodeZM: Float64Array | undefined;

  constructor(graph: Graph, layout: Layout, srid: number) {
    this.#graph = graph;
    this.layout = layout;
    this.srid = srid;
    this.#nodeZM = graph.work.zm && nodeValues(graph, graph.work.zm);
  }

  /** The ring along the half-edges from `first` up to `end` of a list. */
  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence {
    const { vertices } = this.#graph;
    let size = 1;
    for (let i = first; i < end; i++) size += Math.abs(vertices[halfEdges[i]] - vertices[halfEdges[i] ^ 1]);
    const ordinates = allocateOrdinates(size * strideOf(this.layout));
    let at = 0;
    for (let i = first; i < end; i++)
      at = this.#copy(ordinates, at, vertices[halfEdges[i]], vertices[halfEdges[i] ^ 1], true);
    this.#copy(ordinates, at, vertices[halfEdges[first]], vertices[halfEdges[first]] + 1, true);
    return adoptOrdinates(ordinates, this.layout);
  }

  /** The vertices of one path from `first` to `last`. A line keeps its own Z and M where it meets another. */
  line(first: number, last: number): CoordinateSequence {
    const ordinates = allocateOrdinates((last + 1 - first) * strideOf(this.layout));
    this.#copy(ordinates, 0, first, last + 1, false);
    return adoptOrdinates(ordinates, this.layout);
  }

  point(vertex: number): Point {
    const ordinates = allocateOrdinates(4);
    this.#copy(ordinates, 0, vertex, vertex + 1, true);
    return pointAt(coordinateAt(ordinates, 0, this.layout), this.layout, this.srid);
  }

  /** From `from` up or down to `to`, which is left out. Gives the offset after them. */
  #copy(ordinates: Ordinates, start: number, from: number, to: number, prefersNodes: boolean): number {
    const { xy, zm, flags } = this.#graph.work;
    const nodeZM = this.#nodeZM;
    const step = to > from ? 1 : -1;
    let at = start;
    for (let vertex = from; vertex !== to; vertex += step) {
      ordinates[at++] = xy[2 * vertex];
      ordinates[at++] = xy[2 * vertex + 1];
      for (let k = 0; zm && nodeZM && k < 2; k++) {
        if (!(k === 0 ? hasZ(this.layout) : hasM(this.layout))) continue;
        const own = zm[2 * vertex + k];
        const takesNode = flags[vertex] & NODE && (Number.isNaN(own) || (prefersNodes && flags[vertex] & ADDED));
        ordinates[at++] = takesNode ? nodeZM[2 * this.#graph.nodeOf[vertex] + k] : own;
      }
    }
    return at;
  }
}

/** The value of the first input vertex at each node; with none, the mean of what the paths through it interpolate. */
function nodeValues({ work, nodeOf, nodeCount }: Graph, zm: Float64Array): Float64Array {
  const values = arena.doubles(2 * nodeCount).fill(Number.NaN);
  /** How many values are in each mean, or -1 once an input vertex has settled it. */
  const counts = arena.ints(2 * nodeCount).fill(0);
  for (let i = 0; i < 2 * vertexCount(work); i++) {
    const flags = work.flags[i >> 1];
    const at = 2 * nodeOf[i >> 1] + (i & 1);
    if (!(flags & NODE) || Number.isNaN(zm[i]) || counts[at] < 0) continue;
    counts[at] = flags & ADDED ? counts[at] + 1 : -1;
    values[at] = counts[at] > 1 ? values[at] + (zm[i] - values[at]) / counts[at] : zm[i];
  }
  return values;
}
