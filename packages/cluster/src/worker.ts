// Takes jobs until it is stopped. Parts are computed in threads: the main one stays free to renew the jobs' locks, and
// a thread, unlike a child process, cannot outlive a worker that is killed.
import type { Host, PartOutcome, WorkerSettings } from "@planimeter/cli/internal";
import { Worker } from "bullmq";
import { Piscina } from "piscina";
import { Failure } from "./errors.js";
import { PartFolder } from "./folder.js";
import { connect, QUEUE_NAME } from "./redis.js";
import { Root } from "./root.js";
import { callFor, checkedTask, labelOf } from "./task.js";

/** A job is handed on when its worker has been silent for this long. If that is a mistake, it only costs time. */
const LOCK_MS = 10_000;
const HEARTBEAT_MS = 2000;
/** A part that has outlived so many workers is probably what ends them. */
const MOST_TAKEOVERS = 5;
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

async function makePart(data: unknown, root: Root, pool: Piscina, host: Host): Promise<void> {
  const task = checkedTask(data, root, host);
  const folder = new PartFolder(root, task.folder);
  if (folder.has(task)) return;
  host.say(`working on ${labelOf(task)}`);
  try {
    await folder.make(task, async (path) => {
      const { notes, failure }: PartOutcome = await pool.run(callFor(task, path, root, host));
      if (failure !== undefined) throw new Failure(failure);
      return notes;
    });
  } catch (error) {
    // Another worker may have finished first, and had the desk cleared.
    if (!folder.has(task)) throw error;
  }
}

/** Only the first is caught, so a second ends the process at once. */
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const onSignal = (): void => {
      for (const signal of SIGNALS) process.off(signal, onSignal);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, onSignal);
  });
}

export async function work({ queue, root: given, jobs = 1 }: WorkerSettings, host: Host): Promise<void> {
  const root = new Root(given);
  const { client, address } = await connect(queue, host.say);
  process.chdir(root.path);
  const pool = new Piscina({ filename: host.partModule, name: "runPart", minThreads: jobs, maxThreads: jobs });
  const worker = new Worker(QUEUE_NAME, ({ data }) => makePart(data, root, pool, host), {
    connection: client,
    concurrency: jobs,
    lockDuration: LOCK_MS,
    lockRenewTime: HEARTBEAT_MS,
    stalledInterval: HEARTBEAT_MS,
    runRetryDelay: HEARTBEAT_MS,
    maxStalledCount: MOST_TAKEOVERS,
  });
  worker.on("failed", (_, { message }) => host.say(`a job failed: ${message}`));
  worker.on("error", ({ message, syscall }: NodeJS.ErrnoException) => {
    // The connection tells of its own loss, once.
    if (client.status === "ready" && !syscall) host.say(message);
  });
  host.say(`waiting for jobs from Redis at ${address}, for ${root.path}`);
  await firstSignal();
  host.say("stopping once the parts in hand are made");
  await worker.close(client.status !== "ready");
  client.disconnect();
  await pool.destroy();
}
