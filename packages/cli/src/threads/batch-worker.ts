import { deserialize } from "node:v8";
import type { Feature } from "@planimeter/io";
import { type Chunk, concatBytes } from "@planimeter/io/internal";
import { Counts } from "../counts.js";
import type { Printer } from "../output/print.js";
import type { Journal } from "./journal.js";
import { Packer, Unpacker, unpack } from "./parcel.js";
import { FEATURE, type Outcome, type Result, type Task, type Written } from "./protocol.js";

/** One row can give any amount. Past this, the rest of a batch is left to the main thread, which writes as it goes. */
const MOST_BYTES = 1 << 22;

/** The outcomes of one batch, as they are gathered. */
class Outcomes {
  readonly #list: Outcome[] = [];
  readonly #packer = new Packer();
  #run = { rows: 0, chunks: [] as Chunk[], counts: new Counts() };
  #bytesWritten = 0;

  get size(): number {
    return this.#bytesWritten + this.#packer.size;
  }

  addWritten(chunks: readonly Chunk[], counted: Journal["steps"]): void {
    this.#run.rows++;
    for (const name of counted) if (name !== FEATURE) this.#run.counts.add(name);
    for (const chunk of chunks) {
      this.#run.chunks.push(chunk);
      this.#bytesWritten += chunk.length;
    }
  }

  add(outcome: Exclude<Outcome, Written>, features: readonly Feature[] = []): void {
    this.#endRun();
    this.#list.push(outcome);
    for (const feature of features) this.#packer.add(feature);
  }

  result(milliseconds: number): Result {
    this.#endRun();
    return { outcomes: this.#list, features: this.#packer.parcel(), milliseconds };
  }

  #endRun(): void {
    const { rows, chunks, counts } = this.#run;
    if (rows === 0) return;
    const chunk = chunks[0] instanceof Uint8Array ? concatBytes(chunks as Uint8Array[]) : chunks.join("");
    this.#list.push({ rows, chunk, counts: counts.entries() });
    this.#run = { rows: 0, chunks: [], counts: new Counts() };
  }
}

/** Roughly, in bytes. Even an item with no vertices has its properties. */
function sizeOf(made: Chunk | Feature): number {
  return typeof made === "string" || made instanceof Uint8Array
    ? made.length
    : 64 + 16 * (made.geometry?.numPoints ?? 0);
}

/** Does batches of rows, on a thread other than the main one. */
export class BatchWorker<T> {
  readonly #change: (feature: Feature) => Iterable<T>;
  readonly #printer: Printer<T>;
  readonly #journal: Journal;
  #hasOpened = false;
  /** A note is given only once, so an earlier batch than this could need one that this thread no longer gives. */
  #lastEventful = -1;

  constructor(change: (feature: Feature) => Iterable<T>, printer: Printer<T>, journal: Journal) {
    this.#change = change;
    this.#printer = printer;
    this.#journal = journal;
  }

  work(task: Task): Result {
    if (task.opening && !this.#hasOpened) this.#open(task.opening);
    const start = performance.now();
    const outcomes = new Outcomes();
    for (const row of task.index < this.#lastEventful ? [] : unpack(task.features)) {
      if (outcomes.size > MOST_BYTES) break;
      this.#journal.beginRow();
      if (!this.#attempt(row, task, outcomes)) outcomes.add("handed back");
      if (this.#journal.isEventful) this.#lastEventful = task.index;
    }
    return outcomes.result(performance.now() - start);
  }

  /** Brings the printer to where the main thread's is, past any header. */
  #open(opening: Uint8Array): void {
    const [first] = this.#change(new Unpacker(deserialize(opening)).next());
    this.#printer.write(first);
    this.#hasOpened = true;
  }

  #attempt(row: Feature, { writers }: Task, outcomes: Outcomes): boolean {
    const { write, halves } = this.#printer;
    if (writers === "main" && halves) {
      const features = this.#makeAll(row, halves.featureOf);
      if (features) outcomes.add(this.#journal.steps, features);
      return features !== undefined;
    }
    const chunks = this.#makeAll(row, writers === "all" ? write : undefined);
    if (chunks) outcomes.addWritten(chunks, this.#journal.steps);
    return chunks !== undefined;
  }

  /** What `make` gives for each item of a row, or undefined if the row has to be handed back. */
  #makeAll<Made extends Chunk | Feature>(row: Feature, make: ((item: T) => Made) | undefined): Made[] | undefined {
    const all: Made[] = [];
    let size = 0;
    try {
      for (const item of this.#change(row)) {
        if (!make || size > MOST_BYTES) return undefined;
        const made = make(item);
        all.push(made);
        size += sizeOf(made);
        this.#journal.steps.push(FEATURE);
      }
    } catch {
      // The main thread will meet the same error, and knows what to do with it.
      return undefined;
    }
    return this.#journal.isEventful ? undefined : all;
  }
}
