// `--queue` and `worker` on the command line. What carries them out is loaded only when they are used.
import type { Command, Option } from "commander";
import { wholeNumber } from "../arguments.js";
import { examplesText } from "../command.js";
import type { Messages } from "../messages.js";
import { option } from "../options.js";
import { QUEUED_COMMANDS } from "./commands.js";
import type { Flag } from "./contract.js";

const MOST_THREADS = 1024;

function queueOptions(): Option[] {
  return [
    option("--queue <url>", "the Redis server through which machines share the work, as redis://host:6379"),
    option("--root <folder>", "the folder that the machines share, which holds every input and output"),
  ];
}

function addWorker(program: Command, messages: Messages): void {
  const worker = program
    .command("worker")
    .description("do the jobs that commands run with --queue hand out")
    .helpGroup("Machines:");
  for (const each of queueOptions()) worker.addOption(each.makeOptionMandatory());
  worker
    .addOption(option("--jobs <count>", "how many jobs to work on at once; 1 by default", wholeNumber(1, MOST_THREADS)))
    .addHelpText("after", examplesText(["worker --queue redis://127.0.0.1:6379 --root /mnt/shared --jobs 4"]))
    .action(async () => (await import("./host.js")).work(worker.opts(), messages));
}

/** In place of running, a command sends its flags as they were typed. The shell may have made many inputs of one. */
function sendToQueue(command: Command, messages: Messages): void {
  const flags: Flag[] = [];
  for (const name of command.options.map((each) => each.name()))
    command.on(`option:${name}`, (value?: string | null) => flags.push(value == null ? [name] : [name, value]));
  command.allowExcessArguments().action(async () => (await import("./host.js")).submit(command, flags, messages));
}

/** Call it once the other commands are registered. One that cannot be queued takes the flags too, in order to say so. */
export function registerQueue(program: Command, args: readonly string[], messages: Messages): void {
  const isQueued = args.some((arg) => /^--(?:queue|root)(?:=|$)/.test(arg));
  for (const command of program.commands) {
    for (const each of queueOptions())
      command.addOption(each.helpGroup("Machines:").hideHelp(!QUEUED_COMMANDS.has(command.name())));
    if (isQueued) sendToQueue(command, messages);
  }
  addWorker(program, messages);
}
