// What a format must provide.
import type { BBox, GeometryError } from "@planimeter/core";
import type { Feature } from "@planimeter/io";
import type { Chunk, Encoder, Holds } from "@planimeter/io/internal";
import type { ReaderOptions, WriterOptions } from "../common/options.js";
import type { Input } from "../input/input.js";
import type { SideFiles } from "../output/sink.js";
import type { Origin } from "../schema/origin.js";

/**
 * A feature and the line where it starts, or an error whose message says where it is. A final error cannot be skipped.
 * Advice is for someone whose reading the error has stopped.
 */
export type Row = { feature: Feature; line?: number } | { error: GeometryError; isFinal?: boolean; advice?: string };

/** The start of a table of text. */
export interface TableSample {
  names: string[];
  sample: string[][];
  delimiter: string;
}

/** What a reader finds. It leaves out what it cannot tell without reading everything. */
export interface Contents extends Origin {
  layers?: readonly string[];
  /** Whether a feature may have properties besides the fields, such as the times of rows that were joined. */
  hasMoreProperties?: boolean;
  /** For a table: reads the cells of these columns as numbers, by the rules for its coordinates. */
  numbersIn?(columns: readonly string[]): (cell: string, column: string) => number;
  /** What `numbersIn` judges by. It is plain data, from which another thread can do the same. */
  sample?: TableSample;
  count?: number;
  /** In place of `count`, where that takes some reading. */
  findCount?(): Promise<number>;
  extent?: BBox;
  /** How many parts the file has that can each be read alone, with the option `rowGroup`. */
  rowGroups?: number;
  /** With `rowGroup`: how many rows of the file come before the group. */
  rowsBefore?: number;
  /** Rows come in batches, because waiting for each one would cost more than reading it. */
  batches: AsyncIterable<Row[]> | Iterable<Row[]>;
}

export interface FileEncoder extends Omit<Encoder, "end"> {
  /**
   * The rest of the document. The bytes of a chunk may be used again once the next is asked for. There are no `sides`
   * unless the destination is an ordinary file.
   */
  end(sides?: SideFiles): Iterable<Chunk> | AsyncIterable<Chunk>;
  /** Lets go of what it holds, such as a temporary file, whether or not the document was ended. */
  close?(): void;
  /**
   * Asked after the first feature: whether writing others will change nothing in the encoder. A second encoder that is
   * given the same first feature can then write any of the rest, on another thread.
   */
  isSettled?(): boolean;
}

export type Reader = (input: Input, options: ReaderOptions) => Contents | Promise<Contents>;
export type Writer = (options: WriterOptions) => FileEncoder;
export type Detector = (input: Input, options: ReaderOptions) => boolean | Promise<boolean>;

/** One row of the table of formats. */
export interface FileFormat {
  name: string;
  /** Other names by which it may be asked for, in reading and in writing. */
  aliases?: { read?: readonly string[]; write?: readonly string[] };
  /** In lower case, without the dot. */
  extensions: readonly string[];
  /** The extensions of files that hold a binary format as hex. */
  hexExtensions?: readonly string[];
  /** Whether a file with its extension is taken for it, whatever the file holds. */
  trustsExtension?: boolean;
  /** Whether any bytes at all could start a file of it, so that no signature rules it out. */
  hasNoSignature?: boolean;
  /** Whether the input is surely in this format. */
  recognises?: Detector;
  /** Whether the input looks like it. This is asked only if no format recognises the input. */
  resembles?: Detector;
  /** Whether a folder with these files in it is a dataset. */
  recognisesFolder?(names: readonly string[]): boolean;
  loadReader?(): Promise<Reader>;
  loadWriter?(): Promise<Writer>;
  /** Where it is a zip of one file, the name of that file. The writer gives what goes inside. */
  packedAs?: string;
  isBinary?: boolean;
  /** Whether it is a whole file of bytes with a header: one that has no hex form, and can define a system with no code. */
  isContainer?: boolean;
  /** What a writer says that it leaves out is derived from this. A picture has none, since nobody looks for data in it. */
  holds?: Holds;
  /** The least and the most decimals that coordinates can be rounded to, where that is not the usual range. */
  decimals?: readonly [number, number];
}
