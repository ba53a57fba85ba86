import { Piscina } from "piscina";
import type { Briefing, Result, Task } from "./protocol.js";

/** A thread has this many batches in hand, so that it need not wait while the main thread is busy with one of its own. */
const BATCHES_EACH = 3;

/** The other threads. They start with the first batch, so an input of one row costs none. */
export class Pool {
  readonly #threads: number;
  readonly #briefing: () => Briefing;
  #piscina: Piscina<Task, Result> | undefined;
  #unfinished = 0;
  #failure: Error | undefined;

  constructor(threads: number, briefing: () => Briefing) {
    this.#threads = threads;
    this.#briefing = briefing;
  }

  get hasRoom(): boolean {
    return !this.#failure && this.#unfinished < this.#threads * BATCHES_EACH;
  }

  /** Gives an error if a thread has failed, as when it runs out of memory. The pool then takes no more. */
  async run(task: Task): Promise<Result | Error> {
    this.#unfinished++;
    try {
      this.#piscina ??= this.#start();
      return await this.#piscina.run(task, { transferList: [task.features.numbers.buffer as ArrayBuffer] });
    } catch (error) {
      this.#failure ??= error as Error;
      return this.#failure;
    } finally {
      this.#unfinished--;
    }
  }

  async close(): Promise<void> {
    await this.#piscina?.destroy();
  }

  #start(): Piscina<Task, Result> {
    return new Piscina<Task, Result>({
      // The bundle keeps this name, and has it beside this code too.
      filename: new URL("./thread.js", import.meta.url).href,
      workerData: this.#briefing(),
      minThreads: this.#threads,
      maxThreads: this.#threads,
      concurrentTasksPerWorker: BATCHES_EACH,
      recordTiming: false,
    }).on("error", (error) => {
      this.#failure ??= error;
    });
  }
}
