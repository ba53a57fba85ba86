// Writes a zip archive as its files come. Each file's sizes and checksum follow it, so nothing has to be held back.
import { GeometryError } from "@planimeter/core";
import { crc32 } from "./crc32.js";
import { deflater, type Packer } from "./deflate.js";
import { IN_ZIP64, RECORDS } from "./directory.js";
import { DEFLATED } from "./unpack.js";

const VERSION = 20;
/** The sizes follow the data, and the name is UTF-8. */
const FLAGS = 0x0808;
/** The first day of 1980, so that the same files always give the same bytes. */
const DATE = 0x21;
const SIZES_SIGNATURE = 0x08074b50;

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

/** Takes one file after another. */
class Archive {
  readonly #directory: Uint8Array[] = [];
  #offset = 0;

  file(text: string): Packer {
    const name = new TextEncoder().encode(text);
    const header = recordOf([...long(RECORDS.file.signature), ...detailsOf(name, [0, 0, 0])], name);
    const [unsent, stream] = [[header], deflater("raw")];
    let [checksum, packedSize, size] = [0, 0, 0];
    const counted = (chunks: Uint8Array[]): Uint8Array[] => {
      for (const chunk of chunks) packedSize += chunk.length;
      return [...unsent.splice(0), ...chunks];
    };
    return {
      push(bytes) {
        checksum = crc32(bytes, checksum);
        size += bytes.length;
        return counted(stream.push(bytes));
      },
      end: () => [...counted(stream.end()), this.#trailer(name, header.length, [checksum, packedSize, size])],
    };
  }

  end(): Uint8Array[] {
    const [count, length] = [this.#directory.length, this.#directory.reduce((sum, entry) => sum + entry.length, 0)];
    const place = [...short(0, 0, count, count), ...long(length, this.#offset)];
    return [...this.#directory, recordOf([...long(RECORDS.end.signature), ...place, ...short(0)])];
  }

  /** Lists a file that is whole, and gives what follows it. */
  #trailer(name: Uint8Array, headerLength: number, sizes: Sizes): Uint8Array {
    const trailer = recordOf(long(SIZES_SIGNATURE, ...sizes));
    const start = [...long(RECORDS.entry.signature), ...short(VERSION), ...detailsOf(name, sizes)];
    this.#directory.push(recordOf([...start, ...short(0, 0, 0), ...long(0, this.#offset)], name));
    this.#offset += headerLength + sizes[1] + trailer.length;
    return trailer;
  }
}

export function* packZip(
  files: Iterable<readonly [name: string, chunks: Iterable<Uint8Array>]>,
): Generator<Uint8Array> {
  const archive = new Archive();
  for (const [name, chunks] of files) {
    const file = archive.file(name);
    for (const chunk of chunks) yield* file.push(chunk);
    yield* file.end();
  }
  yield* archive.end();
}

export function zipOfOne(name: string): Packer {
  const archive = new Archive();
  const file = archive.file(name);
  return { push: file.push, end: () => [...file.end(), ...archive.end()] };
}
