// What cannot be replaced, and so is written as the bytes come: open files, pipes and devices.
import type { Destination } from "./sink.js";

/** How long to wait for the reader of a full pipe that is set not to block. */
const RETRY_MS = 2;

/** Writes where the descriptor stands, so what a shell opened with `>>` is appended to. It stays open. */
export function toDescriptor(node: NodeJS.Process, descriptor: number): Destination {
  const { write } = node.getBuiltinModule("node:fs");
  const writeSome = (bytes: Uint8Array): Promise<number> =>
    new Promise((resolve, reject) => {
      write(descriptor, bytes, (error, count) => {
        if (error?.code === "EAGAIN") setTimeout(resolve, RETRY_MS, 0);
        else if (error) reject(error);
        else resolve(count);
      });
    });
  return {
    async write(bytes) {
      for (let at = 0; at < bytes.length; ) at += await writeSome(bytes.subarray(at));
    },
    commit() {},
    abandon() {},
  };
}

/** Opening a FIFO waits for its reader, which may be this very process, so nothing here blocks. */
export async function toDevice(node: NodeJS.Process, path: string): Promise<Destination> {
  const file = await node.getBuiltinModule("node:fs/promises").open(path, "a");
  return {
    write: toDescriptor(node, file.fd).write,
    commit: () => file.close(),
    // The error that led here is the one to report.
    abandon: () => void file.close().catch(() => {}),
  };
}
