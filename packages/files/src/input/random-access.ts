import { LARGEST_CHUNK } from "@planimeter/io/internal";
import { ByteSpool } from "../common/byte-spool.js";

/** Bytes that can be read in any order. */
export interface RandomAccess {
  readonly size: number;
  /**
   * Gives fewer bytes than asked only at the end, so a length from a damaged header allocates no more than there is.
   * It may put them in `room`, if they fit, since new memory costs more than the reading does.
   */
  read(offset: number, length: number, room?: Uint8Array): Promise<Uint8Array>;
  /** The same with no wait, where that can be done. */
  readNow?(offset: number, length: number, room?: Uint8Array): Uint8Array;
  close(): void | Promise<void>;
}

export async function* chunksIn(access: RandomAccess): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < access.size; at += LARGEST_CHUNK) yield access.read(at, LARGEST_CHUNK);
}

export function bytesAccess(bytes: Uint8Array): RandomAccess {
  const readNow = (offset: number, length: number): Uint8Array => bytes.subarray(offset, offset + length);
  return { size: bytes.length, read: async (offset, length) => readNow(offset, length), readNow, close() {} };
}

export function blobAccess(blob: Blob): RandomAccess {
  return {
    size: blob.size,
    read: async (offset, length) => new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer()),
    close() {},
  };
}

export async function fileAccess(node: NodeJS.Process, path: string): Promise<RandomAccess> {
  const file = await node.getBuiltinModule("node:fs/promises").open(path);
  const { size } = await file.stat();
  function bytesFor(offset: number, length: number, room: Uint8Array | undefined): Uint8Array {
    const count = Math.max(0, Math.min(length, size - offset));
    return room && count <= room.length ? room.subarray(0, count) : new Uint8Array(count);
  }
  async function read(offset: number, length: number, room?: Uint8Array): Promise<Uint8Array> {
    const bytes = bytesFor(offset, length, room);
    for (let at = 0; at < bytes.length; ) {
      const { bytesRead } = await file.read(bytes, at, bytes.length - at, offset + at);
      if (bytesRead === 0) return bytes.subarray(0, at);
      at += bytesRead;
    }
    return bytes;
  }
  const { readSync } = node.getBuiltinModule("node:fs");
  function readNow(offset: number, length: number, room?: Uint8Array): Uint8Array {
    const bytes = bytesFor(offset, length, room);
    return bytes.subarray(0, readSync(file.fd, bytes, 0, bytes.length, offset));
  }
  return { size, read, readNow, close: () => file.close() };
}

/** For a stream, which has to be read to its end first. */
export async function spooledAccess(chunks: AsyncIterable<Uint8Array>): Promise<RandomAccess> {
  const spool = new ByteSpool();
  try {
    for await (const chunk of chunks) spool.add(chunk);
  } catch (error) {
    spool.close();
    throw error;
  }
  const readNow = (offset: number, length: number): Uint8Array => spool.read(offset, length);
  const close = (): void => spool.close();
  return { size: spool.size, read: async (offset, length) => readNow(offset, length), readNow, close };
}
