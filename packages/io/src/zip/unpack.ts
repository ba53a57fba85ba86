// pako inflates, and not fflate, which constructs a TextDecoder as it is imported.
import { describe } from "@planimeter/core/internal";
import { Inflate } from "pako";
import { RECORDS, type ZipBytes, type ZipEntry } from "./directory.js";

const STORED = 0;
const DEFLATED = 8;
const CRC32_POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array): number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC32_POLYNOMIAL : 0);
    return remainder;
  });
  let remainder = -1;
  for (let i = 0; i < bytes.length; i++) remainder = table[(remainder ^ bytes[i]) & 0xff] ^ (remainder >>> 8);
  return ~remainder >>> 0;
}

/** An archive that understates the size gets no more room. */
function inflate(packed: Uint8Array, size: number, fault: (reason: string) => Error): Uint8Array {
  const bytes = new Uint8Array(size);
  const inflater = new Inflate({ raw: true });
  let filled = 0;
  inflater.onData = (chunk) => {
    if (filled + chunk.length > size) throw fault("is longer than the archive says");
    bytes.set(chunk, filled);
    filled += chunk.length;
  };
  inflater.push(packed, true);
  if (inflater.err) throw fault(`is damaged (${inflater.msg})`);
  return bytes.subarray(0, filled);
}

/** The bytes of one file. The caller decides whether its stated size is too large. */
export function unpack(zip: ZipBytes, entry: ZipEntry): Uint8Array {
  const { offset, method } = entry;
  const fault = (reason: string): Error =>
    zip.damage(`${describe(entry.name)} ${reason}`, Math.min(offset, zip.bytes.length));
  if (entry.isEncrypted) throw fault("needs a password");
  if (method !== STORED && method !== DEFLATED) throw fault(`is packed by method ${method}, and only deflate is read`);
  if (!zip.has("file", offset)) throw fault("is not where the archive says");
  const start = offset + RECORDS.file.length + zip.uint16(offset + 26) + zip.uint16(offset + 28);
  const packed = zip.slice(start, entry.packedSize);
  const bytes = method === STORED ? packed : inflate(packed, entry.size, fault);
  if (crc32(bytes) !== entry.checksum) throw fault("is damaged (its checksum is wrong)");
  return bytes;
}
