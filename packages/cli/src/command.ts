import type { Command, Option, OptionValues } from "commander";
import { Job } from "./job.js";
import type { Messages } from "./messages.js";
import { type InputOptions, inputOptions, outputOptions } from "./options.js";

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

export function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((line) => `  planimeter ${line}`).join("\n")}`;
}

export function register(program: Command, definition: Definition, heading: string, messages: Messages): void {
  const { usage, summary, output, options = [], implies, examples, run } = definition;
  const command = program.command(usage).description(summary).helpGroup(heading);
  // A command's own flag, such as the --bbox of grid, takes the place of a shared one.
  const shared = [...outputOptions(output), ...inputOptions()].filter(
    ({ long }) => !options.some((own) => own.long === long),
  );
  for (const each of [...options, ...shared]) command.addOption(each);
  command.addHelpText("after", examplesText(examples));
  command.action(async () => {
    const given: OptionValues = { ...implies, ...command.opts() };
    const earth = given.geodesic ? await import("./earth.js") : undefined;
    await run(new Job(given, messages, earth), ...command.processedArgs.flat());
  });
}
