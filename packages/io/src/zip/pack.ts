// Writes a zip archive as its files come. Each file's sizes and checksum follow it, so nothing has to be held back.
import { GeometryError } from "@planimeter/core";
import { Deflate } from "pako";
import { crc32 } from "./crc32.js";
import { IN_ZIP64, RECORDS } from "./directory.js";
import { DEFLATED } from "./unpack.js";

const VERSION = 20;
/** The sizes follow the data, and the name is UTF-8. */
const FLAGS = 0x0808;
/** The first day of 1980, so that the same files always give the same bytes. */
const DATE = 0x21;
const SIZES_SIGNATURE = 0x08074b50;
/** Higher levels take much longer over coordinates, and save little. */
const LEVEL = 4;

type Field = readonly [byteLength: 2 | 4, value: number];
type Sizes = [checksum: number, packedSize: number, size: number];

function recordOf(fields: readonly Field[], name: Uint8Array = new Uint8Array(0)): Uint8Array {
  if (fields.some(([, value]) => value > IN_ZIP64))
    throw new GeometryError("LIMIT_EXCEEDED", "a zip of more than 4 GiB cannot be written");
  const bytes = fields.flatMap(([length, value]) => Array.from({ length }, (_, i) => (value >>> (8 * i)) & 0xff));
  return Uint8Array.from([...bytes, ...name]);
}

const short = (...values: number[]): Field[] => values.map((value) => [2, value]);
const long = (...values: number[]): Field[] => values.map((value) => [4, value]);

/** What a file's own header shares with its entry in the directory. */
function detailsOf(name: Uint8Array, sizes: Sizes): Field[] {
  return [...short(VERSION, FLAGS, DEFLATED, 0, DATE), ...long(...sizes), ...short(name.length, 0)];
}

function* deflated(chunks: Iterable<Uint8Array>): Generator<Uint8Array, Sizes> {
  const deflater = new Deflate({ raw: true, level: LEVEL });
  const packed: Uint8Array[] = [];
  let [checksum, packedSize, size] = [0, 0, 0];
  deflater.onData = (chunk) => {
    packed.push(chunk);
    packedSize += chunk.length;
  };
  for (const chunk of chunks) {
    checksum = crc32(chunk, checksum);
    size += chunk.length;
    deflater.push(chunk, false);
    yield* packed.splice(0);
  }
  deflater.push(new Uint8Array(0), true);
  yield* packed;
  return [checksum, packedSize, size];
}

export function* packZip(
  files: Iterable<readonly [name: string, chunks: Iterable<Uint8Array>]>,
): Generator<Uint8Array> {
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [text, chunks] of files) {
    const name = new TextEncoder().encode(text);
    const header = recordOf([...long(RECORDS.file.signature), ...detailsOf(name, [0, 0, 0])], name);
    yield header;
    const sizes = yield* deflated(chunks);
    const trailer = recordOf(long(SIZES_SIGNATURE, ...sizes));
    yield trailer;
    const start = [...long(RECORDS.entry.signature), ...short(VERSION)];
    directory.push(recordOf([...start, ...detailsOf(name, sizes), ...short(0, 0, 0), ...long(0, offset)], name));
    offset += header.length + sizes[1] + trailer.length;
  }
  yield* directory;
  const [count, length] = [directory.length, directory.reduce((sum, entry) => sum + entry.length, 0)];
  yield recordOf([...long(RECORDS.end.signature), ...short(0, 0, count, count), ...long(length, offset), ...short(0)]);
}
