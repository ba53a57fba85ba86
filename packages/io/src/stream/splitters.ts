import { undecodable } from "../any/sniff.js";
import type { SourceOptions } from "../any/source.js";
import { concatBytes } from "../binary/bytes.js";
import type { Feature } from "../common/feature.js";
import { ChunkDecoder } from "../text/decode.js";
import { checkRecordSize, type Entry } from "./entry.js";

/** Takes the chunks of a stream in turn, and gives the records that each completes. */
export type Splitter = (chunk: Uint8Array, isLast: boolean) => Entry[];

/** The same for chunks of text. */
export interface TextChunkSplitter {
  push(chunk: string, isLast: boolean): Entry[];
}

export interface DecodingOptions extends SourceOptions {
  /** Called if the text is not UTF-8 and is taken for Windows-1252. */
  onGuessedEncoding?(): void;
}

/** For text. `head` is the start of the stream, which may tell its encoding. */
export function decodedFor(
  splitter: TextChunkSplitter,
  head: Uint8Array,
  { format, encoding, onGuessedEncoding }: DecodingOptions,
): Splitter {
  const decoder = new ChunkDecoder(head, encoding);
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

/** For bytes that can only be read once they are whole. */
export function wholeSplitter(read: (bytes: Uint8Array) => Feature[]): Splitter {
  const chunks: Uint8Array[] = [];
  let size = 0;
  return (chunk, isLast) => {
    size += chunk.length;
    checkRecordSize(size);
    chunks.push(new Uint8Array(chunk));
    return isLast ? read(concatBytes(chunks)).map((feature) => ({ feature })) : [];
  };
}
