import { type XMLCodec, XMLSplitter } from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import type { Row } from "../format.js";
import { textRows } from "../split.js";

export function xmlRows(input: Input, codec: XMLCodec, options: ReaderOptions): AsyncGenerator<Row[]> {
  return textRows(input, new XMLSplitter(codec, options), codec.format, options);
}
