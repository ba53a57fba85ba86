import { GeometryError } from "@planimeter/core";
import { Command, CommanderError } from "commander";
import { register } from "./command.js";
import { along } from "./commands/along.js";
import { convert } from "./commands/convert.js";
import { distance } from "./commands/distance.js";
import { info } from "./commands/info.js";
import { project } from "./commands/project.js";
import { DataError, UsageError } from "./errors.js";

/** Runs the command with these arguments, and gives its exit code: 0, 1 for bad data, or 2 for bad usage. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command("planimeter").description("Measure, locate along and convert geometries.").exitOverride();
  for (const definition of [info, convert, distance, along, project]) register(program, definition);
  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof UsageError || error instanceof DataError || error instanceof GeometryError)) throw error;
    console.error(`planimeter: ${error.message}`);
    return error instanceof UsageError ? 2 : 1;
  }
}
