// Puts tasks on the queue, and follows them until each is made or has failed.
import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { Queue } from "bullmq";
import { Failure } from "./errors.js";
import { type Connection, QUEUE_NAME } from "./redis.js";
import type { Task } from "./task.js";

const POLL_MS = 200;
/** Workers that were started together with the run get this long before they are missed. */
const GRACE_MS = 3000;
/** How long a run goes on without Redis, or without any worker. */
const PATIENCE_MS = 60_000;
const JOBS_IN_A_REQUEST = 500;
/** A run removes its own finished jobs. Those of one that was interrupted expire. */
const KEPT = { age: 24 * 60 * 60 };

export interface Observer {
  say(message: string): void;
  isMade(task: Task): boolean;
  /** Called once for each task. */
  onEnd(task: Task, failure?: string): void;
}

export class Dispatch {
  readonly #queue: Queue<Task>;
  readonly #address: string;
  readonly #database: string;
  readonly #observer: Observer;
  /** By the ids of their jobs, which no other run shares. */
  readonly #pending: Map<string, Task>;
  #lastSawWorker = performance.now();
  #hasMissedWorkers = false;

  constructor({ client, address }: Connection, tasks: readonly Task[], observer: Observer) {
    const run = randomUUID();
    this.#queue = new Queue(QUEUE_NAME, { connection: client });
    // A request that fails also rejects, and the connection tells of its own loss.
    this.#queue.on("error", () => {});
    this.#address = address;
    this.#database = String(client.options.db);
    this.#observer = observer;
    this.#pending = new Map(tasks.map((task, index) => [`${run}-${index}`, task]));
  }

  async run(): Promise<void> {
    await this.#offer();
    while (this.#pending.size > 0) {
      await pause(POLL_MS);
      const unfinished = await this.#ask(this.#queue.getJobCountByTypes("waiting", "active"));
      await this.#collect();
      // With nothing left on the queue, what is still pending was lost in a restart of Redis.
      if (unfinished === 0) await this.#offer();
      if (this.#pending.size > 0) await this.#checkWorkers();
    }
  }

  /** A job that Redis already has is not added again. */
  async #offer(): Promise<void> {
    for (const [id, task] of this.#pending) if (this.#observer.isMade(task)) this.#end(id, task);
    const jobs = Array.from(this.#pending, ([jobId, data]) => ({
      name: data.command,
      data,
      opts: { jobId, removeOnComplete: KEPT, removeOnFail: KEPT },
    }));
    for (let at = 0; at < jobs.length; at += JOBS_IN_A_REQUEST)
      await this.#ask(this.#queue.addBulk(jobs.slice(at, at + JOBS_IN_A_REQUEST)));
  }

  async #collect(): Promise<void> {
    for (const state of ["completed", "failed"] as const) {
      const ids = await this.#ask(this.#queue.getRanges([state], 0, -1, true));
      await Promise.all(ids.map((id) => this.#collectJob(id, state)));
    }
  }

  async #collectJob(id: string, state: "completed" | "failed"): Promise<void> {
    const task = this.#pending.get(id);
    if (!task) return;
    const failed = state === "failed" ? await this.#ask(this.#queue.getJob(id)) : undefined;
    // If Redis has just lost the failed job, the task is offered again.
    if (state === "completed" || failed) this.#end(id, task, failed?.failedReason);
    await this.#ask(this.#queue.remove(id));
  }

  #end(id: string, task: Task, failure?: string): void {
    this.#pending.delete(id);
    this.#observer.onEnd(task, failure);
  }

  async #checkWorkers(): Promise<void> {
    // Redis lists the workers of all its databases. A service that lists none gives a stand-in, which has no database.
    const workers = await this.#ask(this.#queue.getWorkers());
    if (workers.some(({ db = this.#database }) => db === this.#database)) {
      this.#lastSawWorker = performance.now();
      this.#hasMissedWorkers = false;
      return;
    }
    const alone = performance.now() - this.#lastSawWorker;
    const database = workers.length > 0 ? `database ${this.#database} of ` : "";
    const absence = `no worker is connected to ${database}Redis at ${this.#address}`;
    if (alone > PATIENCE_MS) throw new Failure(`${absence}; start one, and run the same command again`);
    if (alone < GRACE_MS || this.#hasMissedWorkers) return;
    this.#observer.say(`${absence}; waiting a minute for "planimeter worker", with the same --queue and --root`);
    this.#hasMissedWorkers = true;
  }

  /** A request waits while Redis is away, and is sent when it is back. */
  #ask<T>(request: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (what: string): void =>
        reject(new Failure(`Redis at ${this.#address} ${what}; the same command will carry on from here`));
      const timer = setTimeout(() => fail("has not answered for a minute"), PATIENCE_MS).unref();
      request.then(resolve, ({ message }) => fail(`failed: ${message}`)).finally(() => clearTimeout(timer));
    });
  }
}
