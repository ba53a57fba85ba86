import { GeometryError } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import { DataError, FileError, UsageError } from "../errors.js";
import type { Messages } from "../messages.js";
import type { InputOptions } from "../options.js";
import type { Row } from "./row.js";
import { type Input, openRows } from "./rows.js";
import { openSource, type Source } from "./source.js";

/** Works on one feature. It returns a promise only when it has to wait, which keeps the usual row cheap. */
export type Visitor = (feature: Feature) => Promise<void> | undefined;

function isDataFault(error: unknown): error is Error {
  return error instanceof GeometryError || error instanceof DataError;
}

/** Reads the inputs of a run, and deals with bad rows as the options say. */
export class Reader {
  /** The input that is being read, or was read last. */
  current: (Input & { extension: string }) | undefined;
  readonly #options: InputOptions;
  readonly #messages: Messages;
  #hasReadStandardInput = false;

  constructor(options: InputOptions, messages: Messages) {
    this.#options = options;
    this.#messages = messages;
  }

  /** A fault in reading a row, or in `visit`, stops the run or skips the row. */
  async forEach(argument: string | undefined, visit: Visitor, afterBatch?: () => Promise<void>): Promise<void> {
    const source = this.#open(argument);
    let count = 0;
    let skipped = 0;
    let bare = 0;
    for await (const batch of this.#batches(source)) {
      for (const row of batch) {
        count++;
        try {
          if ("error" in row) throw row.error;
          if (row.feature.geometry === null) bare++;
          const waiting = visit(this.#withSRID(row.feature));
          if (waiting) await waiting;
        } catch (error) {
          if (!isDataFault(error) || error instanceof FileError) throw error;
          const message = `${source.name}: ${placeOf(row, count)}${error.message}`;
          if (!this.#options.skipInvalid || ("error" in row && row.isFinal))
            throw new DataError(message + this.#hint(row, count));
          this.#messages.say(`skipped ${message}`);
          skipped++;
        }
      }
      await afterBatch?.();
      const share = source.size ? ` (${Math.floor((100 * source.bytesRead) / source.size)}%)` : "";
      this.#messages.progress(() => `${source.name}: ${count.toLocaleString("en")} rows${share}`);
    }
    this.#messages.clearProgress();
    if (bare > 0) this.#messages.say(`${source.name}: no geometry in ${bare} of ${count} rows`);
    if (skipped > 0) this.#messages.say(`${source.name}: skipped ${skipped} of ${count} rows`);
  }

  #open(argument: string | undefined): Source {
    const isStandardInput = argument === undefined || argument === "-";
    if (isStandardInput && this.#hasReadStandardInput) throw new UsageError("only one input can be standard input");
    this.#hasReadStandardInput ||= isStandardInput;
    return openSource(argument);
  }

  async *#batches(source: Source): AsyncGenerator<Row[]> {
    try {
      this.current = { ...(await openRows(source, this.#options, this.#messages)), extension: source.extension };
      yield* this.current.batches;
    } catch (error) {
      throw isDataFault(error) && !(error instanceof FileError)
        ? new DataError(`${source.name}: ${error.message}`)
        : error;
    }
  }

  #withSRID(feature: Feature): Feature {
    const { srid } = this.#options;
    return srid === undefined || !feature.geometry
      ? feature
      : { ...feature, geometry: feature.geometry.withSRID(srid) };
  }

  #hint(row: Row, count: number): string {
    const mayBeTWKB = "error" in row && count === 1 && !this.current?.format && row.error.message.startsWith("WKB");
    return mayBeTWKB ? " (if this is TWKB, give --format twkb)" : "";
  }
}

function placeOf(row: Row, count: number): string {
  if ("error" in row) return "";
  return row.line !== undefined ? `line ${row.line}: ` : `feature ${count}: `;
}
