// What the formats that io reads have in common.
import type { Format } from "@planimeter/io";
import {
  decodedFor,
  RecordSplitter,
  type Splitter,
  type TextChunkSplitter,
  type TextReader,
} from "@planimeter/io/internal";
import type { ReaderOptions } from "../common/options.js";
import type { Input } from "../input/input.js";
import type { Row } from "./format.js";

export async function* splitRows(input: Input, split: Splitter): AsyncGenerator<Row[]> {
  const rowsOf = (chunk: Uint8Array, isLast: boolean): Row[] =>
    split(chunk, isLast).map((entry) =>
      "error" in entry ? entry : { feature: entry.feature, line: entry.position?.line },
    );
  for await (const chunk of input.chunks()) yield rowsOf(chunk, false);
  yield rowsOf(new Uint8Array(0), true);
}

export function textRows(
  input: Input,
  splitter: TextChunkSplitter,
  format: Format,
  options: ReaderOptions,
): AsyncGenerator<Row[]> {
  // Text that cannot be decoded is put down to a format only if that was asked for.
  const blamed = options.format === undefined ? undefined : format;
  return splitRows(input, decodedFor(splitter, input.head, { ...options, format: blamed }));
}

/** For WKT and hex. */
export function recordRows(input: Input, reader: TextReader, options: ReaderOptions): AsyncGenerator<Row[]> {
  return textRows(input, new RecordSplitter(reader), reader.format, options);
}
