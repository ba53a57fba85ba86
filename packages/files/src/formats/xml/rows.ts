import { decodedFor, type XMLCodec, XMLSplitter } from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import type { Row } from "../format.js";
import { splitRows } from "../split.js";

export function xmlRows(input: Input, codec: XMLCodec, options: ReaderOptions): AsyncGenerator<Row[]> {
  // Text that cannot be decoded is put down to a format only if that was asked for.
  const format = options.format === undefined ? undefined : codec.format;
  return splitRows(input, decodedFor(new XMLSplitter(codec, options), input.head, { ...options, format }));
}
