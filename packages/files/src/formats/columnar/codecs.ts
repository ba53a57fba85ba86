// Unpacking to a size that the file states. That size is checked before anything is allocated for it.
import { concatBytes, Gunzipper } from "@planimeter/io/internal";
import { nodeProcess } from "../../common/node.js";
import { Cursor } from "./bytes.js";
import { checkCount, malformed, unsupported } from "./faults.js";
import { unpackLZ4Block, unpackLZ4Frame } from "./lz4.js";

export type Unpacker = (packed: Uint8Array, size: number) => Uint8Array;

/** The most bytes that each method can make of one. */
const BEST_RATIO = { snappy: 22, lz4: 255, zstd: 2 ** 15 };
const ZSTD_MAGIC = 0xfd2fb528;
/** The window of the highest level. */
const LARGEST_ZSTD_WINDOW = 2 ** 27;

function checkSize(size: number, packed: Uint8Array, method: keyof typeof BEST_RATIO): number {
  return checkCount(size, packed.length * BEST_RATIO[method], "an unpacked size");
}

async function snappy(): Promise<Unpacker> {
  const { snappyUncompress } = await import("hyparquet/src/snappy.js");
  return (packed, size) => {
    const output = new Uint8Array(checkSize(size, packed, "snappy"));
    snappyUncompress(packed, output);
    return output;
  };
}

function gunzip(packed: Uint8Array, size: number): Uint8Array {
  const [gunzipper, chunks] = [new Gunzipper(), [] as Uint8Array[]];
  let length = 0;
  for (const chunk of gunzipper.push(packed)) {
    length = checkCount(length + chunk.length, size, "an unpacked size");
    chunks.push(chunk);
  }
  gunzipper.end();
  return concatBytes(chunks);
}

/** fzstd allocates the size that a frame's header states, or else its window. */
function checkZstdHeader(packed: Uint8Array, size: number): void {
  const input = new Cursor(packed);
  if (input.uint32() !== ZSTD_MAGIC) throw malformed("expected a zstd frame");
  const flags = input.uint8();
  const hasWindow = (flags & 32) === 0;
  if (hasWindow) checkCount(2 ** (10 + (input.uint8() >> 3)), LARGEST_ZSTD_WINDOW, "a zstd window");
  input.skip([0, 1, 2, 4][flags & 3]);
  checkCount(input.uint([hasWindow ? 0 : 1, 2, 4, 8][flags >> 6]), checkSize(size, packed, "zstd"), "an unpacked size");
}

async function zstd(): Promise<Unpacker> {
  const { decompress } = await import("fzstd");
  return (packed, size) => {
    checkZstdHeader(packed, size);
    return decompress(packed);
  };
}

function lz4(unpack: (packed: Uint8Array, output: Uint8Array, start: number) => number): Unpacker {
  return (packed, size) => {
    const output = new Uint8Array(checkSize(size, packed, "lz4"));
    return output.subarray(0, unpack(packed, output, 0));
  };
}

function brotli(): Unpacker | undefined {
  const zlib = nodeProcess()?.getBuiltinModule("node:zlib");
  return zlib && ((packed, size) => zlib.brotliDecompressSync(packed, { maxOutputLength: size }));
}

const LOADERS: Readonly<Record<string, () => Promise<Unpacker> | Unpacker | undefined>> = {
  UNCOMPRESSED: () => (packed) => packed,
  SNAPPY: snappy,
  GZIP: () => gunzip,
  ZSTD: zstd,
  BROTLI: brotli,
  LZ4_RAW: () => lz4(unpackLZ4Block),
  LZ4_FRAME: () => lz4(unpackLZ4Frame),
};

/** The unpacker of a method that is not known refuses whatever it is given. */
export async function unpackerOf(codec: string | undefined): Promise<Unpacker> {
  const unpack = await LOADERS[codec ?? ""]?.();
  return (packed, size) => {
    if (!unpack) throw unsupported(codec ? `${codec} compression` : "this method of compression");
    const bytes = size === 0 ? packed.subarray(0, 0) : unpack(packed, size);
    if (bytes.length !== size) throw malformed(`expected ${size} bytes once unpacked, found ${bytes.length}`);
    return bytes;
  };
}
