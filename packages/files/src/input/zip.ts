// A zip archive as a folder. Its files are unpacked only as far as they are read, and not into memory.
import { findDirectory, listEntries, Unpacker, ZIP_TAIL, ZipBytes, type ZipEntry } from "@planimeter/io/internal";
import { ByteSpool } from "../common/byte-spool.js";
import type { RandomAccess } from "./random-access.js";
import type { Folder } from "./source.js";

const PACKED_BLOCK = 1 << 16;
/** More than the fixed part of a file's header. */
const HEADER_BYTES = 64;

async function partOf(archive: RandomAccess, offset: number, length: number): Promise<ZipBytes> {
  const start = Math.min(Math.max(0, offset), archive.size);
  return new ZipBytes(await archive.read(start, length), "zip", start);
}

async function unpacked(archive: RandomAccess, entry: ZipEntry): Promise<RandomAccess> {
  const header = await partOf(archive, entry.offset, HEADER_BYTES);
  const unpacker = new Unpacker(header, entry);
  const [spool, end] = [new ByteSpool(), unpacker.start + entry.packedSize];
  if (end > archive.size) throw header.damage("it is cut short", archive.size);
  let at = unpacker.start;
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const wanted = Math.min(offset + length, entry.size);
    for (; spool.size < wanted; at += PACKED_BLOCK) {
      if (at >= end)
        throw header.damage(`${JSON.stringify(entry.name)} is shorter than the archive says`, entry.offset);
      for (const chunk of unpacker.push(await archive.read(at, Math.min(PACKED_BLOCK, end - at)))) spool.add(chunk);
    }
    return spool.read(offset, length);
  }
  return { size: entry.size, read, close: () => spool.close() };
}

/** A file's checksum is tested when its last byte is read. */
export async function zipFolder(archive: RandomAccess): Promise<Folder> {
  const tail = await partOf(archive, archive.size - ZIP_TAIL, ZIP_TAIL);
  const { start } = findDirectory(tail);
  const directory = start < tail.base ? await partOf(archive, start, archive.size) : tail;
  const entries = new Map(listEntries(directory).map((entry) => [entry.name, entry]));
  return { names: [...entries.keys()], open: (name) => unpacked(archive, entries.get(name) as ZipEntry) };
}
