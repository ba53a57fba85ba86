import { badArgument, isIterable } from "@planimeter/core/internal";
import { viewOfBytes } from "../binary/bytes.js";

/** Chunks of bytes or of text, cut anywhere: a Node stream, a web stream, or any iterable or async iterable. */
export type ChunkSource =
  | AsyncIterable<ArrayBufferView | ArrayBufferLike | string>
  | Iterable<ArrayBufferView | ArrayBufferLike | string>
  | { getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void> } };

/** Larger chunks are cut down, so that a batch of entries stays small. */
export const LARGEST_CHUNK = 1 << 16;

export async function* chunksOf(source: ChunkSource): AsyncGenerator<unknown> {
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
