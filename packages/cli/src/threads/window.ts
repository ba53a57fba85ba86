// Reading ahead of the writing, so that there are batches to share out.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Reading, Row } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import type { Result } from "./protocol.js";

/** Enough that another thread is done with the last batch by the time that it is the first. */
const BATCHES_FOR_EACH_JOB = 8;
/** Long enough to pay for sending a batch, and short enough that threads end together. */
const BATCH_MS = 10;
const MOST_ROWS = 1024;
/** A source that has given nothing for this long may have paused, and what it has given must not wait for it. */
const PAUSE_MS = 2;

/** The other threads, as a window sees them. */
export interface Crew {
  readonly hasRoom: boolean;
  /** After an error, the batch has to be done here after all. */
  send(index: number, features: Feature[]): Promise<Result | Error>;
  /** Called just before the rows of a batch are given. There is no result if no other thread has had it. */
  begin(result: Result | Error | undefined): void;
  /** Called once the rows of a batch that had a result are dealt with. */
  end(result: Result): void;
}

interface Batch {
  index: number;
  rows: Row[];
  /** The reader's notes and failure, which come before these rows. */
  events: (() => void)[];
  sent?: Promise<Result | Error>;
}

export function featuresIn(rows: readonly Row[]): Feature[] {
  return rows.filter((row) => "feature" in row).map(({ feature }) => feature);
}

function comesSoon(reading: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PAUSE_MS, false);
    void reading.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** The batches that have been read and not yet written. Other threads take them from the back, and this one from the front. */
export class Window {
  readonly #crew: Crew;
  readonly #capacity: number;
  readonly #batches: Batch[] = [];
  #nextIndex = 0;
  /** What the reader gave last, and how much of it has been cut into batches. */
  #uncut: Row[] = [];
  #cut = 0;
  #events: Batch["events"] = [];
  #rowsInBatch = 1;
  #reading: Promise<void> | undefined;
  #hasEnded = false;

  constructor(crew: Crew, jobs: number) {
    this.#crew = crew;
    this.#capacity = jobs * BATCHES_FOR_EACH_JOB;
  }

  /** Puts something off until all the rows that were read before it have been dealt with. */
  inTurn(event: () => void): void {
    this.#events.push(event);
  }

  /** Gives the same rows in the same order, and tells the crew when each batch begins. */
  async *over(batches: Reading["batches"], interrupt: (() => void) | undefined): AsyncGenerator<Row[]> {
    const source = Symbol.asyncIterator in batches ? batches[Symbol.asyncIterator]() : batches[Symbol.iterator]();
    try {
      for (await this.#fill(source); this.#batches.length > 0; await this.#fill(source)) {
        const { rows, events, sent } = this.#batches.shift() as Batch;
        for (const event of events) event();
        this.#shareOut();
        const result = await sent;
        const start = performance.now();
        this.#crew.begin(result);
        yield rows;
        const made = result instanceof Error ? undefined : result;
        if (made) this.#crew.end(made);
        this.#resize(rows.length, performance.now() - start + (made?.milliseconds ?? 0));
        // Results arrive only between turns of the event loop.
        await nextTurn();
      }
    } finally {
      this.#batches.length = 0;
      if (this.#reading) interrupt?.();
      await source.return?.();
    }
  }

  async #fill(source: AsyncIterator<Row[]> | Iterator<Row[]>): Promise<void> {
    while (this.#batches.length < this.#capacity) {
      if (!this.#reading && (this.#cut < this.#uncut.length || this.#events.length > 0)) this.#cutBatch();
      else if (this.#hasEnded) return;
      else {
        this.#reading ??= this.#read(source).finally(() => (this.#reading = undefined));
        if (this.#batches.length === 0) await this.#reading;
        else if (!(await comesSoon(this.#reading))) return;
      }
    }
  }

  async #read(source: AsyncIterator<Row[]> | Iterator<Row[]>): Promise<void> {
    try {
      const { done = false, value } = await source.next();
      [this.#hasEnded, this.#uncut, this.#cut] = [done, done ? [] : value, 0];
    } catch (error) {
      this.#hasEnded = true;
      this.inTurn(() => {
        throw error;
      });
    }
  }

  /** A row that could not be read ends its batch. No thread sees it, so one would write on past where the run stops. */
  #cutBatch(): void {
    const rows = this.#uncut.slice(this.#cut, this.#cut + this.#rowsInBatch);
    const unread = rows.findIndex((row) => "error" in row);
    if (unread >= 0) rows.length = unread + 1;
    this.#cut += rows.length;
    this.#batches.push({ index: this.#nextIndex++, rows, events: this.#events.splice(0) });
  }

  #shareOut(): void {
    for (const batch of this.#batches.toReversed()) {
      if (!this.#crew.hasRoom) return;
      if (batch.sent || batch.rows.length === 0) continue;
      batch.sent = this.#crew.send(batch.index, featuresIn(batch.rows)).finally(() => this.#shareOut());
    }
  }

  /** One quick row says little about the next, so batches grow by steps. */
  #resize(rows: number, milliseconds: number): void {
    if (rows === 0) return;
    const fitting = Math.ceil((rows * BATCH_MS) / milliseconds);
    this.#rowsInBatch = Math.min(fitting, 2 * this.#rowsInBatch, MOST_ROWS);
  }
}
