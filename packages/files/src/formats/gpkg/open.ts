// From an input to a database that is only read, with the checks that SQLite leaves to its caller.
import { type ErrorCode, GeometryError } from "@planimeter/core";
import { ParseError } from "@planimeter/io";
import { nodeProcess } from "../../common/node.js";
import type { ReaderOptions } from "../../common/options.js";
import { textReader } from "../../common/utf8.js";
import type { Input } from "../../input/input.js";
import { bytesAccess, chunksIn, fileAccess, type RandomAccess, spooledAccess } from "../../input/random-access.js";
import { Database } from "./sqlite/database.js";
import { type PageFile, readingAhead } from "./sqlite/files.js";

const SIGNATURE = "SQLite format 3\0";
const HEADER_BYTES = 100;
/** Places in the header. The count of pages holds only if it was written at the latest change. */
const [PAGE_SIZE, MODE, CHANGES, PAGES, ENCODING, COUNTED_AT] = [16, 18, 24, 28, 56, 92];
const WAL_MODE = 2;
const UTF16_ENCODINGS = [2, 3];

export function fault(reason: string, offset: number, code: ErrorCode = "MALFORMED_INPUT"): ParseError {
  return new ParseError(code, reason, "gpkg", { offset });
}

/** A Blob cannot be read without waiting, so it is copied first: to a temporary file, where there are such. */
async function pageFileOf(access: RandomAccess, input: Input): Promise<PageFile> {
  const { size, readNow } = access;
  if (readNow) return readingAhead({ size, read: readNow });
  const copy = nodeProcess() ? await spooledAccess(chunksIn(access)) : bytesAccess(await access.read(0, size));
  return pageFileOf(input.hold(copy), input);
}

/** SQLite keeps these beside the file itself, and not beside a link to it. */
async function sideFile(input: Input, ending: "-wal" | "-journal"): Promise<PageFile | undefined> {
  const [node, { path }] = [nodeProcess(), input.source];
  if (!node || path === undefined) return undefined;
  try {
    const name = (await node.getBuiltinModule("node:fs/promises").realpath(path)) + ending;
    const file = await pageFileOf(input.hold(await fileAccess(node, name)), input);
    return file.size > 0 ? file : undefined;
  } catch (error) {
    if (["ENOENT", "ENAMETOOLONG"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

function headerOf(main: PageFile): DataView {
  const bytes = new Uint8Array(main.read(0, HEADER_BYTES));
  if (!SIGNATURE.startsWith(String.fromCharCode(...bytes.subarray(0, SIGNATURE.length))))
    throw fault("expected the signature of an SQLite database", 0);
  if (bytes.length < HEADER_BYTES)
    throw fault("expected the header of an SQLite database, found the end of the file", main.size, "UNEXPECTED_END");
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  if (UTF16_ENCODINGS.includes(header.getUint32(ENCODING)))
    throw fault("its text is UTF-16, which is not supported: copy it with ogr2ogr", ENCODING, "UNSUPPORTED_TYPE");
  return header;
}

/** SQLite would read zeros for the part of a page that is missing. */
function checkSize(header: DataView, size: number): void {
  const pageBytes = header.getUint16(PAGE_SIZE) === 1 ? 1 << 16 : header.getUint16(PAGE_SIZE);
  const isCounted = header.getUint32(CHANGES) === header.getUint32(COUNTED_AT);
  const expected = pageBytes * (isCounted ? header.getUint32(PAGES) : Math.ceil(size / pageBytes));
  if (size < expected) throw fault(`expected ${expected} bytes, found the end of the file`, size, "UNEXPECTED_END");
}

export async function openPackage(input: Input, options: ReaderOptions): Promise<Database> {
  const main = await pageFileOf(await input.randomAccess(), input);
  const header = headerOf(main);
  const log = await sideFile(input, "-wal");
  if (!log) checkSize(header, main.size);
  if (header.getUint8(MODE) === WAL_MODE && input.source.path === undefined)
    options.onLoss("the GeoPackage is in WAL mode, and any changes that are still in its -wal file are not read");
  // A journal that is no longer needed may be left in place, with its start set to zeros.
  if ((await sideFile(input, "-journal"))?.read(0, 1)[0])
    throw fault("a change to it is unfinished, as its -journal file shows: finish it, or open it once in SQLite", 0);
  const database = input.hold(await Database.open({ main, log, readText: textReader(options), fault }));
  if (database.has("gpkg_contents")) return database;
  throw new GeometryError("UNKNOWN_FORMAT", "this is an SQLite database but not a GeoPackage; export it with ogr2ogr");
}
