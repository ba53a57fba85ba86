import { Piscina } from "piscina";
import { MOST_BYTES, type Result, type Task } from "./protocol.js";

/** A thread has this many batches in hand, so that it need not wait while the main thread is busy with one of its own. */
const BATCHES_EACH = 3;

/** The other threads. They start at once, and so load their code while the main thread opens the inputs. */
export class Pool {
  readonly #piscina: Piscina<Task, Result>;
  /** The trays that are free. They are used again and again, since fresh memory costs more than copying does. */
  readonly #trays: SharedArrayBuffer[] = [];
  readonly #lent = new Map<Result, SharedArrayBuffer>();
  #room: number;
  #failure: Error | undefined;
  #closed: Promise<void> | undefined;

  /** `args` is the command line. */
  constructor(threads: number, args: readonly string[]) {
    this.#room = threads * BATCHES_EACH;
    this.#piscina = new Piscina<Task, Result>({
      // The bundle keeps this name, and has it beside this code too.
      filename: new URL("./thread.js", import.meta.url).href,
      workerData: args,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: BATCHES_EACH,
      recordTiming: false,
    }).on("error", (error) => {
      this.#failure ??= error;
    });
  }

  get hasRoom(): boolean {
    return this.#room > 0;
  }

  /** Gives an error if a thread has failed, as when it runs out of memory. The pool then takes no more. */
  async run(task: Omit<Task, "tray">): Promise<Result | Error> {
    this.#room--;
    try {
      if (this.#failure) throw this.#failure;
      const tray = this.#trays.pop() ?? new SharedArrayBuffer(MOST_BYTES);
      const transferList = [task.features.numbers.buffer as ArrayBuffer];
      const result = await this.#piscina.run({ ...task, tray }, { transferList });
      this.#lent.set(result, tray);
      this.#room++;
      return result;
    } catch (error) {
      this.#room = -Infinity;
      this.#failure ??= error as Error;
      return this.#failure;
    }
  }

  /** Takes back the tray of a result that has been used. */
  release(result: Result): void {
    this.#trays.push(this.#lent.get(result) as SharedArrayBuffer);
    this.#lent.delete(result);
  }

  close(): Promise<void> {
    this.#closed ??= this.#piscina.destroy();
    return this.#closed;
  }
}
