import { type Command, Option } from "commander";
import { Job } from "./job.js";

/** One subcommand. */
export interface Definition<Options extends object = object> {
  /** The name, then the arguments in commander's notation. */
  usage: string;
  summary: string;
  /** Whether it writes geometries or reports facts, which decides its output options. */
  output: "features" | "report";
  options?: Option[];
  /** Command lines, without "planimeter". */
  examples: string[];
  run(job: Job<Options>, ...inputs: (string | undefined)[]): Promise<void>;
}

export function option<T>(flags: string, description: string, parse?: (text: string, earlier: T) => T): Option {
  return parse ? new Option(flags, description).argParser(parse) : new Option(flags, description);
}

export function register(program: Command, { usage, summary, output, options = [], examples, run }: Definition): void {
  const command = program.command(usage).description(summary);
  for (const own of options) command.addOption(own);
  command.addOption(option("--format <format>", "the format of the input").choices(["wkt", "wkb", "twkb", "geojson"]));
  if (output === "report") command.option("--json", "write JSON");
  else {
    command.addOption(
      option("--to <format>", "the format of the output").choices(["wkt", "ewkt", "wkb", "ewkb", "twkb", "geojson"]),
    );
    command.option("--binary", "write WKB and TWKB as bytes, not hex");
  }
  command.addHelpText("after", `\nExamples:\n${examples.map((line) => `  planimeter ${line}`).join("\n")}`);
  command.action(() => run(new Job(command.opts()), ...command.processedArgs));
}
