// From whatever a dataset is given as to its bytes.
import { badArgument } from "@planimeter/core/internal";
import type { ChunkSource } from "@planimeter/io";
import { chunksOf, LARGEST_CHUNK, viewOfBytes } from "@planimeter/io/internal";
import { notFoundError, processForPaths } from "../common/node.js";
import { targetOf } from "../common/target.js";
import { blobAccess, bytesAccess, fileAccess, type RandomAccess } from "./random-access.js";

/** What a dataset is read from: a path (in Node), a Blob or File, bytes, or a web or Node stream of bytes. */
export type DatasetSource =
  | string
  | Blob
  | ArrayBufferView
  | ArrayBufferLike
  | AsyncIterable<ArrayBufferView | ArrayBufferLike>
  | Iterable<ArrayBufferView | ArrayBufferLike>
  | { getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void> } };

/** Files that lie together, in a folder or a zip. */
export interface Folder {
  /** In a zip, each has the folders that it is in before it. */
  readonly names: readonly string[];
  open(name: string): Promise<RandomAccess>;
}

export interface Source {
  /** The path or the file's name, if there is one. */
  name?: string;
  /** The path, if it is that of an ordinary file. */
  path?: string;
  /** In bytes, where it is known. */
  size?: number;
  /** Whether `chunks` may be called again. A stream or a pipe gives its bytes only once. */
  isRepeatable: boolean;
  /** The bytes from the start. Nothing is held open before the first chunk is asked for, or after `return`. */
  chunks(): AsyncGenerator<Uint8Array>;
  /** Only a source that is repeatable has this. Readers use `Input.randomAccess`. */
  open?(): RandomAccess | Promise<RandomAccess>;
  /** Whether the path is that of a folder, which has no bytes of its own. */
  isFolder?: boolean;
  /** For a path: the files in that folder, or else those beside the file. */
  folder?(): Promise<Folder>;
  /** Ends a stream at once, even while a chunk is awaited that may never come. */
  interrupt?(): void;
}

export async function sourceOf(given: DatasetSource): Promise<Source> {
  if (typeof given === "string") return fileSource(given);
  if (given instanceof Blob) return blobSource(given);
  const bytes = viewOfBytes(given);
  if (bytes) return bytesSource(bytes);
  if (typeof given === "object" && given !== null) {
    if ("getReader" in given) return webSource(given);
    if (Symbol.asyncIterator in given || Symbol.iterator in given) return iterableSource(given);
  }
  throw badArgument("source", "a path, a Blob, bytes or a stream", given);
}

function bytesSource(bytes: Uint8Array): Source {
  return { size: bytes.length, isRepeatable: true, chunks: () => piecesOf([bytes]), open: () => bytesAccess(bytes) };
}

function blobSource(blob: Blob): Source {
  return {
    name: (blob as File).name,
    size: blob.size,
    isRepeatable: true,
    chunks: () => piecesOf(blob.stream()),
    open: () => blobAccess(blob),
  };
}

function webSource(stream: Extract<DatasetSource, { getReader: unknown }>): Source {
  let reader: ReturnType<typeof stream.getReader> | undefined;
  return {
    isRepeatable: false,
    chunks: () => piecesOf({ getReader: () => (reader = stream.getReader()) }),
    interrupt: () => void reader?.cancel().catch(() => {}),
  };
}

/** Only a Node stream can be interrupted. */
function iterableSource(stream: object & { destroy?(): void }): Source {
  return { isRepeatable: false, chunks: () => piecesOf(stream as ChunkSource), interrupt: () => stream.destroy?.() };
}

async function* piecesOf(stream: ChunkSource): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(stream)) {
    const bytes = viewOfBytes(chunk);
    if (!bytes) throw badArgument("the chunks of a stream", "bytes", chunk);
    for (let at = 0; at < bytes.length; at += LARGEST_CHUNK) yield bytes.subarray(at, at + LARGEST_CHUNK);
  }
}

async function fileSource(path: string): Promise<Source> {
  const node = processForPaths("a Blob, bytes or a stream");
  const { open, stat } = node.getBuiltinModule("node:fs/promises");
  const status = await stat(path).catch((error) => Promise.reject(notFoundError(error, path)));
  // What a program pipes to its child is often a socket, which cannot be opened again by name.
  const descriptor = status.isSocket() ? targetOf(node, path).descriptor : undefined;
  if (descriptor !== undefined) {
    const { Socket } = node.getBuiltinModule("node:net");
    return { ...(await sourceOf(descriptor === 0 ? node.stdin : new Socket({ fd: descriptor }))), name: path };
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    const file = await open(path);
    try {
      for (;;) {
        const { buffer, bytesRead } = await file.read(new Uint8Array(LARGEST_CHUNK), 0, LARGEST_CHUNK, null);
        if (bytesRead === 0) return;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await file.close();
    }
  }
  const source = { name: path, size: status.size, isRepeatable: status.isFile(), chunks };
  if (status.isDirectory())
    return { ...source, isRepeatable: true, isFolder: true, folder: () => folderAt(node, path) };
  if (!source.isRepeatable) return source;
  const folder = (): Promise<Folder> => folderAt(node, node.getBuiltinModule("node:path").dirname(path));
  return { ...source, path, open: () => fileAccess(node, path), folder };
}

async function folderAt(node: NodeJS.Process, path: string): Promise<Folder> {
  const entries = await node.getBuiltinModule("node:fs/promises").readdir(path, { withFileTypes: true });
  return {
    names: entries.filter((entry) => entry.isFile() || entry.isSymbolicLink()).map(({ name }) => name),
    open: (name) => fileAccess(node, `${path}/${name}`),
  };
}
