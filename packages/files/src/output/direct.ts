// What cannot be replaced, and so is written as the bytes come: open files, pipes and devices.
import { systemError } from "../common/node.js";
import type { Destination } from "./sink.js";

/** How long to wait for the reader of a full pipe that is set not to block. */
const RETRY_MS = 2;

/**
 * A number that nobody opened may be one of Node's own: an event queue, or the second end of a pipe to itself. Bytes
 * written there would vanish. Only Linux tells.
 */
function isNodesOwn(node: NodeJS.Process, descriptor: number): boolean {
  const { existsSync, lstatSync, readlinkSync, constants } = node.getBuiltinModule("node:fs");
  const [own, previous] = [`/proc/self/fd/${descriptor}`, `/proc/self/fd/${descriptor - 1}`];
  const kind = existsSync(own) ? readlinkSync(own) : "";
  if (!kind.startsWith("pipe:") || !existsSync(previous)) return kind.startsWith("anon_inode:");
  return readlinkSync(previous) === kind && (lstatSync(previous).mode & constants.S_IWUSR) === 0;
}

/** Writes where the descriptor stands, so what a shell opened with `>>` is appended to. It stays open. */
export function toDescriptor(node: NodeJS.Process, descriptor: number): Destination {
  if (isNodesOwn(node, descriptor)) throw systemError("EBADF", "bad file descriptor", `/dev/fd/${descriptor}`);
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
