import { ByteSpool } from "../../common/byte-spool.js";

/** So much of the result is put together at once. */
const CHUNK_BYTES = 1 << 24;
/** Records this near to each other are cheaper to fetch with all that lies between them, up to so much at a time. */
const [LONGEST_GAP, LONGEST_READ] = [1 << 13, 1 << 18];

/** Records that are added in one order and given back in another. In Node, they wait in a temporary file. */
export class Shuffle {
  readonly #spool = new ByteSpool();
  /** Where each starts, and then where the last ends. */
  readonly #starts: Float64Array;
  #count = 0;

  constructor(capacity: number) {
    this.#starts = new Float64Array(capacity + 1);
  }

  add(record: Uint8Array): void {
    this.#spool.add(record);
    this.#starts[++this.#count] = this.#spool.size;
  }

  sizeOf(record: number): number {
    return this.#starts[record + 1] - this.#starts[record];
  }

  *chunks(order: Int32Array): Generator<Uint8Array> {
    const places = new Uint32Array(order.length);
    for (let first = 0, next = 0; first < order.length; first = next) {
      let size = 0;
      for (; next < order.length && size < CHUNK_BYTES; size += this.sizeOf(order[next++])) places[order[next]] = size;
      yield this.#gather(order.slice(first, next).sort(), places, new Uint8Array(size));
    }
  }

  close(): void {
    this.#spool.close();
  }

  /** Copies records, which are listed as they lie in the spool, to their places in a chunk. */
  #gather(records: Int32Array, places: Uint32Array, chunk: Uint8Array): Uint8Array {
    const starts = this.#starts;
    for (let i = 0, next = 0; i < records.length; ) {
      const start = starts[records[i]];
      let end = start;
      while (next < records.length && starts[records[next]] - end <= LONGEST_GAP && end - start < LONGEST_READ)
        end = starts[records[next++] + 1];
      const bytes = this.#spool.read(start, end - start);
      for (; i < next; i++)
        chunk.set(bytes.subarray(starts[records[i]] - start, starts[records[i] + 1] - start), places[records[i]]);
    }
    return chunk;
  }
}
