// Which member gets each face of a mosaic.
import type { Geometry } from "@planimeter/core";
import { MinHeap } from "@planimeter/core/internal";
import { OUTSIDE } from "../engine/faces.js";
import type { Mosaic } from "./mosaic.js";
import type { Passes } from "./passes.js";

export const NOBODY = -1;

/** The members that cover the place which a walk across the faces has reached. */
class Cover {
  /** The members by their claim to an overlap: the smallest first, so that an enclave is never swallowed. */
  readonly #ranked: number[];
  readonly #ranks: Int32Array;
  readonly #windings: Int32Array;
  /** Members that have been entered. One that has been left again is removed only when it comes to the top. */
  readonly #entered = new MinHeap();

  constructor(members: readonly Geometry[]) {
    const areas = members.map(({ area }) => area);
    this.#ranked = [...members.keys()].sort((a, b) => areas[a] - areas[b] || a - b);
    this.#ranks = new Int32Array(members.length);
    for (const [rank, member] of this.#ranked.entries()) this.#ranks[member] = rank;
    this.#windings = new Int32Array(members.length);
  }

  step(member: number, change: number): void {
    this.#windings[member] += change;
    if (change > 0) this.#entered.push(member, this.#ranks[member]);
  }

  owner(): number {
    for (const entered = this.#entered; entered.size > 0; entered.pop()) {
      const member = this.#ranked[entered.leastKey];
      if (this.#windings[member] > 0) return member;
    }
    return NOBODY;
  }
}

/** For each face, the smallest member that covers it. One walk visits them all, so no face needs a list of its members. */
export function ownersOf(mosaic: Mosaic, passes: Passes, members: readonly Geometry[]): Int32Array {
  const { count, leftOf } = mosaic.faces;
  const cover = new Cover(members);
  const crossToTheLeftOf = (h: number): void => {
    for (let pass = passes.first[h >> 1]; pass >= 0; pass = passes.next[pass]) {
      const path = passes.pathOf[pass];
      cover.step(mosaic.rings[path].member, mosaic.inward(path, pass) === h ? 1 : -1);
    }
  };
  // Each face's half-edges that are still to be tried, as a linked list.
  const untried = new Int32Array(count).fill(-1);
  const next = new Int32Array(mosaic.graph.halfEdgeCount);
  for (let h = 0; h < next.length; h++) {
    next[h] = untried[leftOf[h]];
    untried[leftOf[h]] = h;
  }
  const owners = new Int32Array(count).fill(NOBODY);
  const isSeen = new Uint8Array(count);
  isSeen[OUTSIDE] = 1;
  const waysBack: number[] = [];
  for (let face = OUTSIDE; untried[face] >= 0 || waysBack.length > 0; ) {
    const h = untried[face];
    if (h >= 0) untried[face] = next[h];
    if (h >= 0 && isSeen[leftOf[h ^ 1]]) continue;
    if (h >= 0) waysBack.push(h);
    const way = h >= 0 ? h ^ 1 : (waysBack.pop() as number);
    crossToTheLeftOf(way);
    face = leftOf[way];
    isSeen[face] = 1;
    owners[face] = cover.owner();
  }
  return owners;
}
