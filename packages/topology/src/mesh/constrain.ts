// Forcing segments into a Delaunay mesh, which then stays as nearly Delaunay as they allow.
import { inCircle } from "@planimeter/core/internal";
import type { Arena } from "../support/arena.js";
import { GHOST, leavingEdges, link, type Mesh, next, previous, triangleOf } from "./mesh.js";
import { edgeTowards, type Strip, stripFrom } from "./strip.js";

/** A side of the gap that is left where a strip is taken out. */
interface Side {
  from: number;
  to: number;
  /** The edge that faces it from outside the gap. */
  twin: number;
  isFixed: number;
  /** How many sides of the strip it cuts off. */
  span: number;
  /** The edge that it was in the strip, if it was one. */
  was?: number;
}

export class Constraints {
  /** 1 for the edges that lie along a segment, and so may not be flipped. */
  readonly fixed: Int32Array;
  readonly #mesh: Mesh;
  readonly #leaving: Int32Array;

  constructor(mesh: Mesh, arena: Arena) {
    this.#mesh = mesh;
    this.fixed = arena.ints(mesh.origins.length).fill(0);
    this.#leaving = leavingEdges(mesh, arena);
  }

  /** Makes edges of a segment, from each vertex on it to the next. A stretch that crosses a fixed edge is left out. */
  force(from: number, to: number): void {
    const { fixed } = this;
    this.follow(
      from,
      to,
      (edge) => {
        fixed[edge] = fixed[this.#mesh.twins[edge]] = 1;
      },
      (strip) => {
        if (!strip.crossed.some((edge) => fixed[edge])) this.#split(strip);
      },
    );
  }

  /** Visits the edges that a segment runs along, and the strips that it runs through. */
  follow(from: number, to: number, along: (edge: number) => void, through: (strip: Strip) => void): void {
    for (let vertex = from; vertex !== to; ) {
      const edge = edgeTowards(this.#mesh, this.#leaving[vertex], to);
      const strip = stripFrom(this.#mesh, edge, to);
      vertex = strip ? strip.end : this.#mesh.origins[next(edge)];
      if (strip) through(strip);
      else along(edge);
    }
  }

  /** Replaces a strip with triangles on either side of its segment. */
  #split({ crossed, right, left }: Strip): void {
    const { origins, twins } = this.#mesh;
    const free = [right[0], ...crossed.map((edge) => twins[edge])].map(triangleOf);
    const sideOf = (edge: number): Side => ({
      from: origins[edge],
      to: origins[next(edge)],
      twin: twins[edge],
      isFixed: this.fixed[edge],
      span: 1,
      was: edge,
    });
    const placed = new Map<number, Side>();
    const [one, other] = [right.map(sideOf), left.map(sideOf)].map((sides) => {
      // Ears of like size go first. One long fan would take far more flips.
      const fewer = this.#cutEars(sides, free, placed, (first, second) => 2 * second.span > first.span);
      return this.#cutEars(fewer, free, placed, () => true)[0].twin;
    });
    this.#relink(placed);
    link(twins, one, other);
    this.fixed[one] = this.fixed[other] = 1;
    this.#flipUntilDelaunay([...placed.keys()]);
  }

  /** Every vertex of a gap can see the segment, so each convex corner is an ear. Gives the sides that are left. */
  #cutEars(
    sides: readonly Side[],
    free: number[],
    placed: Map<number, Side>,
    isDue: (first: Side, second: Side) => boolean,
  ): Side[] {
    const kept: Side[] = [];
    for (let second of sides) {
      for (let first = kept.at(-1); first && isDue(first, second); first = kept.at(-1)) {
        if (this.#mesh.sites.side(first.from, first.to, second.to) <= 0) break;
        const triangle = free.pop() as number;
        this.#setEdge(triangle, first.from, first.isFixed);
        this.#setEdge(triangle + 1, second.from, second.isFixed);
        this.#setEdge(triangle + 2, second.to, 0);
        placed.set(triangle, first).set(triangle + 1, second);
        second = { from: first.from, to: second.to, twin: triangle + 2, isFixed: 0, span: first.span + second.span };
        kept.pop();
      }
      kept.push(second);
    }
    return kept;
  }

  /** A strip may lie on both sides of an edge, whose twin has then moved too. */
  #relink(placed: ReadonlyMap<number, Side>): void {
    const moved = new Map<number | undefined, number>();
    for (const [edge, { was }] of placed) moved.set(was, edge);
    for (const [edge, { was, twin }] of placed)
      link(this.#mesh.twins, edge, was === undefined ? twin : (moved.get(twin) ?? twin));
  }

  #flipUntilDelaunay(suspects: number[]): void {
    const { origins, twins } = this.#mesh;
    for (let edge = suspects.pop(); edge !== undefined; edge = suspects.pop()) {
      if (this.fixed[edge] || this.#isDelaunay(edge)) continue;
      // The edge and its twin become outer sides, and the edges before them the new diagonal.
      const twin = twins[edge];
      const [mine, theirs] = [previous(edge), previous(twin)];
      const [myOuter, theirOuter] = [twins[mine], twins[theirs]];
      this.#leaving[origins[edge]] = next(twin);
      this.#leaving[origins[twin]] = next(edge);
      this.#setEdge(edge, origins[theirs], this.fixed[theirs]);
      this.#setEdge(twin, origins[mine], this.fixed[mine]);
      this.fixed[mine] = this.fixed[theirs] = 0;
      link(twins, edge, theirOuter);
      link(twins, twin, myOuter);
      link(twins, mine, theirs);
      suspects.push(edge, next(edge), twin, next(twin));
    }
  }

  #isDelaunay(edge: number): boolean {
    const { sites, origins, twins } = this.#mesh;
    const [a, b] = [origins[edge], origins[next(edge)]];
    const [c, d] = [origins[previous(edge)], origins[previous(twins[edge])]];
    if (c === GHOST || d === GHOST) return true;
    return (
      inCircle(sites.x(a), sites.y(a), sites.x(b), sites.y(b), sites.x(c), sites.y(c), sites.x(d), sites.y(d)) <= 0
    );
  }

  #setEdge(edge: number, origin: number, isFixed: number): void {
    this.#mesh.origins[edge] = origin;
    this.#leaving[origin] = edge;
    this.fixed[edge] = isFixed;
  }
}
