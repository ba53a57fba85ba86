// Tracing with Z and M. Each segment has the values of the pass that it comes from, and a pause that the result goes
// through is kept. One at which a path is cut gives just the value on the side that is kept, but a path's own ends stay
// whole. Where a ring turns from one pass to another with other values, it repeats the position.
import type { CoordinateSequence, Layout, Point } from "@planimeter/core";
import {
  adoptOrdinates,
  coordinateAt,
  copyOrdinates,
  hasM,
  hasZ,
  lastAtMost,
  pointAt,
} from "@planimeter/core/internal";
import { isSameValue } from "../support/values.js";
import type { Graph } from "./graph.js";
import { ADDED, NODE } from "./linework.js";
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

  constructor(graph: Graph, profile: Profile, { layout, srid, isOneOutline = false }: TracingOptions) {
    this.layout = layout;
    this.srid = srid;
    this.#hasZ = hasZ(layout);
    this.#hasM = hasM(layout);
    this.#isOneOutline = isOneOutline;
    this.#graph = graph;
    this.#profile = profile;
    this.#nodeValues = nodeValues(graph, profile);
  }

  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence {
    const { vertices } = this.#graph;
    const out: number[] = [];
    const closing = this.#atNode(halfEdges[end - 1], halfEdges[first]);
    for (let i = first; i < end; i++) {
      const h = halfEdges[i];
      this.#add(out, vertices[h], i === first ? closing.slice(-1) : this.#atNode(halfEdges[i - 1], h));
      this.#addBetween(out, vertices[h], vertices[h ^ 1]);
    }
    this.#add(out, vertices[halfEdges[first]], closing);
    return adoptOrdinates(copyOrdinates(out, 0, out.length), this.layout);
  }

  line(first: number, last: number): CoordinateSequence {
    const out: number[] = [];
    this.#add(out, first, this.#leaving(first, false));
    this.#addBetween(out, first, last);
    this.#add(out, last, this.#reaching(last, false));
    return adoptOrdinates(copyOrdinates(out, 0, out.length), this.layout);
  }

  point(vertex: number): Point {
    const out: number[] = [];
    this.#add(out, vertex, this.#isAdded(vertex) ? [[Number.NaN, Number.NaN]] : this.#valuesOf(vertex, false));
    return pointAt(coordinateAt(out, 0, this.layout), this.layout, this.srid);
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
  #addBetween(out: number[], from: number, to: number): void {
    const { zm } = this.#profile;
    const step = to > from ? 1 : -1;
    for (let vertex = from + step; vertex !== to; vertex += step) {
      const at = this.#profile.arrival(vertex);
      if (at === this.#profile.departure(vertex)) this.#addOne(out, vertex, zm[at], zm[at + 1]);
      else this.#add(out, vertex, this.#valuesOf(vertex, step < 0));
    }
  }

  /** Adds a vertex's position once for each change of values. */
  #add(out: number[], vertex: number, values: readonly Values[]): void {
    for (let i = 0; i < values.length; i++) {
      const [z, m] = values[i];
      if (i === 0 || !isSameValue(z, values[i - 1][Z]) || !isSameValue(m, values[i - 1][M]))
        this.#addOne(out, vertex, z, m);
    }
  }

  #addOne(out: number[], vertex: number, z: number, m: number): void {
    const { xy } = this.#graph.work;
    out.push(xy[2 * vertex], xy[2 * vertex + 1]);
    if (this.#hasZ) out.push(Number.isNaN(z) ? this.#borrowed(vertex, Z) : z);
    if (this.#hasM) out.push(Number.isNaN(m) ? this.#borrowed(vertex, M) : m);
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
