// Wearing a mesh away at its longest edges. A triangle goes only if that brings a new vertex to the border. So the
// border never meets itself or leaves a vertex behind, and what is left is always one valid polygon.
import { hypot, MinHeap } from "@planimeter/core/internal";
import type { Cover } from "../mesh/cover.js";
import { GHOST, isGhostly, type Mesh, next, previous, triangleOf } from "../mesh/mesh.js";
import type { Arena } from "../support/arena.js";

const INSIDE = -1;

export class Erosion {
  readonly #mesh: Mesh;
  readonly #cover: Cover | undefined;
  /** An edge up to this long stays. */
  readonly #limit: number;
  /** For each vertex, the edge on which the border leaves it, with the polygon on its left; or `INSIDE`. */
  readonly #border: Int32Array;
  /** A vertex of each ring, the shell first. A vertex never leaves its ring. */
  readonly #rings: number[] = [];
  /** The edges of the border that are too long, the longest first. */
  readonly #queue = new MinHeap();

  constructor(mesh: Mesh, cover: Cover | undefined, ratio: number, arena: Arena) {
    this.#mesh = mesh;
    this.#cover = cover;
    this.#border = arena.ints(mesh.sites.count).fill(INSIDE);
    this.#limit = ratio === 0 ? 0 : ratio === 1 ? Infinity : this.#lengthAt(ratio);
  }

  openBays(): void {
    const { origins, twins } = this.#mesh;
    for (let edge = 0; edge < origins.length; edge++) if (origins[edge] === GHOST) this.#expose(twins[next(edge)]);
    this.#rings.push(this.#border.findIndex((edge) => edge !== INSIDE));
    this.#wear();
  }

  /** Starts a hole at each large triangle that is clear of the border, the largest first. */
  openHoles(): void {
    const { origins, twins } = this.#mesh;
    const largest = new MinHeap();
    for (let triangle = 0; triangle < origins.length; triangle += 3) {
      if (isGhostly(this.#mesh, triangle) || this.#cover?.isCovered(triangle)) continue;
      const size = Math.max(this.#length(triangle), this.#length(triangle + 1), this.#length(triangle + 2));
      if (size > this.#limit) largest.push(triangle, -size);
    }
    while (largest.size > 0) {
      const triangle = largest.pop();
      const edges = [triangle, triangle + 1, triangle + 2];
      if (edges.some((edge) => this.#border[origins[edge]] !== INSIDE)) continue;
      for (const edge of edges) this.#expose(twins[edge]);
      this.#rings.push(origins[triangle]);
      this.#wear();
    }
  }

  /** The vertices of each ring. */
  outlines(): number[][] {
    const after = (vertex: number): number => this.#mesh.origins[next(this.#border[vertex])];
    return this.#rings.map((first) => {
      const ring = [first];
      for (let vertex = after(first); vertex !== first; vertex = after(vertex)) ring.push(vertex);
      return ring;
    });
  }

  #wear(): void {
    const { origins, twins } = this.#mesh;
    while (this.#queue.size > 0) {
      const edge = this.#queue.pop();
      if (this.#border[origins[previous(edge)]] !== INSIDE) continue;
      this.#expose(twins[next(edge)]);
      this.#expose(twins[previous(edge)]);
    }
  }

  #expose(edge: number): void {
    this.#border[this.#mesh.origins[edge]] = edge;
    if (this.#cover?.fixed[edge] || this.#cover?.isCovered(triangleOf(edge))) return;
    const length = this.#length(edge);
    if (length > this.#limit) this.#queue.push(edge, -length);
  }

  /** The length that is a share of the way from the shortest edge to the longest. */
  #lengthAt(share: number): number {
    const { origins, twins } = this.#mesh;
    let [shortest, longest] = [Infinity, 0];
    for (let edge = 0; edge < origins.length; edge++) {
      if (twins[edge] < edge || origins[edge] === GHOST || origins[next(edge)] === GHOST) continue;
      const length = this.#length(edge);
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
    }
    return shortest + share * (longest - shortest);
  }

  #length(edge: number): number {
    const { sites, origins } = this.#mesh;
    const from = origins[edge];
    const to = origins[next(edge)];
    return hypot(sites.x(to) - sites.x(from), sites.y(to) - sites.y(from));
  }
}
