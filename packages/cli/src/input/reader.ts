import { GeometryError } from "@planimeter/core";
import { type OptionNamer, type Reading, type Row, sourceOf, startReading } from "@planimeter/files/internal";
import type { Feature } from "@planimeter/io";
import { readContext } from "@planimeter/io/internal";
import { DataError, FileError, fileError, UsageError, withFlags } from "../errors.js";
import type { Messages } from "../messages.js";
import { datasetOptions, flagOf, type InputOptions } from "../options.js";
import { progressText, shareDone } from "./progress.js";
import { type NamedSource, sourceNamed } from "./source.js";

/** Works on one feature. It returns a promise only when it has to wait, which keeps the usual row cheap. */
export type Visitor = (feature: Feature) => Promise<void> | undefined;

/** An input whose format and header are known. */
export type Opened = Reading &
  Pick<NamedSource, "name" | "extension"> &
  Pick<OwnReading, "keyColumns"> &
  Pick<Reading["input"]["source"], "interrupt">;

/** How one input is read, where that differs from the others. */
export interface OwnReading {
  /** In place of the run's. */
  flags?: InputOptions;
  /** The flag to name in a message. */
  nameOf?: OptionNamer;
  /** For a table that needs no geometry: the columns that it must have. */
  keyColumns?: readonly string[];
}

interface Hooks {
  /** Called once the input's format is known. */
  onOpen?(): Promise<void>;
  afterBatch?(): Promise<void>;
}

function isDataFault(error: unknown): error is Error {
  return error instanceof GeometryError || error instanceof DataError;
}

/** Reads the inputs of a run, and deals with bad rows as the options say. */
export class Reader {
  /** The input that is being read, or was read last. */
  current: Opened | undefined;
  protected readonly options: InputOptions;
  readonly #messages: Messages;
  readonly #onRead: (feature: Feature) => void;
  #hasReadStandardInput = false;
  /** The input that has been opened ahead, for the next `forEach`. */
  #ahead: Opened | undefined;
  /** The line on which the row that is being visited starts, in a format that has lines, and its number from 1. */
  #line: number | undefined;
  #number = 0;

  constructor(options: InputOptions, messages: Messages, onRead: (feature: Feature) => void) {
    this.#onRead = onRead;
    this.options = options;
    this.#messages = messages;
  }

  /** Where the feature that is being visited is in its input. */
  get place(): string {
    return this.#line !== undefined ? `line ${this.#line}` : `feature ${this.#number}`;
  }

  /** Opens an input for a command that depends on what it is. The next `forEach` reads it, and must name the same one. */
  async withOpened<T>(argument: string | undefined, use: (opened: Opened) => Promise<T>, own?: OwnReading): Promise<T> {
    const opened = await this.start(argument, own);
    this.#ahead = opened;
    try {
      return await use(opened);
    } finally {
      this.#ahead = undefined;
      await opened.input.close();
    }
  }

  /** A fault in reading a row, or in `visit`, stops the run or skips the row. */
  async forEach(argument: string | undefined, visit: Visitor, { onOpen, afterBatch }: Hooks = {}): Promise<void> {
    const source = this.#ahead ?? (await this.start(argument));
    this.#ahead = undefined;
    let count = 0;
    let skipped = 0;
    let bare = 0;
    const start = performance.now();
    const progress = (): string => progressText(count, (performance.now() - start) / 1000, shareDone(source, count));
    for await (const batch of batchesOf(source, onOpen)) {
      for (const row of batch) {
        count++;
        try {
          if ("error" in row) throw row.error;
          this.#line = row.line;
          this.#number = (source.rowsBefore ?? 0) + count;
          if (row.feature.geometry === null) bare++;
          this.#onRead(row.feature);
          const waiting = visit(row.feature);
          if (waiting) await waiting;
        } catch (error) {
          if (!isDataFault(error) || error instanceof FileError) throw error;
          const message = `${source.name}: ${"error" in row ? "" : `${this.place}: `}${withFlags(error)}`;
          if (!this.options.skipInvalid || ("error" in row && row.isFinal))
            throw new DataError(message + ("error" in row && row.advice ? ` (${row.advice})` : ""));
          this.#messages.say(`skipped ${message}`);
          skipped++;
        }
      }
      await afterBatch?.();
      this.#messages.progress(() => `${source.name}: ${progress()}`);
    }
    this.#messages.clearProgress();
    if (bare > 0 && !source.keyColumns) this.#messages.say(`${source.name}: no geometry in ${bare} of ${count} rows`);
    if (skipped > 0) this.#messages.say(`${source.name}: skipped ${skipped} of ${count} rows`);
  }

  #sourceNamed(argument: string | undefined): NamedSource {
    const isStandardInput = argument === undefined || argument === "-";
    if (isStandardInput && this.#hasReadStandardInput) throw new UsageError("only one input can be standard input");
    this.#hasReadStandardInput ||= isStandardInput;
    return sourceNamed(argument);
  }

  /** Says something that reading has found. */
  protected note(say: () => void): void {
    say();
  }

  protected async start(argument: string | undefined, own: OwnReading = {}): Promise<Opened> {
    const { flags = this.options, nameOf = flagOf, keyColumns } = own;
    const { name, extension, content } = this.#sourceNamed(argument);
    const onGuessedEncoding = (): void =>
      this.note(() =>
        this.#messages.sayOnce(`${name} is not UTF-8, so it is read as Windows-1252; --encoding chooses another`),
      );
    const onLoss = (message: string): void => this.note(() => this.#messages.say(`${name}: ${message}`));
    const context = readContext({ ...flags, onLoss });
    const rowGroup = argument === flags.part?.input ? flags.part?.rowGroup : undefined;
    const options = { ...datasetOptions(flags), ...context, nameOf, keyColumns, onGuessedEncoding, rowGroup };
    try {
      const source = await sourceOf(content);
      this.current = {
        ...(await startReading(source, options)),
        name,
        extension,
        keyColumns,
        interrupt: source.interrupt,
      };
    } catch (error) {
      throw named(error, name);
    }
    // The flag is for every input, and it may be another that has layers.
    const { layers, format } = this.current;
    if (flags.layer !== undefined && !layers) onLoss(`${format.name} has no layers, so all of it is read`);
    return this.current;
  }
}

function named(error: unknown, name: string): unknown {
  return isDataFault(error) ? new DataError(`${name}: ${withFlags(error)}`) : fileError(error, "read", name);
}

async function* batchesOf({ name, batches, input }: Opened, onOpen: Hooks["onOpen"]): AsyncGenerator<Row[]> {
  try {
    await onOpen?.();
    yield* batches;
  } catch (error) {
    throw named(error, name);
  } finally {
    await input.close();
  }
}
