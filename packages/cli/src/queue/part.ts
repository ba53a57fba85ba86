// Runs one job of a queue, in a thread of a worker.
import { GeometryError } from "@planimeter/core";
import { Command, CommanderError } from "commander";
import { commandsFor } from "../catalogue.js";
import { register } from "../command.js";
import { DataError, UsageError } from "../errors.js";
import { Messages } from "../messages.js";
import type { PartCall, PartOutcome } from "./contract.js";

/** Where a thread finds `runPart`. Import this module only with `import()`, so that it stays a file in the bundle. */
export const url = import.meta.url;

/** Keeps what is said, for the machine where the run was started. */
class Notes extends Messages {
  readonly said: string[] = [];

  override say(message: string): void {
    this.said.push(message);
  }
}

export async function runPart({ args, input, rowGroup }: PartCall): Promise<PartOutcome> {
  const notes = new Notes();
  const program = new Command().configureOutput({ writeErr: () => {} }).exitOverride();
  for (const { heading, definition } of await commandsFor(args[0])) register(program, definition, heading, notes);
  for (const command of program.commands) command.setOptionValue("part", { input, rowGroup });
  try {
    await program.parseAsync(args, { from: "user" });
    return { notes: notes.said };
  } catch (error) {
    if (![UsageError, DataError, GeometryError, CommanderError].some((kind) => error instanceof kind)) throw error;
    return { notes: notes.said, failure: (error as Error).message };
  }
}
