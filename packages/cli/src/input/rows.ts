// From a source of any format to rows.
import { GeometryError } from "@planimeter/core";
import { ChunkDecoder, isText, readEntries } from "@planimeter/io/internal";
import { findHeader } from "../csv/dialect.js";
import { readCSV } from "../csv/reader.js";
import type { Messages } from "../messages.js";
import type { InputFormat, InputOptions } from "../options.js";
import type { Row } from "./row.js";
import type { Source } from "./source.js";

/** Enough to hold a title, a header and some rows. */
const HEAD_BYTES = 1 << 16;
const NOT_A_TABLE =
  /^\s*(?:[<{[\x1e]|srid\s*=|[a-z]+\s*(?:zm?|m)?\s*(?:\(\s*[-+.\d(]|empty\b)|geometrycollection|(?:[\\0]x)?[\da-f]{8,}\s)/i;

const SIGNATURES: [RegExp, string][] = [
  [/^\0\0'\n/, "a shapefile; convert it with ogr2ogr"],
  [/^SQLite format/, "a GeoPackage or SQLite database; export it with ogr2ogr"],
  [/^\x1f\x8b/, "compressed with gzip; pipe it through gunzip"],
  [
    /^\xd0\xcf\x11\xe0|^PK[\s\S]*(?:\[Content_Types\]\.xml|xl\/|opendocument\.spreadsheet)/,
    "a spreadsheet; save it as CSV",
  ],
  [/^fgb\x03|^PAR1/, "FlatGeobuf or Parquet; convert it with ogr2ogr"],
];

export interface Input {
  /** "csv" stands for any table. Undefined where it is left to detection. */
  format: InputFormat | undefined;
  /** Whether every feature is sure to have the same properties. */
  isUniform: boolean;
  batches: AsyncIterable<Row[]>;
}

/** Reads ahead until `isEnough`, and gives back all the chunks from the start. */
async function peek(
  chunks: Source["chunks"],
  isEnough: (head: Buffer) => boolean,
): Promise<[Buffer, AsyncIterable<Uint8Array>]> {
  const rest = (async function* (): AsyncGenerator<Uint8Array> {
    yield* chunks;
  })();
  let head = Buffer.alloc(0);
  while (!isEnough(head)) {
    const { done, value } = await rest.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  }
  return [head, whole()];
}

function headText(head: Buffer, encoding: string | undefined): string {
  return isText(head) ? (new ChunkDecoder(head, encoding).decode(head, false) ?? head.toString("latin1")) : "";
}

export async function openRows(source: Source, options: InputOptions, messages: Messages): Promise<Input> {
  const { encoding } = options;
  const given = options.format ?? (["twkb", "csv", "tsv"] as const).find((name) => name === source.extension);
  const saysTable = given === "csv" || given === "tsv";
  // Anything that may be a table is read well ahead. The rest flows from its first record.
  const mayBeTable = (head: Buffer): boolean =>
    saysTable || (!given && isText(head) && !NOT_A_TABLE.test(headText(head, encoding)));
  const [bytes, chunks] = await peek(
    source.chunks,
    (head) => head.length >= HEAD_BYTES || (head.length >= 12 && !mayBeTable(head)),
  );
  const foreign = SIGNATURES.find(
    ([signature]) => given !== "twkb" && signature.test(bytes.toString("latin1", 0, 4096)),
  );
  if (foreign) throw new GeometryError("UNKNOWN_FORMAT", `this is ${foreign[1]}`);

  const head = headText(bytes, encoding);
  const onGuessedEncoding = (): void =>
    messages.sayOnce(`${source.name} is not UTF-8, so it is read as Windows-1252; --encoding chooses another`);
  const namesColumns = (options.geometryColumn ?? options.xColumn ?? options.lineId ?? options.ringId) !== undefined;
  if (saysTable || (mayBeTable(bytes) && (namesColumns || findHeader(head, options)))) {
    const batches = readCSV(decoded(bytes, chunks, encoding, onGuessedEncoding), head, options);
    return { format: given ?? "csv", isUniform: true, batches };
  }
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const entries of readEntries(chunks, { format: given as never, encoding, onGuessedEncoding })) {
      yield entries.map(
        (entry): Row => ("error" in entry ? entry : { feature: entry.feature, line: entry.position?.line }),
      );
    }
  }
  return {
    format: given,
    isUniform: !/^\W*[<{[]/.test(head) && !bytes.toString("latin1", 0, 2).startsWith("PK"),
    batches: batches(),
  };
}

async function* decoded(
  head: Buffer,
  chunks: AsyncIterable<Uint8Array>,
  encoding: string | undefined,
  onGuessed: () => void,
): AsyncGenerator<string> {
  const decoder = new ChunkDecoder(head, encoding);
  const decode = (chunk: Uint8Array, isLast: boolean): string => {
    const text = decoder.decode(chunk, isLast);
    if (text === undefined)
      throw new GeometryError("MALFORMED_INPUT", `not all of it is ${decoder.encoding}: give --encoding`);
    if (decoder.guessed) onGuessed();
    return text;
  };
  for await (const chunk of chunks) yield decode(chunk, false);
  yield decode(new Uint8Array(0), true);
}
