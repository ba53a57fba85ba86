// The points to examine, found by one sweep over both geometries. Among deeply nested rings an index is slow both to
// find those points and to say what encloses them. The sweep knows that from the winding number above each edge.
import { type GeometryIndex, hasInsideOnLeft, lastAtMost } from "@planimeter/core/internal";
import { type Paths, type Stop, sweep } from "../sweep/sweep.js";
import { type Edge, runsEast } from "../sweep/sweep-line.js";
import { addSegment, type Probe } from "./probe.js";

/** A segment of one of the two geometries. */
export interface Segment {
  index: GeometryIndex;
  segment: number;
  path: number;
}

/** True ends the search. */
export interface ContactVisitor {
  /** At each end of a path, and each vertex at which paths meet. */
  vertex(probe: Probe): boolean;
  /** Two segments cross where there is no vertex. If one is of each geometry, A's is first. */
  crossing(first: Segment, second: Segment): boolean;
}

export function someContactBySweep(a: GeometryIndex, b: GeometryIndex, visitor: ContactVisitor): boolean {
  const both = new BothGeometries(a, b);
  return sweep(both, {
    stop(stop) {
      if (!isMereCorner(stop) && visitor.vertex(both.probeAt(stop))) return true;
      both.label(stop.below, stop.leaving);
      return false;
    },
    crossing(lower, upper) {
      both.label(upper.slot.below[0].edge, [upper, lower]);
      const [first, second] = lower.segment < upper.segment ? [lower, upper] : [upper, lower];
      return visitor.crossing(both.own(first), both.own(second));
    },
  });
}

/** Whether one path just goes on its way there. */
function isMereCorner({ vertices, arriving, leaving }: Stop): boolean {
  return vertices.length === 1 && arriving.length + leaving.length === 2;
}

/** A segment, numbered among the paths of both. */
type Numbered = Pick<Edge, "segment" | "path">;

/** The paths of A, and then those of B. */
class BothGeometries implements Paths {
  readonly xy: Float64Array;
  readonly starts: readonly number[];
  readonly #a: GeometryIndex;
  readonly #b: GeometryIndex;
  /** At twice a segment's number, and after it: the winding numbers of A and B just north of it, on the sweep line. */
  readonly #windings: Int32Array;

  constructor(a: GeometryIndex, b: GeometryIndex) {
    const [verticesOfA, verticesOfB] = [a, b].map(({ tree, paths }) => tree.starts[paths.length]);
    this.xy = new Float64Array(2 * (verticesOfA + verticesOfB));
    this.xy.set(a.tree.xy.subarray(0, 2 * verticesOfA));
    this.xy.set(b.tree.xy.subarray(0, 2 * verticesOfB), 2 * verticesOfA);
    this.starts = [...a.tree.starts, ...b.tree.starts.slice(1).map((start) => verticesOfA + start)];
    this.#a = a;
    this.#b = b;
    this.#windings = new Int32Array(this.xy.length);
  }

  /** A segment, as its own geometry numbers it. */
  own({ segment, path }: Numbered): Segment {
    const pathsOfA = this.#a.paths.length;
    return path < pathsOfA
      ? { index: this.#a, segment, path }
      : { index: this.#b, segment: segment - this.starts[pathsOfA], path: path - pathsOfA };
  }

  /** Gives their winding numbers to the edges that are next above one, from south to north. */
  label(below: Edge | undefined, edges: readonly Edge[]): void {
    for (const [i, edge] of edges.entries()) {
      const south = i > 0 ? edges[i - 1] : below;
      this.#windings[2 * edge.segment] = this.#above(south, this.#a) + this.#step(edge, this.#a);
      this.#windings[2 * edge.segment + 1] = this.#above(south, this.#b) + this.#step(edge, this.#b);
    }
  }

  probeAt(stop: Stop): Probe {
    const [x, y] = [this.xy[stop.at], this.xy[stop.at + 1]];
    const segments = this.#segmentsAt(stop).map((segment) => this.own(segment));
    return (index, rays) => {
      const contact = { isTouched: false, ends: 0, isEnclosed: this.#isSurrounded(stop, index) };
      for (const { index: owner, segment, path } of segments)
        if (owner === index) addSegment(contact, rays, index, segment, path, x, y);
      return contact;
    };
  }

  /** Those of no length too, since a path may end with one, and a point is one. */
  #segmentsAt({ vertices, arriving }: Stop): Numbered[] {
    const paths = new Map(arriving.map(({ segment, path }) => [segment, path]));
    for (const vertex of vertices) {
      const path = lastAtMost(this.starts, vertex);
      if (vertex > this.starts[path]) paths.set(vertex - 1, path);
      if (vertex + 1 < this.starts[path + 1]) paths.set(vertex, path);
    }
    return Array.from(paths, ([segment, path]) => ({ segment, path }));
  }

  /** Whether a geometry's area fills every direction from a stop. */
  #isSurrounded({ below, arriving, leaving }: Stop, index: GeometryIndex): boolean {
    const south = this.#above(below, index);
    return [arriving, leaving].every((edges) => {
      let winding = south;
      for (let i = 0; i < edges.length && winding !== 0; i++) winding += this.#step(edges[i], index);
      return winding !== 0;
    });
  }

  #above(edge: Edge | undefined, index: GeometryIndex): number {
    return edge ? this.#windings[2 * edge.segment + (index === this.#a ? 0 : 1)] : 0;
  }

  /** The change in a geometry's winding number, going north across an edge. */
  #step(edge: Edge, index: GeometryIndex): number {
    const { index: owner, path } = this.own(edge);
    if (owner !== index || index.paths[path].polygon < 0) return 0;
    return hasInsideOnLeft(index, path) === runsEast(edge) ? 1 : -1;
  }
}
