// Where each thread but the main one starts.
import { workerData } from "node:worker_threads";
import { Command } from "commander";
import { commandsFor } from "../catalogue.js";
import { declare } from "../command.js";
import type { Briefing, Result, Task } from "./protocol.js";
import { valueIn } from "./shared.js";
import { ThreadJob, type Work } from "./thread-job.js";

/** The command line. Each thread parses it again, since the value of an option may be an object that cannot be cloned. */
const args: string[] = workerData;
/** Loaded while the main thread opens the inputs. */
const listed = await commandsFor(args[0]);

/** Runs the command until it is ready for rows. */
function prepare(briefing: Briefing): Promise<Work> {
  return new Promise((resolve, reject) => {
    const program = new Command().exitOverride();
    for (const { definition } of listed)
      declare(program, definition, (given) => definition.run(new ThreadJob(given, briefing, resolve), ...given.inputs));
    const run = program.parseAsync(args, { from: "user" });
    run.then(() => reject(new Error("the command ended before it had any rows")), reject);
  });
}

let prepared: Promise<Work> | undefined;

export default async function onTask(task: Task): Promise<Result> {
  prepared ??= prepare(valueIn(task.briefing));
  return (await prepared)(task);
}
