// pako inflates, and not fflate, which constructs a TextDecoder as it is imported.
import { describe } from "@planimeter/core/internal";
import { Inflate } from "pako";
import { RECORDS, type ZipBytes, type ZipEntry } from "./directory.js";

const STORED = 0;
const DEFLATED = 8;
const CRC32_POLYNOMIAL = 0xedb88320;
/** Deflate packs at most about a thousand bytes into one, so this much unpacks to no more than 4 MiB. */
const PACKED_STEP = 1 << 12;

/** Filled on first use, so that importing does no work. It never changes after that, and filling it calls no callback. */
let crcTable: Int32Array | undefined;

/** The checksum of `bytes` together with those before them, whose checksum was `before`. */
function crc32(bytes: Uint8Array, before: number): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC32_POLYNOMIAL : 0);
    return remainder;
  });
  const table = crcTable;
  let remainder = ~before;
  for (let i = 0; i < bytes.length; i++) remainder = table[(remainder ^ bytes[i]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}

function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PACKED_STEP) yield bytes.subarray(at, at + PACKED_STEP);
}

function* inflate(packed: Uint8Array, fault: (reason: string) => Error): Generator<Uint8Array> {
  const inflater = new Inflate({ raw: true });
  const chunks: Uint8Array[] = [];
  inflater.onData = (chunk) => chunks.push(chunk);
  let left = packed.length;
  for (const piece of piecesOf(packed)) {
    left -= piece.length;
    inflater.push(piece, left === 0);
    if (inflater.err) throw fault(`is damaged (${inflater.msg})`);
    yield* chunks.splice(0);
  }
}

/** The bytes of one file, in chunks. They never pass its stated size, and a wrong checksum is thrown at its end. */
export function* unpack(zip: ZipBytes, entry: ZipEntry): Generator<Uint8Array> {
  const { offset, method } = entry;
  const fault = (reason: string): Error =>
    zip.damage(`${describe(entry.name)} ${reason}`, Math.min(offset, zip.bytes.length));
  if (entry.isEncrypted) throw fault("needs a password");
  if (method !== STORED && method !== DEFLATED) throw fault(`is packed by method ${method}, and only deflate is read`);
  if (!zip.has("file", offset)) throw fault("is not where the archive says");
  const start = offset + RECORDS.file.length + zip.uint16(offset + 26) + zip.uint16(offset + 28);
  const packed = zip.slice(start, entry.packedSize);
  let size = 0;
  let checksum = 0;
  const check = (): void => {
    if (checksum !== entry.checksum) throw fault("is damaged (its checksum is wrong)");
  };
  for (const chunk of method === STORED ? piecesOf(packed) : inflate(packed, fault)) {
    size += chunk.length;
    if (size > entry.size) throw fault("is longer than the archive says");
    checksum = crc32(chunk, checksum);
    // Checking before the last chunk goes out means that nothing is made of a small file that is damaged.
    if (size === entry.size) check();
    yield chunk;
  }
  check();
}
