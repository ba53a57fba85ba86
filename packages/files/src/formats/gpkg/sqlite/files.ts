// The files that SQLite is given. It reads and writes them a page at a time, and cannot wait.
import { nodeProcess } from "../../../common/node.js";
import { openUnnamedFile } from "../../../common/unnamed-file.js";

export interface PageFile {
  readonly size: number;
  /** Gives fewer bytes than asked only at the end. They may be put in `room`, and are good until the next call. */
  read(offset: number, length: number, room?: Uint8Array): Uint8Array;
  /** A file that is only read has none. */
  write?(bytes: Uint8Array, offset: number): void;
}

export interface ScratchFile extends PageFile {
  size: number;
  close(): void;
}

const READ_AHEAD_BYTES = 1 << 17;

/** Pages that are asked for one after another are fetched many at a time. */
export function readingAhead({ size, read }: PageFile): PageFile {
  let [start, nextOffset] = [0, 0];
  let ahead: Uint8Array = new Uint8Array(0);
  const room = new Uint8Array(READ_AHEAD_BYTES);
  return {
    size,
    read(offset, length) {
      const isOnward = offset === nextOffset;
      nextOffset = offset + length;
      if (offset < start || nextOffset > start + ahead.length) {
        if (!isOnward) return read(offset, length);
        [start, ahead] = [offset, read(offset, Math.max(length, READ_AHEAD_BYTES), room)];
      }
      return ahead.subarray(offset - start, nextOffset - start);
    },
  };
}

function memoryFile(): ScratchFile {
  let all = new Uint8Array(0);
  return {
    size: 0,
    read(offset, length) {
      return all.subarray(offset, Math.min(offset + length, this.size));
    },
    write(bytes, offset) {
      this.size = Math.max(this.size, offset + bytes.length);
      if (this.size > all.length) {
        const larger = new Uint8Array(2 * this.size);
        larger.set(all);
        all = larger;
      }
      all.set(bytes, offset);
    },
    close() {},
  };
}

function temporaryFile(node: NodeJS.Process): ScratchFile {
  const { closeSync, readSync, writeSync } = node.getBuiltinModule("node:fs");
  const file = openUnnamedFile(node);
  return {
    size: 0,
    read(offset, length, room) {
      const bytes = room && length <= room.length ? room : new Uint8Array(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
    },
    write(bytes, offset) {
      for (let at = 0; at < bytes.length; ) at += writeSync(file, bytes, at, bytes.length - at, offset + at);
      this.size = Math.max(this.size, offset + bytes.length);
    },
    close: () => closeSync(file),
  };
}

/** An empty file to build a database in. In Node it is on disk. */
export function scratchFile(): ScratchFile {
  const node = nodeProcess();
  return node ? temporaryFile(node) : memoryFile();
}
