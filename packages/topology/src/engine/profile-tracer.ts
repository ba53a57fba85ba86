// Tracing with Z and M. Each segment has the values of the pass that it comes from, and a pause that the result goes
// through is kept. One at which a path is cut gives just the value on the side that is kept, but a path's own ends stay
// whole. Where a ring turns from one pass to another with other values, it repeats the position.
import type { CoordinateSequence, Layout, Point } from "@planimeter/core";
import { adoptOrdinates, copyOrdinates, hasM, hasZ, lastAtMost, pointAt, strideOf } from "@planimeter/core/internal";
import { isSameValue } from "../support/values.js";
import type { Graph } from "./graph.js";
import { ADDED, arena, NODE, vertexCount } from "./linework.js";
import { closeGaps, M, nodeValues, type Values, Z } from "./node-values.js";
import type { Profile } from "./profile.js";

export interface TracingOptions {
  layout: Layout;
  srid: number;
  /** Whether the paths are pieces of one outline. Otherwise, a ring has one Z where it turns from one to another. */
  isOneOutline?: boolean;
}

export class ProfileTracer {
  readonly layout: Layout;
  readonly srid: number;
  readonly #hasZ: boolean;
  readonly #hasM: boolean;
  readonly #isOneOutline: boolean;
  readonly #graph: Graph;
  readonly #profile: Profile;
  readonly #nodeValues: Float64Array;
  /** The ordinates of what is being traced. */
  readonly #out: Float64Array;
  #length = 0;

  constructor(graph: Graph, profile: Profile, { layout, srid, isOneOutline = false }: TracingOptions) {
    this.layout = layout;
    this.srid = srid;
    this.#hasZ = hasZ(layout);
    this.#hasM = hasM(layout);
    this.#isOneOutline = isOneOutline;
    this.#graph = graph;
    this.#profile = profile;
    this.#nodeValues = nodeValues(graph, profile);
    // A ring takes a pair at most twice, for the edges on each side of its vertex, and then closes.
    const pairs = profile.arrival(vertexCount(graph.work)) / 2;
    this.#out = arena.doubles(strideOf(layout) * (2 * pairs + 1));
  }

  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence {
    const { vertices } = this.#graph;
    const closing = this.#atNode(halfEdges[end - 1], halfEdges[first]);
    for (let i = first; i < end; i++) {
      const h = halfEdges[i];
      this.#add(vertices[h], i === first ? closing.slice(-1) : this.#atNode(halfEdges[i - 1], h));
      this.#addBetween(vertices[h], vertices[h ^ 1]);
    }
    this.#add(vertices[halfEdges[first]], closing);
    return this.#take();
  }

  line(first: number, last: number): CoordinateSequence {
    this.#add(first, this.#leaving(first, false));
    this.#addBetween(first, last);
    this.#add(last, this.#reaching(last, false));
    return this.#take();
  }

  point(vertex: number): Point {
    this.#add(vertex, this.#isAdded(vertex) ? [[Number.NaN, Number.NaN]] : this.#valuesOf(vertex, false));
    return pointAt(this.#take().get(0), this.layout, this.srid);
  }

  #take(): CoordinateSequence {
    const ordinates = copyOrdinates(this.#out, 0, this.#length);
    this.#length = 0;
    return adoptOrdinates(ordinates, this.layout);
  }

  /** The values of a ring where it goes from one half-edge to the next. */
  #atNode(incoming: number, outgoing: number): Values[] {
    const { vertices } = this.#graph;
    const [reached, left] = [vertices[incoming ^ 1], vertices[outgoing]];
    if (reached === left) return this.#valuesOf(left, (outgoing & 1) === 1);
    const before = this.#reaching(reached, (incoming & 1) === 1);
    const after = this.#leaving(left, (outgoing & 1) === 1);
    const [arrival, departure] = [before[before.length - 1], after[0]];
    closeGaps(arrival, departure, this.#isAdded(reached) || this.#isAdded(left));
    if (!this.#isOneOutline && this.#pathOf(reached) !== this.#pathOf(left)) {
      // An input vertex settles the height. At a crossing it is the mean.
      const interpolated = this.#isAdded(reached) ? arrival[Z] + (departure[Z] - arrival[Z]) / 2 : arrival[Z];
      arrival[Z] = departure[Z] = this.#isAdded(left) ? interpolated : departure[Z];
    }
    return [...before, ...after];
  }

  #reaching(vertex: number, backwards: boolean): Values[] {
    const values = this.#valuesOf(vertex, backwards);
    return this.#endsPath(vertex) ? values : values.slice(0, 1);
  }

  #leaving(vertex: number, backwards: boolean): Values[] {
    return this.#reaching(vertex, !backwards).reverse();
  }

  #valuesOf(vertex: number, backwards: boolean): Values[] {
    const profile = this.#profile;
    const values: Values[] = [];
    for (let at = profile.arrival(vertex); at <= profile.departure(vertex); at += 2)
      values.push([profile.zm[at], profile.zm[at + 1]]);
    return backwards ? values.reverse() : values;
  }

  /** Adds the vertices strictly between two of one path. */
  #addBetween(from: number, to: number): void {
    const { zm } = this.#profile;
    const step = to > from ? 1 : -1;
    for (let vertex = from + step; vertex !== to; vertex += step) {
      const at = this.#profile.arrival(vertex);
      if (at === this.#profile.departure(vertex)) this.#addOne(vertex, zm[at], zm[at + 1]);
      else this.#add(vertex, this.#valuesOf(vertex, step < 0));
    }
  }

  /** Adds a vertex's position once for each change of values. */
  #add(vertex: number, values: readonly Values[]): void {
    for (let i = 0; i < values.length; i++) {
      const [z, m] = values[i];
      if (i === 0 || !isSameValue(z, values[i - 1][Z]) || !isSameValue(m, values[i - 1][M])) this.#addOne(vertex, z, m);
    }
  }

  #addOne(vertex: number, z: number, m: number): void {
    const { xy } = this.#graph.work;
    const out = this.#out;
    out[this.#length++] = xy[2 * vertex];
    out[this.#length++] = xy[2 * vertex + 1];
    if (this.#hasZ) out[this.#length++] = Number.isNaN(z) ? this.#borrowed(vertex, Z) : z;
    if (this.#hasM) out[this.#length++] = Number.isNaN(m) ? this.#borrowed(vertex, M) : m;
  }

  /** The Z or M that other paths have at a vertex. */
  #borrowed(vertex: number, k: number): number {
    const { work, nodeOf } = this.#graph;
    return work.flags[vertex] & NODE ? this.#nodeValues[2 * nodeOf[vertex] + k] : Number.NaN;
  }

  #isAdded(vertex: number): boolean {
    return (this.#graph.work.flags[vertex] & ADDED) !== 0;
  }

  #pathOf(vertex: number): number {
    return lastAtMost(this.#graph.work.starts, vertex);
  }

  #endsPath(vertex: number): boolean {
    const { starts } = this.#graph.work;
    const path = this.#pathOf(vertex);
    return vertex === starts[path] || vertex + 1 === starts[path + 1];
  }
}
