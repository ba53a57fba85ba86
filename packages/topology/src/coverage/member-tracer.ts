import type { CoordinateSequence, Layout } from "@planimeter/core";
import type { RingTracer } from "../engine/tracer.js";
import { type Mosaic, OWN } from "./mosaic.js";
import type { Passes } from "./passes.js";
import { sequenceThrough } from "./sequences.js";

/** The vertices of some ring along a half-edge. */
interface Run {
  from: number;
  to: number;
  /** Whether that ring belongs to the member which is being traced. */
  isOwn: boolean;
}

/** Traces each member with its own Z and M wherever it has an edge there, and elsewhere with a neighbour's. */
export class MemberTracer implements RingTracer {
  readonly layout: Layout;
  readonly srid = 0;
  readonly #mosaic: Mosaic;
  readonly #passes: Passes;
  readonly #owners: Int32Array;

  constructor(mosaic: Mosaic, passes: Passes, owners: Int32Array) {
    this.layout = mosaic.layout;
    this.#mosaic = mosaic;
    this.#passes = passes;
    this.#owners = owners;
  }

  ring(halfEdges: ArrayLike<number>, first: number, end: number): CoordinateSequence {
    const runs: Run[] = [];
    for (let i = first; i < end; i++) runs.push(this.#runAlong(halfEdges[i]));
    const closing = this.#joint(runs[runs.length - 1], runs[0]);
    const vertices = closing.slice(-1);
    for (const [i, run] of runs.entries()) {
      if (i > 0) vertices.push(...this.#joint(runs[i - 1], run));
      const step = Math.sign(run.to - run.from);
      for (let vertex = run.from + step; vertex !== run.to; vertex += step) vertices.push(directed(vertex, run));
    }
    vertices.push(closing[0]);
    return sequenceThrough(this.#mosaic.work, vertices, this.layout);
  }

  #runAlong(h: number): Run {
    const { graph, faces, rings } = this.#mosaic;
    const { first, next, pathOf } = this.#passes;
    for (let pass = first[h >> 1]; pass >= 0; pass = next[pass]) {
      const { member, operand } = rings[pathOf[pass]];
      if (member !== this.#owners[faces.leftOf[h]] || operand !== OWN) continue;
      const last = pass + this.#mosaic.segmentCount(h);
      return graph.halfEdgeOf[pass] === h
        ? { from: pass, to: last, isOwn: true }
        : { from: last, to: pass, isOwn: true };
    }
    return { from: graph.vertices[h], to: graph.vertices[h ^ 1], isOwn: false };
  }

  /** Where two runs meet: the member's own vertex before a neighbour's, and one of the input before one that was added. */
  #joint(before: Run, after: Run): number[] {
    const [arrival, departure] = [directed(before.to, before), directed(after.from, after)];
    const [arrivalIsGiven, departureIsGiven] = [before.to, after.from].map((vertex) => !this.#mosaic.isAdded(vertex));
    if (before.isOwn !== after.isOwn) return [before.isOwn ? arrival : departure];
    if (before.isOwn && arrivalIsGiven && departureIsGiven && arrival !== departure) return [arrival, departure];
    return [departureIsGiven ? departure : arrival];
  }
}

/** A vertex as `sequenceThrough` takes it. */
function directed(vertex: number, { from, to }: Run): number {
  return to > from ? vertex : ~vertex;
}
