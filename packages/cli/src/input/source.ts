import { createReadStream, existsSync, statSync } from "node:fs";
import { extname } from "node:path";
import { fileError, UsageError } from "../errors.js";

/** A file, standard input, or a geometry typed inline. */
export interface Source {
  /** What messages call it. */
  name: string;
  /** In lower case, without the dot. */
  extension: string;
  /** In bytes, where it is known. */
  size?: number;
  bytesRead: number;
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** What no path looks like: brackets, EMPTY, or nothing but hex. */
const INLINE = /^\s*(?:[{[<]|(?:srid=.*;)?\s*[a-z]+[a-z ]*(?:\(|\sempty\b)|(?:[\\0]x)?(?:[\da-f]{2}){2,}\s*$)/i;

export function openSource(argument: string | undefined): Source {
  if (argument === undefined || argument === "-") {
    if (argument === undefined && process.stdin.isTTY)
      throw new UsageError("give a file, a geometry, or - for standard input");
    return { name: "standard input", extension: "", bytesRead: 0, chunks: chunksOf(process.stdin, "standard input") };
  }
  if (!existsSync(argument) && INLINE.test(argument) && !/\.[a-z]\w*$/i.test(argument)) {
    return { name: "the argument", extension: "", bytesRead: 0, chunks: [Buffer.from(argument)] };
  }
  try {
    const { size } = statSync(argument);
    const stream = createReadStream(argument);
    return {
      name: argument,
      extension: extname(argument).slice(1).toLowerCase(),
      size,
      get bytesRead(): number {
        return stream.bytesRead;
      },
      chunks: chunksOf(stream, argument),
    };
  } catch (error) {
    throw fileError(error, "read", argument);
  }
}

async function* chunksOf(stream: AsyncIterable<Uint8Array>, name: string): AsyncIterable<Uint8Array> {
  try {
    yield* stream;
  } catch (error) {
    throw fileError(error, "read", name);
  }
}
