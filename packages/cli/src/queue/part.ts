// Runs one job of a queue, in a thread of a worker.
import { GeometryError } from "@planimeter/core";
import { Command, CommanderError } from "commander";
import { commandsFor } from "../catalogue.js";
import { declare } from "../command.js";
import { DataError, UsageError } from "../errors.js";
import type { PartCall, PartOutcome } from "./contract.js";
import { Notes, PartJob, type Shelf } from "./part-job.js";

/** Where a thread finds `runPart`. Import this module only with `import()`, so that it stays a file in the bundle. */
export const url = import.meta.url;

/** A thread does one part at a time. */
let shelf: Shelf | undefined;

export async function runPart({ args, input, rowGroup, secondKey }: PartCall): Promise<PartOutcome> {
  if (shelf?.key !== secondKey) shelf = { key: secondKey };
  const [notes, own] = [new Notes(), shelf];
  const program = new Command().configureOutput({ writeErr: () => {} }).exitOverride();
  for (const { definition } of await commandsFor(args[0])) {
    const command = declare(program, definition, (given) =>
      definition.run(new PartJob(given, notes, own), ...given.inputs),
    );
    command.setOptionValue("part", { input, rowGroup });
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return { notes: notes.said };
  } catch (error) {
    if (![UsageError, DataError, GeometryError, CommanderError].some((kind) => error instanceof kind)) throw error;
    return { notes: notes.said, failure: (error as Error).message };
  }
}
