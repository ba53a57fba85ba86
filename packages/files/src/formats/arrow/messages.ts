// The messages of a stream, which follow each other, and of a file, whose footer lists them.
import { ParseError } from "@planimeter/io";
import { concatBytes } from "@planimeter/io/internal";
import type { Input } from "../../input/input.js";
import type { RandomAccess } from "../../input/random-access.js";
import { int64At, viewOf } from "../columnar/bytes.js";
import { checkCount, decodedAt, malformed, unsupported } from "../columnar/faults.js";
import { FlatTable } from "./flat-table.js";
import { BATCH, CONTINUATION, FOOTER, HEADERS, MAGIC, MESSAGE, STRUCTS, VERSIONS } from "./protocol.js";
import { type ArrowSchema, schemaOf } from "./schema.js";

interface Head {
  offset: number;
  version: number;
  type: number;
  header: FlatTable;
  bodyLength: number;
}

export interface Message extends Head {
  body: Uint8Array;
}

export interface Messages {
  schema: ArrowSchema;
  schemaOffset: number;
  /** The rows of a file. A stream does not say. */
  count?: number;
  /** The dictionaries and record batches. */
  rest: AsyncIterable<Message>;
}

/** Bytes in order. It gives fewer than asked only at the end, so a damaged length allocates no more than there is. */
interface Feed {
  offset: number;
  read(length: number): Promise<Uint8Array>;
}

function streamFeed(chunks: AsyncIterator<Uint8Array>): Feed {
  let held: Uint8Array = new Uint8Array(0);
  async function read(length: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (let left = length; left > 0; ) {
      if (held.length === 0) {
        const { done, value } = await chunks.next();
        if (done) break;
        // A copy, since a stream may use its buffer again.
        held = new Uint8Array(value);
      }
      const piece = held.subarray(0, left);
      pieces.push(piece);
      held = held.subarray(piece.length);
      left -= piece.length;
    }
    return concatBytes(pieces);
  }
  return { offset: 0, read };
}

function fileFeed(file: RandomAccess, offset: number): Feed {
  const feed: Feed = { offset, read: (length) => file.read(feed.offset, length) };
  return feed;
}

async function take(feed: Feed, length: number, mayEnd = false): Promise<Uint8Array> {
  const bytes = await feed.read(length);
  if (bytes.length < length && !(mayEnd && bytes.length === 0))
    throw new ParseError("UNEXPECTED_END", `expected ${length} bytes, found ${bytes.length}`, "arrow", feed);
  feed.offset += bytes.length;
  return bytes;
}

/** Undefined at the end of a stream, which need not be marked. */
async function readHead(feed: Feed): Promise<Head | undefined> {
  const { offset } = feed;
  const first = await take(feed, 4, true);
  if (first.length === 0) return undefined;
  const length = viewOf(viewOf(first).getUint32(0) === CONTINUATION ? await take(feed, 4) : first).getUint32(0, true);
  if (length === 0) return undefined;
  const bytes = await take(feed, length);
  return decodedAt("arrow", offset, () => {
    const message = FlatTable.rootOf(bytes);
    const version = message.int(MESSAGE.version, 2);
    if (version < VERSIONS.v4) throw unsupported("Arrow from before version 0.8");
    const bodyLength = checkCount(message.int(MESSAGE.bodyLength, 8), Number.MAX_SAFE_INTEGER, "a length");
    return {
      offset,
      version,
      type: message.int(MESSAGE.headerType, 1),
      header: message.required(MESSAGE.header, "a header"),
      bodyLength,
    };
  });
}

async function* following(feed: Feed): AsyncGenerator<Message> {
  for (let head = await readHead(feed); head; head = await readHead(feed))
    yield { ...head, body: await take(feed, head.bodyLength) };
  if ((await feed.read(1)).length > 0)
    throw new ParseError("MALFORMED_INPUT", "there is more after the end of the stream", "arrow", feed);
}

async function streamMessages(input: Input): Promise<Messages> {
  const rest = following(streamFeed(input.chunks()));
  const { value: first } = await rest.next();
  return decodedAt("arrow", 0, () => {
    if (first?.type !== HEADERS.schema) throw malformed("expected a schema");
    return { schema: schemaOf(first.header), schemaOffset: 0, rest };
  });
}

async function listedHead(feed: Feed, type: number): Promise<Head> {
  const head = await readHead(feed);
  if (head?.type === type) return head;
  throw new ParseError("MALFORMED_INPUT", "expected a message that the footer lists", "arrow", feed);
}

async function* listed(file: RandomAccess, offsets: readonly number[], dictionaries: number): AsyncGenerator<Message> {
  for (const [i, offset] of offsets.entries()) {
    const feed = fileFeed(file, offset);
    const head = await listedHead(feed, i < dictionaries ? HEADERS.dictionary : HEADERS.batch);
    yield { ...head, body: await take(feed, head.bodyLength) };
  }
}

async function readFooter(file: RandomAccess): Promise<{ offset: number; bytes: Uint8Array }> {
  const end = Math.max(0, file.size - 4 - MAGIC.length);
  const tail = await file.read(end, 4 + MAGIC.length);
  if (String.fromCharCode(...tail.subarray(4)) !== MAGIC) {
    const reason = `expected "${MAGIC}" at the end, so the file is cut short`;
    throw new ParseError("UNEXPECTED_END", reason, "arrow", { offset: file.size });
  }
  const length = decodedAt("arrow", end, () =>
    checkCount(viewOf(tail).getInt32(0, true), end, "a length of the footer"),
  );
  return { offset: end - length, bytes: await file.read(end - length, length) };
}

async function fileMessages(file: RandomAccess): Promise<Messages> {
  const { offset, bytes } = await readFooter(file);
  const { schema, dictionaries, batches } = decodedAt("arrow", offset, () => {
    const footer = FlatTable.rootOf(bytes);
    const offsetsIn = (slot: number): number[] =>
      footer.items(slot, STRUCTS.block).map((at) => checkCount(int64At(footer.view, at), offset, "an offset"));
    return {
      schema: schemaOf(footer.required(FOOTER.schema, "a schema")),
      dictionaries: offsetsIn(FOOTER.dictionaries),
      batches: offsetsIn(FOOTER.batches),
    };
  });
  let count = 0;
  for (const at of batches) {
    const { header } = await listedHead(fileFeed(file, at), HEADERS.batch);
    count += decodedAt("arrow", at, () => header.int(BATCH.length, 8));
  }
  return {
    schema,
    schemaOffset: offset,
    count,
    rest: listed(file, [...dictionaries, ...batches], dictionaries.length),
  };
}

export async function messagesOf(input: Input): Promise<Messages> {
  if (input.signature.startsWith("FEA1"))
    throw new ParseError("UNKNOWN_FORMAT", "this is Feather 1, which is not supported: save it as Feather 2", "arrow", {
      offset: 0,
    });
  return input.signature.startsWith(MAGIC) ? fileMessages(await input.randomAccess()) : streamMessages(input);
}
