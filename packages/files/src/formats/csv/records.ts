// From the bytes of a table to its records of cells.

import { ChunkDecoder, LARGEST_RECORD } from "@planimeter/io/internal";
import { parse } from "#csv-parse";
import type { ReaderOptions } from "../../common/options.js";
import type { Input } from "../../input/input.js";
import { type Header, PARSER_OPTIONS, withoutGaps } from "./dialect.js";
import { malformed } from "./faults.js";

/** The records that some text completes, and why no more can follow, if none can. */
export interface Records {
  records: string[][];
  fault?: string;
}

async function* textOf(input: Input, { encoding, nameOf, onGuessedEncoding }: ReaderOptions): AsyncGenerator<string> {
  const decoder = new ChunkDecoder(input.head, encoding);
  const decode = (chunk: Uint8Array, isLast: boolean): string => {
    const text = decoder.decode(chunk, isLast);
    if (text === undefined) throw malformed(`not all of it is ${decoder.encoding}: give ${nameOf("encoding")}`);
    if (decoder.guessed) onGuessedEncoding?.();
    return text;
  };
  for await (const chunk of input.chunks()) yield decode(chunk, false);
  yield decode(new Uint8Array(0), true);
}

/** The header's own record comes first. The parser is driven by events, since its build for browsers is not iterable. */
export async function* recordsOf(input: Input, header: Header, options: ReaderOptions): AsyncGenerator<Records> {
  const parser = parse({
    ...PARSER_OPTIONS,
    delimiter: header.delimiter,
    ltrim: header.isPadded,
    max_record_size: LARGEST_RECORD,
  });
  const records: string[][] = [];
  parser.on("data", (cells: string[]) => records.push(header.isAligned ? withoutGaps(cells) : cells));
  const ended = new Promise<Error | undefined>((resolve) => parser.on("end", resolve).on("error", resolve));
  const take = (error: (Error & { code?: string }) | null | undefined): Records => ({
    records: records.splice(0),
    fault: error?.code === "CSV_QUOTE_NOT_CLOSED" ? "a quoted cell is never closed" : error?.message,
  });

  let above = header.charactersAbove;
  for await (const text of textOf(input, options)) {
    const below = text.slice(above);
    above = Math.max(0, above - text.length);
    if (below === "") continue;
    const error = await new Promise<Error | null | undefined>((resolve) => parser.write(below, resolve));
    yield take(error);
    if (error) return;
  }
  parser.end();
  yield take(await ended);
}
