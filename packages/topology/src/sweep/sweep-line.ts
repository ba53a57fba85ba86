// The edges that a sweep line cuts, from south to north, in a skip list.

/** One segment, from west to east. Of two ends with the same X, the southern counts as further west. */
export interface Edge {
  /** Its first vertex. */
  readonly segment: number;
  readonly path: number;
  /** The offsets of its ends' X. */
  readonly west: number;
  readonly east: number;
  /** Where it is on the line. */
  slot: Slot;
}

/** A place in the order. Edges that cross exchange their slots, so that no link changes. */
export interface Slot {
  edge: Edge | undefined;
  /** The neighbours at each level that this slot reaches. Every slot is on level 0. */
  readonly above: (Slot | undefined)[];
  readonly below: Slot[];
}

/** A quarter of the slots on each level reach the next, so this is enough for any input that fits in memory. */
const LEVELS = 16;
/** 2³² over the golden ratio. Its multiples are spread evenly, and stand in for random numbers. */
const SCATTER = 0x9e3779b9;

export class SweepLine {
  /** The one slot that has no edge, south of all the others. */
  readonly floor: Slot = { edge: undefined, above: new Array(LEVELS).fill(undefined), below: [] };
  #made = 0;

  /** The northernmost slot whose edge passes a test, which all edges south of that one must pass too. */
  last(passes: (edge: Edge) => boolean): Slot {
    let slot = this.floor;
    for (let level = LEVELS - 1; level >= 0; level--) {
      for (let next = slot.above[level]; next && passes(next.edge as Edge); next = slot.above[level]) slot = next;
    }
    return slot;
  }

  /** Puts edges in the place of the `count` that are next above a slot. Returns the last slot filled, or that one. */
  replace(below: Slot, count: number, edges: readonly Edge[]): Slot {
    let slot = below;
    for (let i = 0; i < edges.length; i++) {
      slot = i < count ? (slot.above[0] as Slot) : this.#addAbove(slot);
      place(edges[i], slot);
    }
    for (let i = edges.length; i < count; i++) unlink(slot.above[0] as Slot);
    return slot;
  }

  #addAbove(neighbour: Slot): Slot {
    const slot: Slot = { edge: undefined, above: [], below: [] };
    const top = Math.clz32(Math.imul(++this.#made, SCATTER) | 1) >> 1;
    for (let level = 0, below = neighbour; level <= top; level++) {
      while (below.above.length <= level) below = below.below[level - 1];
      const above = below.above[level];
      slot.below.push(below);
      slot.above.push(above);
      below.above[level] = slot;
      if (above) above.below[level] = slot;
    }
    return slot;
  }
}

export function place(edge: Edge, slot: Slot): void {
  slot.edge = edge;
  edge.slot = slot;
}

function unlink({ above, below }: Slot): void {
  for (const [level, next] of above.entries()) {
    below[level].above[level] = next;
    if (next) next.below[level] = below[level];
  }
}

export function runsEast({ segment, west }: Edge): boolean {
  return west === 2 * segment;
}
