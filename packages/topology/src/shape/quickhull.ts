// The convex hull of flat vertices, each of which is known by the offset of its X.
//
// Each half of the hull is a chain between the least vertex and the greatest. The vertex that lies furthest outside a
// chord splits it in two, and what is outside neither new chord is dropped. Rounding may pick a vertex that is not quite
// the furthest, so the chain takes one back if it does not turn left there. Only exact tests drop a vertex.
import { orient } from "@planimeter/core/internal";

/** So few vertices outside a chord are sooner sorted along it than split again. */
const MOST_SORTED = 24;

/**
 * The corners of `count` vertices, counter-clockwise from the least. Of vertices in one place, the first stands for them all.
 * `candidates` is room for a number for each vertex.
 */
export function hullOffsets(vertices: Float64Array, count: number, stride: number, candidates: Int32Array): number[] {
  if (count === 0) return [];
  let least = 0;
  let greatest = 0;
  for (let at = 0, i = 0; i < count; at += stride, i++) {
    candidates[i] = at;
    if (precedes(vertices, at, least)) least = at;
    if (precedes(vertices, greatest, at)) greatest = at;
  }
  if (least === greatest) return [least];
  const hull = new Hull(vertices, candidates, least);
  const lowerEnd = hull.addChain(least, greatest, 0, count);
  hull.fix();
  hull.addChain(greatest, least, lowerEnd, count);
  hull.corners.pop();
  return hull.corners;
}

/** By X, and then by Y. */
function precedes(vertices: Float64Array, a: number, b: number): boolean {
  return vertices[a] < vertices[b] || (vertices[a] === vertices[b] && vertices[a + 1] < vertices[b + 1]);
}

class Hull {
  readonly corners: number[];
  readonly #vertices: Float64Array;
  readonly #candidates: Int32Array;
  /** So many corners are never taken back. */
  #fixed = 1;

  constructor(vertices: Float64Array, candidates: Int32Array, first: number) {
    this.corners = [first];
    this.#vertices = vertices;
    this.#candidates = candidates;
  }

  fix(): void {
    this.#fixed = this.corners.length;
  }

  /**
   * Adds the corners after `from`, as far as `to`, from a range of the candidates. Those that were outside the chord
   * are moved to the start of the range, and the place where they end is returned.
   */
  addChain(from: number, to: number, start: number, end: number): number {
    const outsideEnd = this.#gatherOutside(from, to, start, end);
    if (outsideEnd - start <= MOST_SORTED) {
      this.#sortAlong(from, to, start, outsideEnd);
      for (let i = start; i < outsideEnd; i++) this.#addCorner(this.#candidates[i]);
      this.#addCorner(to);
    } else {
      const apex = this.#furthest(from, to, start, outsideEnd);
      this.addChain(apex, to, this.addChain(from, apex, start, outsideEnd), outsideEnd);
    }
    return outsideEnd;
  }

  /** A vertex is outside a chord if it is on its right, and comes between its ends in the order of `precedes`. */
  #gatherOutside(from: number, to: number, start: number, end: number): number {
    const vertices = this.#vertices;
    const candidates = this.#candidates;
    const runsEast = precedes(vertices, from, to);
    const west = runsEast ? from : to;
    const east = runsEast ? to : from;
    const ax = vertices[from];
    const ay = vertices[from + 1];
    const bx = vertices[to];
    const by = vertices[to + 1];
    let next = start;
    for (let i = start; i < end; i++) {
      const at = candidates[i];
      if (at === from || at === to || orient(ax, ay, bx, by, vertices[at], vertices[at + 1]) >= 0) continue;
      if (!precedes(vertices, west, at) || !precedes(vertices, at, east)) continue;
      candidates[i] = candidates[next];
      candidates[next++] = at;
    }
    return next;
  }

  /** Of vertices in one place the first goes last, since each that is added as a corner displaces the one before. */
  #sortAlong(from: number, to: number, start: number, end: number): void {
    const vertices = this.#vertices;
    const candidates = this.#candidates;
    const way = precedes(vertices, from, to) ? 1 : -1;
    for (let i = start + 1; i < end; i++) {
      const at = candidates[i];
      let place = i;
      for (; place > start; place--) {
        const other = candidates[place - 1];
        const ahead = way * (vertices[at] - vertices[other] || vertices[at + 1] - vertices[other + 1]) || other - at;
        if (ahead > 0) break;
        candidates[place] = other;
      }
      candidates[place] = at;
    }
  }

  #furthest(from: number, to: number, start: number, end: number): number {
    const vertices = this.#vertices;
    const candidates = this.#candidates;
    const ax = vertices[from];
    const ay = vertices[from + 1];
    // A direction of about unit length keeps the products in range at any scale.
    const size = Math.abs(vertices[to] - ax) + Math.abs(vertices[to + 1] - ay);
    const dx = (vertices[to] - ax) / size;
    const dy = (vertices[to + 1] - ay) / size;
    let furthest = -1;
    let most = -Infinity;
    for (let i = start; i < end; i++) {
      const at = candidates[i];
      const reach = (vertices[at] - ax) * dy - (vertices[at + 1] - ay) * dx;
      if (reach > most || (reach === most && at < furthest)) {
        furthest = at;
        most = reach;
      }
    }
    // Where even differences overflow, any vertex will do.
    return furthest >= 0 && size < Infinity ? furthest : candidates[(start + end) >> 1];
  }

  #addCorner(at: number): void {
    const { corners } = this;
    const vertices = this.#vertices;
    while (corners.length > this.#fixed) {
      const a = corners[corners.length - 2];
      const b = corners[corners.length - 1];
      if (orient(vertices[a], vertices[a + 1], vertices[b], vertices[b + 1], vertices[at], vertices[at + 1]) > 0) break;
      corners.pop();
    }
    corners.push(at);
  }
}
