import type { Feature } from "@planimeter/io";
import type { Chunk } from "@planimeter/io/internal";
import type { Printer } from "../output/print.js";
import type { Journal } from "./journal.js";
import { Outcomes } from "./outcomes.js";
import { type Parcel, Unpacker, unpack } from "./parcel.js";
import { FEATURE, MOST_BYTES, type Result, type Task } from "./protocol.js";
import { type Shared, valueIn } from "./shared.js";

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
    const outcomes = new Outcomes(task.tray);
    for (const row of task.index < this.#lastEventful ? [] : unpack(task.features)) {
      if (outcomes.size > MOST_BYTES) break;
      this.#journal.beginRow();
      if (!this.#attempt(row, task, outcomes)) outcomes.add("handed back");
      if (this.#journal.isEventful) this.#lastEventful = task.index;
    }
    return outcomes.result(performance.now() - start);
  }

  /** Brings the printer to where the main thread's is, past any header. */
  #open(opening: Shared<Parcel>): void {
    const [first] = this.#change(new Unpacker(valueIn(opening)).next());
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
