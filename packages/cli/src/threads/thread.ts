// Where each thread but the main one starts.
import { workerData } from "node:worker_threads";
import { Command } from "commander";
import { commandsFor } from "../catalogue.js";
import { declare } from "../command.js";
import type { Briefing, Result, Task } from "./protocol.js";
import { ThreadJob, type Work } from "./thread-job.js";

/** Runs the command until it is ready for rows. */
async function prepare(briefing: Briefing): Promise<Work> {
  const listed = await commandsFor(briefing.args[0]);
  return new Promise((resolve, reject) => {
    const program = new Command().exitOverride();
    for (const { definition } of listed)
      declare(program, definition, (given) => definition.run(new ThreadJob(given, briefing, resolve), ...given.inputs));
    const run = program.parseAsync(briefing.args, { from: "user" });
    run.then(() => reject(new Error("the command ended before it had any rows")), reject);
  });
}

let prepared: Promise<Work> | undefined;

export default async function onTask(task: Task): Promise<Result> {
  prepared ??= prepare(workerData);
  return (await prepared)(task);
}
