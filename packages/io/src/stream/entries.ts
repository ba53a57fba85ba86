import { badArgument, isIterable } from "@planimeter/core/internal";
import { featuresOfSource } from "../any/features.js";
import { checkFormat, isBinary, openSource, type SourceOptions, undecodable } from "../any/source.js";
import { concatBytes, viewOfBytes } from "../binary/bytes.js";
import { isZip } from "../common/zip-signature.js";
import { ChunkDecoder } from "../text/decode.js";
import { BinarySplitter } from "./binary-splitter.js";
import { checkRecordSize, type Entry } from "./entry.js";
import { TextSplitter } from "./text-splitter.js";

/** Chunks of bytes or of text, cut anywhere: a Node stream, a web stream, or any iterable or async iterable. */
export type ChunkSource =
  | AsyncIterable<ArrayBufferView | ArrayBufferLike | string>
  | Iterable<ArrayBufferView | ArrayBufferLike | string>
  | { getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void> } };

export interface EntryOptions extends SourceOptions {
  /** Called if the text is not UTF-8 and is taken for Windows-1252. */
  onGuessedEncoding?(): void;
}

type Splitter = (chunk: Uint8Array, isLast: boolean) => Entry[];

/** Larger chunks are cut down, so that a batch of entries stays small. */
const LARGEST_CHUNK = 1 << 16;
const NOTHING = /* @__PURE__ */ new Uint8Array(0);

async function* chunksOf(source: ChunkSource): AsyncGenerator<unknown> {
  const isObject = typeof source === "object" && source !== null;
  if (typeof source === "string" || viewOfBytes(source)) yield source;
  else if (isObject && (Symbol.asyncIterator in source || isIterable(source))) yield* source as AsyncIterable<unknown>;
  else if (isObject && "getReader" in source) {
    // Not every browser's streams are async iterables.
    const reader = source.getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    } finally {
      await reader.cancel();
    }
  } else throw badArgument("source", "a stream, or an iterable of chunks", source);
}

/** The records of a stream in batches. A fault after which reading cannot go on is thrown, or marked as final. */
export async function* readEntries(source: ChunkSource, options: EntryOptions): AsyncGenerator<Entry[]> {
  checkFormat(options.format);
  let text: TextSplitter | undefined;
  let split: Splitter | undefined;
  let head: Uint8Array = NOTHING;
  for await (const chunk of chunksOf(source)) {
    if (typeof chunk === "string" && !split && head.length === 0) {
      text ??= new TextSplitter(options.format);
      for (let at = 0; at < chunk.length; at += LARGEST_CHUNK)
        yield text.push(chunk.slice(at, at + LARGEST_CHUNK), false);
      continue;
    }
    const bytes = text ? undefined : viewOfBytes(chunk);
    if (!bytes) throw badArgument("the chunks of a stream", "all bytes or all strings", chunk);
    for (let at = 0; at < bytes.length; at += LARGEST_CHUNK) {
      const piece = bytes.subarray(at, at + LARGEST_CHUNK);
      if (split) yield split(piece, false);
      else {
        head = concatBytes([head, piece]);
        if (!isEnoughToTell(head, options)) continue;
        split = splitterFor(head, options);
        yield split(head, false);
      }
    }
  }
  if (text) yield text.push("", true);
  else yield split ? split(NOTHING, true) : splitterFor(head, options)(head, true);
}

function isEnoughToTell(head: Uint8Array, { format }: SourceOptions): boolean {
  // An XML declaration must be whole, for the sake of its encoding.
  if (head.includes(60) && !head.includes(62) && !isBinary(head, format)) return head.length >= 256;
  return head.length >= 12 || (format === "twkb" && head.length >= 2 && head[1] > 0 && head[1] < 9);
}

function splitterFor(head: Uint8Array, options: EntryOptions): Splitter {
  const { format } = options;
  if (isZip(head)) return wholeSplitter(options);
  if (head.length === 0 || !isBinary(head, format)) return textSplitter(head, options);
  // A MySQL or GeoPackage value stands alone.
  const isWrapped =
    format !== "twkb" && (head[0] > 1 || (head[4] === 1 && head[5] < 8 && head[6] + head[7] + head[8] === 0));
  if (isWrapped) return wholeSplitter(options);
  const splitter = new BinarySplitter(format === "twkb" ? "twkb" : "wkb");
  return (chunk, isLast) => splitter.push(chunk, isLast);
}

function textSplitter(head: Uint8Array, { format, encoding, onGuessedEncoding }: EntryOptions): Splitter {
  const decoder = new ChunkDecoder(head, encoding);
  const splitter = new TextSplitter(format);
  let offset = 0;
  return (chunk, isLast) => {
    const wasGuessed = decoder.guessed;
    const text = decoder.decode(chunk, isLast);
    if (text === undefined) throw undecodable(decoder, format, offset);
    if (decoder.guessed && !wasGuessed) onGuessedEncoding?.();
    offset += chunk.length;
    return splitter.push(text, isLast);
  };
}

function wholeSplitter(options: SourceOptions): Splitter {
  const chunks: Uint8Array[] = [];
  let size = 0;
  return (chunk, isLast) => {
    size += chunk.length;
    checkRecordSize(size);
    chunks.push(new Uint8Array(chunk));
    return isLast ? featuresOfSource(openSource(concatBytes(chunks), options)).map((feature) => ({ feature })) : [];
  };
}
