// An XML ID may occur only once in a document, so a writer has to remember those that it has used.

const FIRST_CAPACITY = 64;

/** A whole number from 1 to 2^53. Among a million IDs, two share one about once in 18,000 documents. */
function hashOf(id: string): number {
  let low = 0x811c9dc5;
  let high = id.length;
  for (let i = 0; i < id.length; i++) {
    low = Math.imul(low ^ id.charCodeAt(i), 0x01000193);
    high = Math.imul(high + id.charCodeAt(i), 0x9e3779b1);
    high ^= high >>> 15;
  }
  return 1 + (low >>> 0) * 2 ** 21 + (high >>> 11);
}

/** Whether the hash was new to the table, in which 0 marks a free slot. */
function insert(slots: Float64Array, hash: number): boolean {
  let at = Math.floor(hash / 2 ** 21 + hash) % slots.length;
  while (slots[at] !== 0 && slots[at] !== hash) at = (at + 1) % slots.length;
  const isNew = slots[at] === 0;
  slots[at] = hash;
  return isNew;
}

/** Keeps a hash of each ID, which takes at most 32 bytes, none of them on the heap. */
export class IdSet {
  #slots = new Float64Array(FIRST_CAPACITY);
  #size = 0;

  /** Whether the ID was still free. It no longer is. */
  claim(id: string): boolean {
    if (!insert(this.#slots, hashOf(id))) return false;
    if (2 * ++this.#size > this.#slots.length) {
      const old = this.#slots;
      this.#slots = new Float64Array(2 * old.length);
      for (const hash of old) if (hash !== 0) insert(this.#slots, hash);
    }
    return true;
  }
}
