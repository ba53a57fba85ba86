// What the main thread and the others tell each other.
//
// The main thread reads, and writes, in order. Every other thread runs the same command up to the point where it
// streams, and is then sent batches of rows. It does only those on which nothing happens but output and counting. A row
// that fails, or has something to say, is handed back, and the main thread does it in its turn. So errors and notes
// come from the code that gives them with one job, and in the same order.
import type { Reading } from "@planimeter/files/internal";
import type { Opened } from "../input/reader.js";
import type { Parcel } from "./parcel.js";
import type { Shared } from "./shared.js";

/** One row can give any amount. Past this, the rest of a batch is left to the main thread, which writes as it goes. */
export const MOST_BYTES = 1 << 22;

/** An input that the main thread has opened. Other threads never open one, since it may be a pipe. */
export interface Recording {
  /** All that is plain data. */
  header: Omit<Opened, "format" | "input" | "batches" | "numbersIn" | "findCount">;
  format: string;
  source: Pick<Reading["input"]["source"], "name" | "size" | "isRepeatable">;
  /** Those of an input that was read whole before the streaming began. */
  features: Parcel[];
}

/** What a thread needs to run the command as far as its first row. */
export interface Briefing {
  /** In the order in which the command opens them. */
  inputs: Recording[];
  settled: Map<string, unknown>;
}

/** What the main thread has learnt from the rows so far. */
export interface Knowledge {
  /** What has been settled since the briefing. */
  settled: Map<string, unknown>;
  figures: string[];
  /**
   * Who writes. Until something has been written, that is unknown. If the printer was settled by it, threads write too,
   * having first gone over the row that it came from. Otherwise they give features.
   */
  writers: "unknown" | "main" | "all";
  opening?: Shared<Parcel>;
}

export interface Task extends Knowledge {
  /** It comes with every batch, since the pool chooses the thread. */
  briefing: Shared<Briefing>;
  /** The place of the batch in the input. Batches are not sent in order. */
  index: number;
  features: Parcel;
  /** Where the thread puts the bulk of its result. It is lent until the batch has been written. */
  tray: SharedArrayBuffer;
}

/** Consecutive rows that a thread has done and written. */
export interface Written {
  rows: number;
  /** A view of the tray, unless that was too small. */
  bytes: Uint8Array;
  /** Whether the bytes are text, in UTF-8. */
  isText: boolean;
  counts: [name: string, times: number][];
}

/** Among a row's steps, stands for the next of the features that were made. Any other step is a name to count. */
export const FEATURE = 0;
export type Step = string | typeof FEATURE;

/** What became of some rows. For a single row that is still to be written, it is the steps. */
export type Outcome = Written | Step[] | "handed back";

export interface Result {
  /** In the order of the rows. Any rows after the last are handed back. */
  outcomes: Outcome[];
  features: Parcel;
  milliseconds: number;
}
