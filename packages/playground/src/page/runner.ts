import type { Job, Reply } from "../protocol.js";

/** How many milliseconds an outdated job may go on before its worker is replaced. */
const PATIENCE = 1000;

/** Runs jobs in a worker, one at a time, and reports only on the newest. */
export class Runner {
  #worker: Worker | undefined;
  #isBusy = false;
  #waiting: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly onReply: (reply: Reply) => void,
    private readonly onFailure: (message: string) => void,
  ) {}

  submit(job: Job): void {
    this.#waiting = job;
    if (!this.#isBusy) this.#next();
    else this.#timer ??= setTimeout(() => this.#restart(), PATIENCE);
  }

  #next(): void {
    clearTimeout(this.#timer);
    const job = this.#waiting;
    this.#timer = this.#waiting = undefined;
    this.#isBusy = job !== undefined;
    if (!job) return;
    this.#worker ??= this.#start();
    this.#worker.postMessage(job);
  }

  #restart(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#next();
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      this.#next();
      if (!this.#isBusy) this.onReply(data);
    });
    worker.addEventListener("error", ({ message }) => {
      if (worker !== this.#worker) return;
      this.#restart();
      if (!this.#isBusy) this.onFailure(message || "the worker could not be loaded");
    });
    return worker;
  }
}
