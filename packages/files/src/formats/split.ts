// What the formats that io reads have in common.
import type { Format } from "@planimeter/io";
import { decodingSplitter, type Splitter, type TextReader } from "@planimeter/io/internal";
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

export function textRows(input: Input, reader: TextReader, options: ReaderOptions): AsyncGenerator<Row[]> {
  // Text that cannot be decoded is put down to a format only if that was asked for.
  const format: Format | undefined = options.format === undefined ? undefined : reader.format;
  return splitRows(input, decodingSplitter(input.head, reader, { ...options, format }));
}
