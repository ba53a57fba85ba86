// The directory at the end of a zip archive, which lists its files. Offsets are those of PKWARE's APPNOTE.
import { type ErrorFormat, ParseError } from "../common/parse-error.js";

export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  /** Where the file's own header is, which its data follows. */
  readonly offset: number;
}

/** Each record starts with its signature, and has this many bytes before its names and extra fields. */
export const RECORDS = {
  file: { signature: 0x04034b50, length: 30 },
  entry: { signature: 0x02014b50, length: 46 },
  end: { signature: 0x06054b50, length: 22 },
  locator64: { signature: 0x07064b50, length: 20 },
  end64: { signature: 0x06064b50, length: 56 },
};
const LONGEST_COMMENT = 0xffff;
/** So many of an archive's last bytes say where its directory is. */
export const ZIP_TAIL = LONGEST_COMMENT + 256;
/** In a field of 32 bits, this says that the value is in the entry's ZIP64 field. */
export const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;

/** Little-endian numbers from an archive, or from the part of one that starts at `base`. Reading past its end is an error with the position. */
export class ZipBytes {
  readonly #view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly format: ErrorFormat,
    readonly base = 0,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get end(): number {
    return this.base + this.bytes.length;
  }

  damage(reason: string, offset: number): ParseError {
    return new ParseError("MALFORMED_INPUT", `found a zip that cannot be unpacked: ${reason}`, this.format, { offset });
  }

  #within(at: number, length: number): number {
    if (at + length > this.end) throw this.damage("it is cut short", this.end);
    return at - this.base;
  }

  uint16(at: number): number {
    return this.#view.getUint16(this.#within(at, 2), true);
  }

  uint32(at: number): number {
    return this.#view.getUint32(this.#within(at, 4), true);
  }

  uint64(at: number): number {
    return this.uint32(at) + 2 ** 32 * this.uint32(at + 4);
  }

  slice(at: number, length: number): Uint8Array {
    return this.bytes.subarray(this.#within(at, length), at - this.base + length);
  }

  has(record: keyof typeof RECORDS, at: number): boolean {
    const { signature, length } = RECORDS[record];
    return at >= this.base && at + length <= this.end && this.uint32(at) === signature;
  }
}

export function findDirectory(zip: ZipBytes): { start: number; count: number } {
  const last = zip.end - RECORDS.end.length;
  for (let end = last; end >= Math.max(0, last - LONGEST_COMMENT); end--) {
    if (!zip.has("end", end)) continue;
    const locator = end - RECORDS.locator64.length;
    const end64 = zip.has("locator64", locator) ? zip.uint64(locator + 8) : -1;
    return zip.has("end64", end64)
      ? { start: zip.uint64(end64 + 48), count: zip.uint64(end64 + 32) }
      : { start: zip.uint32(end + 16), count: zip.uint16(end + 10) };
  }
  throw zip.damage("its list of files is missing, so it may be cut short", zip.end);
}

/** Where the values of the ZIP64 field start, among the extra fields from `from` to `to`. */
function findZip64Values(zip: ZipBytes, from: number, to: number): number {
  for (let at = from; at < to; at += 4 + zip.uint16(at + 2)) if (zip.uint16(at) === ZIP64_FIELD) return at + 4;
  throw zip.damage("the size of a file is missing", from);
}

/** Many programs write UTF-8 without the flag that says so, and other code pages seldom pass for it. */
function nameOf(bytes: Uint8Array): string {
  try {
    return decodeURIComponent(Array.from(bytes, (byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  }
}

export function listEntries(zip: ZipBytes): ZipEntry[] {
  const { start, count } = findDirectory(zip);
  const entries: ZipEntry[] = [];
  for (let at = start; entries.length < count; ) {
    if (!zip.has("entry", at)) throw zip.damage("it lists more files than it holds", Math.min(at, zip.end));
    const name = at + RECORDS.entry.length;
    const extra = name + zip.uint16(at + 28);
    const comment = extra + zip.uint16(at + 30);
    let wideCount = 0;
    const [size, packedSize, offset] = [at + 24, at + 20, at + 42].map((field) => {
      const value = zip.uint32(field);
      return value === IN_ZIP64 ? zip.uint64(findZip64Values(zip, extra, comment) + 8 * wideCount++) : value;
    });
    entries.push({
      name: nameOf(zip.slice(name, extra - name)),
      method: zip.uint16(at + 10),
      isEncrypted: (zip.uint16(at + 8) & 1) === 1,
      checksum: zip.uint32(at + 16),
      packedSize,
      size,
      offset,
    });
    at = comment + zip.uint16(at + 32);
  }
  return entries;
}
