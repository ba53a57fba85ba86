import {
  ChunkDecoder,
  featureCollectionEncoder,
  featureLinesEncoder,
  GeoJSONSplitter,
  sridAtEnd,
} from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import type { Reader, Row, Writer } from "../format.js";
import { settledAtOnce } from "../settled.js";
import { textRows } from "../split.js";

/** Room for a `crs` and the members after it. It is even, so that UTF-16 is cut between its units. */
const END_BYTES = 1 << 16;

/** The last of the text, if the source can be read out of order. */
async function endOf(input: Input, { encoding }: ReaderOptions): Promise<string> {
  if (!input.source.isRepeatable) return "";
  const file = await input.randomAccess();
  const bytes = await file.read(Math.max(0, file.size - END_BYTES), END_BYTES);
  return new TextDecoder(new ChunkDecoder(input.head, encoding).encoding).decode(bytes);
}

async function* rows(input: Input, options: ReaderOptions): AsyncGenerator<Row[]> {
  const splitter = new GeoJSONSplitter({
    ...options,
    sridAtEnd: sridAtEnd(await endOf(input, options)),
    replacesSRID: options.srid !== undefined,
  });
  yield* textRows(input, splitter, "geojson", options);
}

export const read: Reader = (input, options) => ({ batches: rows(input, options) });

export const writeCollection: Writer = ({ decimals }) => settledAtOnce(featureCollectionEncoder({ decimals }));

export const writeLines: Writer = ({ decimals }) => settledAtOnce(featureLinesEncoder({ decimals }));
