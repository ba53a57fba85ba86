// The Delaunay mesh, one site at a time (Bowyer and Watson): the triangles whose circles hold the new site make way
// for a fan round it. Every decision is exact.
import { inCircle, orient } from "@planimeter/core/internal";
import type { Arena } from "../support/arena.js";
import { runsTheSameWay } from "../support/corners.js";
import { GHOST, link, type Mesh, next, previous, triangleOf } from "./mesh.js";
import { alongCurve, inRounds } from "./order.js";
import type { Sites } from "./sites.js";

/** Undefined if the sites are all in one line. */
export function delaunayMesh(sites: Sites, arena: Arena): Mesh | undefined {
  const order = inRounds(alongCurve(sites, arena), arena);
  if (!leadWithTriangle(sites, order)) return undefined;
  // While it is built, the mesh numbers the sites in this order, which keeps neighbours together in memory.
  const xy = arena.doubles(2 * order.length);
  for (let i = 0; i < order.length; i++) {
    xy[2 * i] = sites.x(order[i]);
    xy[2 * i + 1] = sites.y(order[i]);
  }
  const builder = new Builder(xy, arena);
  const vertexOf = arena.ints(order.length);
  for (let i = 0; i < order.length; i++) {
    const site = order[i];
    const vertex = i < 3 ? i : builder.insert(i);
    vertexOf[site] = vertex;
    order[vertex] = Math.min(order[vertex], site);
  }
  const origins = builder.origins.subarray(0, builder.edgeCount);
  renumber(origins, order);
  renumber(vertexOf, order);
  return { sites, vertexOf, origins, twins: builder.twins };
}

function renumber(vertices: Int32Array, numbers: Int32Array): void {
  for (let i = 0; i < vertices.length; i++) if (vertices[i] !== GHOST) vertices[i] = numbers[vertices[i]];
}

/** Brings three sites that run counter-clockwise to the front, if there are any. */
function leadWithTriangle(sites: Sites, order: Int32Array): boolean {
  const swap = (i: number, j: number): void => {
    [order[i], order[j]] = [order[j], order[i]];
  };
  const [x, y] = [sites.x(order[0]), sites.y(order[0])];
  const second = order.findIndex((site) => sites.x(site) !== x || sites.y(site) !== y);
  if (second < 0) return false;
  swap(1, second);
  const third = order.findIndex((site) => sites.side(order[0], order[1], site) !== 0);
  if (third < 0) return false;
  swap(2, third);
  if (sites.side(order[0], order[1], order[2]) < 0) swap(1, 2);
  return true;
}

/** The triangle of the first three sites, and the ghostly one beyond each of its sides. */
const FIRST_ORIGINS = [0, 1, 2, 1, 0, GHOST, 2, 1, GHOST, 0, 2, GHOST];
const FIRST_TWINS = [3, 6, 9, 0, 11, 7, 1, 5, 10, 2, 8, 4];

class Builder {
  readonly origins: Int32Array;
  readonly twins: Int32Array;
  edgeCount = FIRST_ORIGINS.length;
  readonly #xy: Float64Array;
  /** The triangles that make way, the edges that face them from outside, and the edges that are yet to be tried. */
  readonly #cavity: Int32Array;
  readonly #rim: Int32Array;
  readonly #pending: Int32Array;
  /** A triangle at the last site, and not a ghostly one. */
  #recent = 0;

  constructor(xy: Float64Array, arena: Arena) {
    const count = xy.length / 2;
    this.#xy = xy;
    this.origins = arena.ints(6 * count);
    this.twins = arena.ints(6 * count);
    this.origins.set(FIRST_ORIGINS);
    this.twins.set(FIRST_TWINS);
    this.#cavity = arena.ints(count + 1);
    this.#rim = arena.ints(count + 1);
    this.#pending = arena.ints(count + 1);
  }

  /** Gives the vertex at the site's place, which is the site itself unless one was there already. */
  insert(site: number): number {
    const xy = this.#xy;
    const triangle = triangleOf(this.#walkTo(site));
    for (let edge = triangle; edge < triangle + 3; edge++) {
      const vertex = this.origins[edge];
      if (vertex !== GHOST && xy[2 * vertex] === xy[2 * site] && xy[2 * vertex + 1] === xy[2 * site + 1]) return vertex;
    }
    this.#fillWithFan(site, this.#dig(triangle, site));
    return site;
  }

  /** An edge of a triangle that covers the site, or of a ghostly one that faces it. */
  #walkTo(site: number): number {
    const { origins, twins } = this;
    let edge = this.#recent;
    if (this.#side(origins[edge], origins[edge + 1], site) < 0) edge = twins[edge];
    for (;;) {
      const after = next(edge);
      const before = previous(edge);
      const apex = origins[before];
      if (apex === GHOST) return edge;
      if (this.#side(origins[after], apex, site) < 0) edge = twins[after];
      else if (this.#side(apex, origins[edge], site) < 0) edge = twins[before];
      else return edge;
    }
  }

  /** Finds the cavity and its rim, counter-clockwise, and gives the rim's size. No vertex is inside, so none is met twice. */
  #dig(first: number, site: number): number {
    const { origins, twins } = this;
    const pending = this.#pending;
    let waiting = 0;
    let dug = 0;
    let size = 0;
    this.#cavity[dug++] = first;
    for (let edge = first + 2; edge >= first; edge--) pending[waiting++] = twins[edge];
    while (waiting > 0) {
      const edge = pending[--waiting];
      const triangle = triangleOf(edge);
      if (this.#encircles(origins[triangle], origins[triangle + 1], origins[triangle + 2], site)) {
        this.#cavity[dug++] = triangle;
        pending[waiting++] = twins[previous(edge)];
        pending[waiting++] = twins[next(edge)];
      } else this.#rim[size++] = edge;
    }
    return size;
  }

  /** The fan has two more triangles than the cavity had. */
  #fillWithFan(site: number, size: number): void {
    const { origins, twins } = this;
    const cavity = this.#cavity;
    cavity[size - 2] = this.edgeCount;
    cavity[size - 1] = this.edgeCount + 3;
    this.edgeCount += 6;
    for (let i = 0, last = cavity[size - 1]; i < size; last = cavity[i++]) {
      const triangle = cavity[i];
      const outer = this.#rim[i];
      const from = origins[next(outer)];
      const to = origins[outer];
      origins[triangle] = from;
      origins[triangle + 1] = to;
      origins[triangle + 2] = site;
      link(twins, triangle, outer);
      link(twins, triangle + 2, last + 1);
      if (from !== GHOST && to !== GHOST) this.#recent = triangle;
    }
  }

  #encircles(a: number, b: number, c: number, site: number): boolean {
    if (a === GHOST || b === GHOST || c === GHOST)
      return a === GHOST ? this.#faces(b, c, site) : b === GHOST ? this.#faces(c, a, site) : this.#faces(a, b, site);
    const xy = this.#xy;
    return (
      inCircle(
        xy[2 * a],
        xy[2 * a + 1],
        xy[2 * b],
        xy[2 * b + 1],
        xy[2 * c],
        xy[2 * c + 1],
        xy[2 * site],
        xy[2 * site + 1],
      ) > 0
    );
  }

  /** The circle of a ghostly triangle is all that is beyond its edge of the hull, and that edge itself. */
  #faces(a: number, b: number, site: number): boolean {
    const side = this.#side(a, b, site);
    if (side !== 0) return side > 0;
    const xy = this.#xy;
    return !runsTheSameWay(xy[2 * site], xy[2 * site + 1], xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1]);
  }

  #side(a: number, b: number, c: number): number {
    const xy = this.#xy;
    return orient(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);
  }
}
