import { badArgument } from "@planimeter/core/internal";
import { nodeProcess, processForPaths } from "../common/node.js";
import { PIPE_SAFE, targetOf } from "../common/target.js";
import { toDescriptor, toDevice } from "./direct.js";
import { FileSet } from "./file-set.js";
import type { Destination } from "./sink.js";

/** What a dataset is written to: a path (in Node), a web stream or a Node stream. */
export type DatasetDestination =
  | string
  | {
      getWriter(): {
        write(chunk: Uint8Array): Promise<void>;
        close(): Promise<void>;
        abort(reason?: unknown): Promise<void>;
      };
    }
  | {
      write(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
      end(done: (error?: Error | null) => void): unknown;
      destroy(): unknown;
      on(event: "error" | "close", listener: () => void): unknown;
      off(event: "error" | "close", listener: () => void): unknown;
    };

function webStream(stream: Extract<DatasetDestination, { getWriter: unknown }>): Destination {
  const writer = stream.getWriter();
  return {
    write: (bytes) => writer.write(bytes),
    commit: () => writer.close(),
    // The error that led here is the one to report.
    abandon: (reason) => void writer.abort(reason).catch(() => {}),
  };
}

function nodeStream(stream: Extract<DatasetDestination, { end: unknown }>): Destination {
  const node = nodeProcess();
  const staysOpen = [node?.stdout, node?.stderr].some((standard) => standard === stream);
  let fail: (error: Error) => void = () => {};
  // A stream that is destroyed in the middle of a write may never call back. It keeps the cause, if there was one.
  const onEnd = (error?: Error | null): void =>
    fail(
      (stream as { errored?: Error }).errored ?? error ?? new Error("the destination closed before all was written"),
    );
  const endings = ["error", "close"] as const;
  for (const event of endings) stream.on(event, onEnd);
  const until = (act: (done: (error?: Error | null) => void) => void): Promise<void> =>
    new Promise((resolve, reject) => {
      fail = reject;
      act((error) => (error ? onEnd(error) : resolve()));
    });
  return {
    write: (bytes) => until((done) => stream.write(bytes, done)),
    async commit() {
      if (!staysOpen) await until((done) => stream.end(done));
      for (const event of endings) stream.off(event, onEnd);
    },
    // The listeners stay, since an error that is still on its way would crash the process without one.
    abandon() {
      if (!staysOpen) stream.destroy();
    },
  };
}

/** Node's own stream keeps a terminal or a pipe in order with what else is printed. To a file, it misses a short write. */
export function openFile(node: NodeJS.Process, descriptor: number): Destination {
  const isStream =
    [1, 2].includes(descriptor) && !node.getBuiltinModule("node:fs").fstatSync(descriptor, PIPE_SAFE).isFile();
  return isStream ? nodeStream(descriptor === 1 ? node.stdout : node.stderr) : toDescriptor(node, descriptor);
}

function atPath(given: string): Destination | Promise<Destination> {
  const node = processForPaths("a writable stream");
  const { path, isOpenFile, descriptor } = targetOf(node, given);
  if (descriptor !== undefined) return openFile(node, descriptor);
  const old = node.getBuiltinModule("node:fs").statSync(path, PIPE_SAFE);
  const isOrdinary = !isOpenFile && (old ? old.isFile() : !/[/\\]$/.test(given));
  return isOrdinary ? new FileSet(node, given) : toDevice(node, path);
}

export async function destinationOf(given: DatasetDestination): Promise<Destination> {
  if (typeof given === "string" && given !== "") return atPath(given);
  if (typeof given === "object" && given !== null) {
    if ("getWriter" in given) return webStream(given);
    if ("write" in given && "end" in given) return nodeStream(given);
  }
  throw badArgument("destination", "a path or a writable stream", given);
}
