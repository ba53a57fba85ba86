import { GeometryError } from "@planimeter/core";
import { Command, CommanderError } from "commander";
import { commandsFor } from "./catalogue.js";
import { examplesText, register } from "./command.js";
import { ClosedPipe, DataError, UsageError, withFlags } from "./errors.js";
import { Messages } from "./messages.js";
import { printText } from "./output/print.js";
import { openOutput } from "./output/sink.js";
import { overview } from "./overview.js";
import { registerQueue } from "./queue/register.js";
import { version } from "./version.js";

const EXAMPLES = [
  "info route.gpx --json",
  "convert parcels.csv -o parcels.geojson",
  'distance coast.wkt "POINT (3 4)"',
  "along route.gpx --geodesic --every 1000",
  "plot route.gpx stops.csv -o map.svg",
  "along --help",
];

/** Does what the arguments say. Help and the version are output like any other, with the same errors. */
async function perform(args: readonly string[], messages: Messages): Promise<void> {
  let help = "";
  const program = new Command("planimeter")
    .description(
      "Measure, convert and draw geometries. An input is a file, - for standard input, or a geometry typed inline.",
    )
    .version(version())
    .addHelpText("after", examplesText(EXAMPLES))
    .showHelpAfterError("(add --help for the options and examples)")
    .configureOutput({ writeOut: (text) => (help += text), writeErr: (text) => messages.print(text) })
    .exitOverride();
  for (const { heading, definition } of await commandsFor(args[0])) register(program, definition, heading, messages);
  registerQueue(program, args, messages);
  // Only now, since a command copies its parent's settings when it is added.
  program.configureHelp({ formatHelp: overview });
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0)) throw error;
    await printText(await openOutput({}), help);
  }
}

/** Runs the command with these arguments, and gives its exit code: 0, 1 for bad data, or 2 for bad usage. */
export async function run(args: readonly string[]): Promise<number> {
  const messages = new Messages();
  try {
    await perform(args, messages);
    return 0;
  } catch (error) {
    if (error instanceof ClosedPipe) return 0;
    if (error instanceof CommanderError) return 2;
    if (!(error instanceof UsageError || error instanceof DataError || error instanceof GeometryError)) throw error;
    messages.say(withFlags(error));
    return error instanceof UsageError ? 2 : 1;
  }
}
