// Where a run's output goes.
import { type Destination, replacingFile, Sink } from "@planimeter/files/internal";
import { ClosedPipe, fileError } from "../errors.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

function standardOutput(): Destination {
  // Errors reach the callback below. Without a listener they would also crash the process.
  if (process.stdout.listenerCount("error") === 0) process.stdout.on("error", () => {});
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        process.stdout.write(bytes, (error) => {
          if (!error) resolve();
          else
            reject(
              /^(?:EPIPE|ECONNRESET|EOF)$/.test((error as NodeJS.ErrnoException).code ?? "") ? new ClosedPipe() : error,
            );
        });
      }),
    commit() {},
    abandon() {},
  };
}

/** A signal ends the process without unwinding it, which would leave a temporary file behind. */
function abandonedOnSignal(destination: Destination): Destination {
  if (!destination.isTemporary) return destination;
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  const abandon = (): void => {
    stopListening();
    destination.abandon();
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    abandon();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return {
    write: destination.write,
    async commit() {
      await destination.commit();
      stopListening();
    },
    abandon,
  };
}

export async function openSink(path: string | undefined): Promise<Sink> {
  async function named<T>(action: () => Promise<T> | T): Promise<T> {
    try {
      return await action();
    } catch (error) {
      throw fileError(error, "write", path ?? "standard output");
    }
  }
  const { write, commit, abandon } = await named(() =>
    path === undefined || path === "-" ? standardOutput() : abandonedOnSignal(replacingFile(path)),
  );
  return new Sink({ write: (bytes) => named(() => write(bytes)), commit: () => named(commit), abandon });
}
