// Where a run's output goes.
import {
  type Destination,
  destinationOf,
  openFile,
  PIPE_SAFE,
  packed,
  packingOf,
  Sink,
  targetOf,
} from "@planimeter/files/internal";
import { ClosedPipe, FileError, fileError, UsageError } from "../errors.js";
import type { OutputOptions } from "../options.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
const CLOSED_PIPE = /^(?:EPIPE|ECONNRESET|EOF)$/;
const STANDARD_OUTPUT = 1;

/** The descriptor that `-o` stands for, if it is one that is already open. */
function descriptorOf(output: string | undefined): number | undefined {
  return output === undefined || output === "-" ? STANDARD_OUTPUT : targetOf(process, output).descriptor;
}

/** An input that is appended to as it is read would never end. */
export function checkNotOwnOutput(input: string | undefined, output: string | undefined): void {
  const { fstatSync, statSync } = process.getBuiltinModule("node:fs");
  let isSame = false;
  try {
    const descriptor = descriptorOf(output);
    if (descriptor === undefined) return;
    const read = input === undefined || input === "-" ? fstatSync(0, PIPE_SAFE) : statSync(input, PIPE_SAFE);
    const written = fstatSync(descriptor, PIPE_SAFE);
    isSame = written.isFile() && written.size > 0 && read?.ino === written.ino && read.dev === written.dev;
  } catch {
    // The input is typed inline, or opening one of the two will say what is wrong.
  }
  if (isSame) throw new FileError("the input is also the output; -o replaces a file safely");
}

/**
 * Signals are listened for only here, where one could leave a temporary file. A listener cannot run in the middle of a
 * long computation, whereas without one a signal ends the process at once.
 */
async function commitUnlessSignalled(destination: Destination): Promise<void> {
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    destination.abandon();
    stopListening();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    await destination.commit();
    // A signal that came during the last step still ends the process, and with it a shell's loop.
    await new Promise((resolve) => setTimeout(resolve));
  } finally {
    stopListening();
  }
}

/** The output of a run, with errors that name it. */
export interface Output {
  sink: Sink;
  /** Whether each piece is out as soon as it is flushed. A file gets none until all are known. */
  isDirect: boolean;
  isTerminal: boolean;
}

/** Once the output's reader has gone, the run ends, unless `goesOn` says that it has more to find out. */
export async function openOutput({ output: path, to }: OutputOptions, goesOn = (): boolean => false): Promise<Output> {
  let isClosed = false;
  async function named<T>(action: () => Promise<T> | T): Promise<T> {
    try {
      return await action();
    } catch (error) {
      throw fileError(error, "write", path === undefined || path === "-" ? "standard output" : path);
    }
  }
  const descriptor = await named(() => descriptorOf(path));
  const isTerminal = descriptor !== undefined && process.getBuiltinModule("node:tty").isatty(descriptor);
  const packing = packingOf(to, path);
  if (packing && isTerminal) throw new UsageError(`${to ?? path} is not text: name a file with -o`);
  const destination = await named(() =>
    descriptor === undefined ? destinationOf(path as string) : openFile(process, descriptor),
  );
  async function write(bytes: Uint8Array): Promise<void> {
    try {
      if (!isClosed) await destination.write(bytes);
    } catch (error) {
      isClosed = CLOSED_PIPE.test((error as NodeJS.ErrnoException).code ?? "");
      if (!isClosed) throw error;
    }
    if (isClosed && !goesOn()) throw new ClosedPipe();
  }
  const { sides } = destination;
  const isDirect = sides === undefined;
  const commit = (): Promise<void> | void => {
    if (isClosed) return destination.abandon();
    return isDirect ? destination.commit() : commitUnlessSignalled(destination);
  };
  const withNamedErrors: Destination = {
    write: (bytes) => named(() => write(bytes)),
    commit: () => named(commit),
    abandon: (reason) => destination.abandon(reason),
    keepsNothing: true,
    sides: sides && { ...sides, write: (extension, chunks) => named(() => sides.write(extension, chunks)) },
  };
  return { sink: new Sink(await packed(withNamedErrors, packing)), isDirect, isTerminal };
}
