// Two views of one scratch point, used only within `hashPoint`: never live across a user's callback.
const bits = /* @__PURE__ */ new Float64Array(2);
const words = /* @__PURE__ */ (() => new Int32Array(bits.buffer))();

/** Mixes all 128 bits of a point. The multipliers are large odd numbers, and the shifts bring high bits down. */
export function hashPoint(x: number, y: number): number {
  // Adding 0 turns -0 into 0, which is the same place.
  bits[0] = x + 0;
  bits[1] = y + 0;
  let hash = Math.imul(words[0] ^ Math.imul(words[1], 0x9e3779b1), 0x85ebca6b);
  hash = Math.imul((hash ^ (hash >>> 15)) + words[2] + Math.imul(words[3], 0x27d4eb2f), 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 16), 0x2c1b3c6d);
  return hash ^ (hash >>> 15);
}

/** A power of two that leaves a hash table of so many entries less than half full. */
export function slotCountFor(entries: number): number {
  return 4 << (31 - Math.clz32(entries | 1));
}

/** Room for this many points, unless more are expected. */
const FIRST_CAPACITY = 4;

/** Numbers distinct points from 0, in the order in which they are first seen. */
export class PointTable {
  /** The X and Y of each. */
  readonly xy: number[] = [];
  /** Their number is a power of two, so that a mask picks one. */
  #slots: number[];

  constructor(expected: number = FIRST_CAPACITY) {
    this.#slots = new Array<number>(slotCountFor(expected)).fill(-1);
  }

  get size(): number {
    return this.xy.length >> 1;
  }

  /** The point's number. It is new if that is the `size` from before. */
  add(x: number, y: number): number {
    const slot = this.#slotOf(x, y);
    if (this.#slots[slot] >= 0) return this.#slots[slot];
    const id = this.size;
    this.#slots[slot] = id;
    this.xy.push(x, y);
    // Probes stay short while no more than half of the slots are taken.
    if (this.xy.length > this.#slots.length) {
      this.#slots = new Array<number>(4 * this.#slots.length).fill(-1);
      for (let i = 0; i <= id; i++) this.#slots[this.#slotOf(this.xy[2 * i], this.xy[2 * i + 1])] = i;
    }
    return id;
  }

  /** Adds the point, and says whether it is new. */
  isNew(x: number, y: number): boolean {
    const before = this.size;
    return this.add(x, y) === before;
  }

  #slotOf(x: number, y: number): number {
    const { xy } = this;
    const slots = this.#slots;
    let slot = hashPoint(x, y) & (slots.length - 1);
    while (slots[slot] >= 0 && (xy[2 * slots[slot]] !== x || xy[2 * slots[slot] + 1] !== y))
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}
