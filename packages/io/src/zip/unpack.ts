// pako inflates, and not fflate, which constructs a TextDecoder as it is imported.
import { describe } from "@planimeter/core/internal";
import { Inflate } from "pako";
import { crc32 } from "./crc32.js";
import { RECORDS, type ZipBytes, type ZipEntry } from "./directory.js";

const STORED = 0;
export const DEFLATED = 8;
/** Deflate packs at most about a thousand bytes into one, so this much unpacks to no more than 4 MiB. */
export const PACKED_STEP = 1 << 12;

/** Unpacks one file of an archive from its packed bytes, which may come in parts. */
export class Unpacker {
  /** Where the packed bytes start. */
  readonly start: number;
  readonly #entry: ZipEntry;
  readonly #fault: (reason: string) => Error;
  readonly #inflater: Inflate | undefined;
  readonly #inflated: Uint8Array[] = [];
  #left: number;
  #size = 0;
  #checksum = 0;

  /** `zip` need hold no more than the file's own header. */
  constructor(zip: ZipBytes, entry: ZipEntry) {
    const { offset, method } = entry;
    const fault = (reason: string): Error => zip.damage(`${describe(entry.name)} ${reason}`, Math.min(offset, zip.end));
    if (entry.isEncrypted) throw fault("needs a password");
    if (method !== STORED && method !== DEFLATED)
      throw fault(`is packed by method ${method}, and only deflate is read`);
    if (!zip.has("file", offset)) throw fault("is not where the archive says");
    this.start = offset + RECORDS.file.length + zip.uint16(offset + 26) + zip.uint16(offset + 28);
    this.#entry = entry;
    this.#fault = fault;
    this.#left = entry.packedSize;
    this.#inflater = method === STORED ? undefined : new Inflate({ raw: true });
    if (this.#inflater) this.#inflater.onData = (chunk) => this.#inflated.push(chunk);
  }

  /** What the next bytes unpack to. It never passes the stated size, and a wrong checksum is thrown at the end. */
  *push(packed: Uint8Array): Generator<Uint8Array> {
    for (let at = 0; at < packed.length; at += PACKED_STEP) {
      for (const chunk of this.#unpacked(packed.subarray(at, at + PACKED_STEP))) {
        this.#size += chunk.length;
        if (this.#size > this.#entry.size) throw this.#fault("is longer than the archive says");
        this.#checksum = crc32(chunk, this.#checksum);
        // Checking before the last chunk goes out means that nothing is made of a small file that is damaged.
        if (this.#size === this.#entry.size) this.#check();
        yield chunk;
      }
    }
    if (this.#left === 0) this.#check();
  }

  #unpacked(piece: Uint8Array): Uint8Array[] {
    this.#left -= piece.length;
    if (!this.#inflater) return [piece];
    this.#inflater.push(piece, this.#left === 0);
    if (this.#inflater.err) throw this.#fault(`is damaged (${this.#inflater.msg})`);
    return this.#inflated.splice(0);
  }

  #check(): void {
    if (this.#checksum !== this.#entry.checksum) throw this.#fault("is damaged (its checksum is wrong)");
  }
}

/** The bytes of one file, in chunks. */
export function* unpack(zip: ZipBytes, entry: ZipEntry): Generator<Uint8Array> {
  const unpacker = new Unpacker(zip, entry);
  yield* unpacker.push(zip.slice(unpacker.start, entry.packedSize));
}
