import { isZip, KMZCollector, kmlCodec } from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import type { Reader, Row, Writer } from "../format.js";
import { xmlRows } from "../xml/rows.js";

async function* kmzRows(input: Input, options: ReaderOptions): AsyncGenerator<Row[]> {
  const archive = new KMZCollector();
  for await (const chunk of input.chunks()) archive.add(chunk);
  yield* archive.entries({ ...options, format: "kml" });
}

export const read: Reader = (input, options) => ({
  srid: 4326,
  batches: isZip(input.head) ? kmzRows(input, options) : xmlRows(input, kmlCodec, options),
});

export const write: Writer = kmlCodec.encoder;
