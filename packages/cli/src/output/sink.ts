import { randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Chunk } from "@planimeter/io/internal";
import { ClosedPipe, fileError } from "../errors.js";

/** Where bytes go. `write` resolves when the destination is ready for more. */
interface Destination {
  write(bytes: Uint8Array): Promise<void> | void;
  commit(): void;
  abandon(): void;
}

const FULL = 1 << 16;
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

/** Writes beside the file and renames at the end. A device or a pipe cannot be replaced, and is written directly. */
function replacingFile(path: string): Destination {
  const old = existsSync(path) ? statSync(path) : undefined;
  if (old && !old.isFile()) {
    const device = openSync(path, "w");
    return { write: (bytes) => writeFileSync(device, bytes), commit: () => closeSync(device), abandon() {} };
  }
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID().slice(0, 8)}.tmp`);
  const file = openSync(temporary, "wx");
  if (old) fchmodSync(file, old.mode);
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    rmSync(temporary, { force: true });
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return {
    async write(bytes) {
      writeFileSync(file, bytes);
      // A turn of the event loop, in which a signal can be heard.
      await new Promise(setImmediate);
    },
    commit() {
      fsyncSync(file);
      closeSync(file);
      renameSync(temporary, target);
      cleanUp();
    },
    abandon: cleanUp,
  };
}

/** The output of a run. It gathers small pieces, and `flush` waits until they are taken. */
export class Sink {
  readonly #name: string;
  readonly #destination: Destination;
  #text = "";
  #chunks: Uint8Array[] = [];
  #size = 0;

  constructor(path: string | undefined) {
    this.#name = path ?? "standard output";
    try {
      this.#destination = path === undefined || path === "-" ? standardOutput() : replacingFile(path);
    } catch (error) {
      throw fileError(error, "write", this.#name);
    }
  }

  get isFull(): boolean {
    return this.#size >= FULL;
  }

  /** A run writes text or bytes, never both. */
  add(chunk: Chunk): void {
    if (typeof chunk === "string") this.#text += chunk;
    else this.#chunks.push(chunk);
    this.#size += chunk.length;
  }

  async flush(): Promise<void> {
    if (this.#size === 0) return;
    const bytes = this.#text === "" ? Buffer.concat(this.#chunks) : Buffer.from(this.#text);
    this.#text = "";
    this.#chunks = [];
    this.#size = 0;
    await this.#guard(() => this.#destination.write(bytes));
  }

  async commit(): Promise<void> {
    await this.flush();
    await this.#guard(() => this.#destination.commit());
  }

  abandon(): void {
    this.#destination.abandon();
  }

  async #guard(action: () => Promise<void> | void): Promise<void> {
    try {
      await action();
    } catch (error) {
      throw fileError(error, "write", this.#name);
    }
  }
}
