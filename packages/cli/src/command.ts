import type { Command, Option, OptionValues } from "commander";
import { type Earth, Job } from "./job.js";
import type { Messages } from "./messages.js";
import { type InputOptions, inputOptions, jobsOption, outputOptions } from "./options.js";

/** One subcommand. */
export interface Definition<Options extends object = object> {
  /** The name, then the arguments in commander's notation. */
  usage: string;
  summary: string;
  /** What it writes, which decides its output options. */
  output: "features" | "report" | "answer" | "picture";
  options?: Option[];
  /** Input options that it turns on by itself. */
  implies?: InputOptions;
  /** Command lines, without "planimeter". */
  examples: string[];
  run(job: Job<Options>, ...inputs: (string | undefined)[]): Promise<void>;
}

/** What a command line gives a run. */
export interface Invocation {
  options: OptionValues;
  earth: Earth | undefined;
  inputs: (string | undefined)[];
}

export function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((line) => `  planimeter ${line}`).join("\n")}`;
}

/** Adds a subcommand, which calls `start` if the arguments name it. */
export function declare(
  program: Command,
  definition: Definition,
  start: (invocation: Invocation) => Promise<void>,
): Command {
  const { usage, summary, output, options = [], implies, examples } = definition;
  const command = program.command(usage).description(summary);
  // A command's own flag, such as the --bbox of grid, takes the place of a shared one.
  const jobs = output === "features" || output === "report" ? [jobsOption()] : [];
  const shared = [...jobs, ...outputOptions(output), ...inputOptions()].filter(
    ({ long }) => !options.some((own) => own.long === long),
  );
  for (const each of [...options, ...shared]) command.addOption(each);
  command.addHelpText("after", examplesText(examples));
  return command.action(async () => {
    const given: OptionValues = { ...implies, ...command.opts() };
    const earth = given.geodesic ? await import("./earth.js") : undefined;
    await start({ options: given, earth, inputs: command.processedArgs.flat() });
  });
}

export function register(program: Command, definition: Definition, heading: string, messages: Messages): void {
  const command = declare(program, definition, async ({ options, earth, inputs }) => {
    if ((options.jobs ?? 1) === 1) return definition.run(new Job(options, messages, earth), ...inputs);
    const { MainJob } = await import("./threads/main-job.js");
    const job = new MainJob(options, messages, earth, (program as Command & { rawArgs: string[] }).rawArgs);
    try {
      await definition.run(job, ...inputs);
    } finally {
      await job.close();
    }
    if (!job.hasShared) messages.say(`--jobs had no effect, since ${command.name()} did not work feature by feature`);
  }).helpGroup(heading);
}
