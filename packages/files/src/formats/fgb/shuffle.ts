import { type Cursor, WINDOW_BYTES } from "../staging/cursor.js";
import type { Staged } from "../staging/staged.js";
import { FeatureWriter } from "./write-feature.js";

/** So much of the result is put together at once, and it is handed on in pieces. */
const [BATCH_BYTES, PIECE_BYTES] = [1 << 25, 1 << 20];
/** Records this near to each other are cheaper to fetch with all that lies between them. */
const LONGEST_GAP = 1 << 13;

/** Measures the staged records in their own order, and then writes them as features in another. */
export class Shuffle {
  readonly #cursor: Cursor;
  readonly #writer: FeatureWriter;
  /** Where each record starts in the spool, and then where the last ends. */
  readonly #starts: Float64Array;
  readonly #sizes: Uint32Array;

  /** `onRecord` is shown each one as it is measured. */
  constructor(staged: Staged, onRecord: (record: Cursor) => void) {
    this.#cursor = staged.cursor();
    this.#writer = new FeatureWriter(staged);
    this.#starts = new Float64Array(staged.count + 1);
    this.#sizes = new Uint32Array(staged.count);
    for (let i = 0; this.#cursor.next(); i++) {
      this.#sizes[i] = this.#writer.measure(this.#cursor);
      this.#starts[i + 1] = this.#cursor.end;
      onRecord(this.#cursor);
    }
  }

  sizeOf(feature: number): number {
    return this.#sizes[feature];
  }

  *chunks(order: Int32Array): Generator<Uint8Array> {
    const { places, batches } = this.#plan(order);
    const batch = new Uint8Array(batches.reduce((most, { size }) => Math.max(most, size), 0));
    for (const { records, size } of batches) {
      this.#gather(records, places, batch.fill(0));
      for (let at = 0; at < size; at += PIECE_BYTES) yield batch.subarray(at, Math.min(at + PIECE_BYTES, size));
    }
  }

  /** Each feature's place in its batch, and for each batch its records as they lie in the spool. */
  #plan(order: Int32Array): { places: Uint32Array; batches: { records: Int32Array; size: number }[] } {
    const [places, batchOf] = [new Uint32Array(order.length), new Int32Array(order.length)];
    const batches = [];
    for (let first = 0, next = 0; first < order.length; first = next) {
      let size = 0;
      for (; next < order.length && size < BATCH_BYTES; size += this.#sizes[order[next++]]) {
        places[order[next]] = size;
        batchOf[order[next]] = batches.length;
      }
      batches.push({ records: new Int32Array(next - first), size });
    }
    const counts = new Int32Array(batches.length);
    for (let i = 0; i < batchOf.length; i++) batches[batchOf[i]].records[counts[batchOf[i]]++] = i;
    return { places, batches };
  }

  #gather(records: Int32Array, places: Uint32Array, batch: Uint8Array): void {
    const [starts, cursor] = [this.#starts, this.#cursor];
    for (let i = 0, next = 0; i < records.length; ) {
      const start = starts[records[i]];
      let end = start;
      while (next < records.length && starts[records[next]] - end <= LONGEST_GAP && end - start < WINDOW_BYTES)
        end = starts[records[next++] + 1];
      cursor.fetch(start, end - start);
      for (; i < next; i++) {
        cursor.moveTo(starts[records[i]]);
        this.#writer.write(cursor, batch, places[records[i]]);
      }
    }
  }
}
