// A plane sweep, for paths whose boxes overlap so much that an index of boxes rules out almost no pair.
//
// A line moves from west to east, stops at each vertex, and holds the edges that it cuts in order. Two edges are
// neighbours there before they cross (Bentley and Ottmann). The order only has to be right at the stops, so the
// crossings between two stops are taken in any order, and are never compared with each other. Every decision is exact.
import { orient } from "@planimeter/core/internal";
import { AT_A_STOP, comparePoints, Stops } from "./stops.js";
import { type Edge, place, type Slot, SweepLine } from "./sweep-line.js";

/** Paths in flat columns, as a `SegmentTree` has them. */
export interface Paths {
  readonly xy: Float64Array;
  readonly starts: readonly number[];
}

/** All that is at one point. An edge that passes through both arrives and leaves. A segment of no length is no edge. */
export interface Stop {
  /** The offset of the point's X. */
  at: number;
  vertices: readonly number[];
  /** From south to north. */
  arriving: readonly Edge[];
  leaving: readonly Edge[];
  /** The nearest edge to the south that is not at the point. */
  below: Edge | undefined;
}

/** True ends the sweep. */
export interface SweepVisitor {
  stop(stop: Stop): boolean;
  /** Two neighbours cross where there is no vertex. They are named as they were before it. */
  crossing?(lower: Edge, upper: Edge): boolean;
}

/** Takes time in proportion to the vertices and crossings, times a logarithm. True if the visitor ended it. */
export function sweep(paths: Paths, visitor: SweepVisitor): boolean {
  return new Sweep(paths, visitor).run();
}

/** Positive if the point at an offset is north of an edge's line, and 0 if it is on it. */
export function sideOf(xy: Float64Array, { west, east }: Edge, at: number): number {
  return orient(xy[west], xy[west + 1], xy[east], xy[east + 1], xy[at], xy[at + 1]);
}

class Sweep {
  readonly #xy: Float64Array;
  readonly #visitor: SweepVisitor;
  readonly #stops: Stops;
  readonly #line = new SweepLine();
  /** The path of each vertex. */
  readonly #pathOf: Int32Array;
  /** For each segment, its edge while the line cuts it. */
  readonly #edges: (Edge | undefined)[];
  /** For each stop, the neighbours that cross just before it. */
  readonly #due: ([Edge, Edge][] | undefined)[];

  constructor({ xy, starts }: Paths, visitor: SweepVisitor) {
    const vertexCount = starts[starts.length - 1];
    this.#xy = xy;
    this.#visitor = visitor;
    this.#stops = new Stops(xy, vertexCount);
    this.#pathOf = new Int32Array(vertexCount);
    for (let path = 0; path + 1 < starts.length; path++) this.#pathOf.fill(path, starts[path], starts[path + 1]);
    this.#edges = new Array(vertexCount);
    this.#due = new Array(this.#stops.count);
  }

  run(): boolean {
    for (let stop = 0; stop < this.#stops.count; stop++) {
      if (this.#crossBefore(stop) || this.#visitor.stop(this.#pass(this.#stops.verticesAt(stop)))) return true;
    }
    return false;
  }

  #crossBefore(stop: number): boolean {
    for (const due = this.#due[stop]; due?.length; ) {
      const [lower, upper] = due.pop() as [Edge, Edge];
      const [south, north] = [lower.slot, upper.slot];
      // If another edge has come between them, they are noted again when it leaves.
      if (south.above[0] !== north) continue;
      place(upper, south);
      place(lower, north);
      this.#watch(south.below[0]);
      this.#watch(north);
      if (this.#visitor.crossing?.(lower, upper)) return true;
    }
    this.#due[stop] = undefined;
    return false;
  }

  /** Moves the line past the point where some vertices are. */
  #pass(vertices: readonly number[]): Stop {
    const xy = this.#xy;
    const at = 2 * vertices[0];
    const leaving: Edge[] = [];
    let ending: Edge | undefined;
    for (const vertex of vertices) {
      ending = this.#follow(vertex, vertex - 1, leaving) ?? ending;
      ending = this.#follow(vertex, vertex + 1, leaving) ?? ending;
    }
    let below = ending ? ending.slot.below[0] : this.#line.last((edge) => sideOf(xy, edge, at) > 0);
    while (below.edge && this.#isOn(below.edge, at)) below = below.below[0];
    const arriving: Edge[] = [];
    for (let edge = below.above[0]?.edge; edge && this.#isOn(edge, at); edge = edge.slot.above[0]?.edge) {
      arriving.push(edge);
      if (comparePoints(xy, edge.east, at) !== 0) leaving.push(edge);
    }
    if (leaving.length > 1) leaving.sort((a, b) => sideOf(xy, b, a.east));
    const top = this.#line.replace(below, arriving.length, leaving);
    this.#watch(below);
    if (top !== below) this.#watch(top);
    return { at, vertices, arriving, leaving, below: below.edge };
  }

  /** Looks from a vertex to the next or the last. An edge that starts here is added to `leaving`; one that ends is returned. */
  #follow(vertex: number, other: number, leaving: Edge[]): Edge | undefined {
    const path = this.#pathOf[vertex];
    if (this.#pathOf[other] !== path) return undefined;
    const segment = Math.min(vertex, other);
    const ending = this.#edges[segment];
    this.#edges[segment] = undefined;
    if (comparePoints(this.#xy, 2 * vertex, 2 * other) < 0) {
      const edge = { segment, path, west: 2 * vertex, east: 2 * other, slot: this.#line.floor };
      this.#edges[segment] = edge;
      leaving.push(edge);
    }
    return ending;
  }

  #isOn(edge: Edge, at: number): boolean {
    return comparePoints(this.#xy, edge.east, at) === 0 || sideOf(this.#xy, edge, at) === 0;
  }

  /** Notes where the edge in a slot is to cross the one above it, if it is. */
  #watch({ edge: lower, above }: Slot): void {
    const xy = this.#xy;
    const upper = above[0]?.edge;
    if (!lower || !upper || sideOf(xy, upper, lower.east) <= 0 || sideOf(xy, lower, upper.east) >= 0) return;
    if (sideOf(xy, upper, lower.west) >= 0 || sideOf(xy, lower, upper.west) <= 0) return;
    const stop = this.#stops.afterCrossing(lower, upper);
    if (stop === AT_A_STOP) return;
    this.#due[stop] ??= [];
    this.#due[stop].push([lower, upper]);
  }
}
