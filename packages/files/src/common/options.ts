import type { BBox, GeometryError } from "@planimeter/core";
import type { LossOptions, ParseOptions } from "@planimeter/io";
import type { LossReporter, ReadContext } from "@planimeter/io/internal";
import type { Origin } from "../schema/origin.js";

/** How to read CSV and TSV. Columns are named in any letter case, and are found by themselves by default. */
export interface TableOptions {
  /** The column of WKT or hex WKB, or of both coordinates in one cell. */
  geometry?: string;
  /** The column of X or longitude. */
  x?: string;
  /** The column of Y or latitude. */
  y?: string;
  /** The column of Z. */
  z?: string;
  /** The column of M. */
  m?: string;
  /** Reads a table that has no geometry, such as one of events. Its header is the line that has these columns. */
  keyColumns?: readonly string[];
  /** Joins consecutive rows with the same value in this column into a line. */
  lineId?: string;
  /** Joins them into rings, shell first. `lineId` then says which polygon each belongs to. */
  ringId?: string;
  /** Joins rows wherever they are in the table, in the order of the numbers or times in this column. */
  orderBy?: string;
  /**
   * Settles how longitudes and latitudes are written. "signed" takes the two columns as they stand, whatever their
   * headers and neighbours say. With "hemisphere", a negative number under a header that says west is east, and
   * likewise for south. The others are degrees, minutes and seconds packed into one number.
   */
  angles?: "signed" | "hemisphere" | "ddmm" | "ddmmss" | "dd.mmss";
  /** Which coordinate comes first in a cell that holds both. By default the header says. */
  pairOrder?: "lat-lon" | "lon-lat";
  /** The character between cells; detected by default. */
  delimiter?: string;
  /** The decimal mark; detected by default. */
  decimal?: "point" | "comma";
}

export const ANGLE_STYLES = ["signed", "hemisphere", "ddmm", "ddmmss", "dd.mmss"] as const;
export const PAIR_ORDERS = ["lat-lon", "lon-lat"] as const;

/** Options of {@link openDataset}. */
export interface OpenDatasetOptions extends TableOptions, ParseOptions {
  /** With "m", the time of each vertex becomes its M, in seconds since 1970 in UTC. */
  times?: "m";
  /** The name of a format, such as "gpx" or "csv". Detected by default, but for TWKB, which needs this or a `.twkb` name. */
  format?: string;
  /** For text with no byte-order mark. By default it is what XML declares, else UTF-8, else Windows-1252. */
  encoding?: string;
  /** Which layer to read, where there are several. */
  layer?: string;
  /** Reads only the features that have a point in `[west, south, east, north]`, in the dataset's own coordinates. */
  bbox?: Readonly<BBox>;
  /** The SRID of every geometry, in place of its own. */
  srid?: number;
  /** Takes the error of each bad record, which is then skipped. Without it, the first one is thrown. */
  onInvalid?(error: GeometryError): void;
}

/** Options of {@link writeDataset}. */
export interface WriteDatasetOptions extends LossOptions {
  /** With "m", M is written as times, unless the format has a place for M and none for lists. */
  times?: "m";
  /** The name of a format, such as "geojson" or "csv". By default, the extension of the path says. */
  format?: string;
  /** The name of the layer, in a format that has layers. By default it is the source's, else that of the file. */
  layer?: string;
  /** Rounds coordinates to this many decimals. For TWKB, it is the precision. */
  decimals?: number;
  /** Writes a binary format as hex, one geometry to a line. It is the default only for a `.hex` file. */
  hex?: boolean;
  /** In CSV and TSV, writes points as x and y columns, in place of WKT. */
  xy?: boolean;
  /** Takes the error of each feature that the format cannot hold, which is then skipped. Without it, the first is thrown. */
  onInvalid?(error: GeometryError): void;
}

/** What messages call an option: a property in a program, and a flag in the command. */
export type OptionNamer = (option: keyof OpenDatasetOptions | keyof WriteDatasetOptions) => string;

export const asProperty: OptionNamer = (option) => `options.${option}`;

/** The `bbox` option, for a reader that can skip by it. Whatever the reader gives is filtered again. */
export interface Area {
  /** Two if it crosses the antimeridian, each with an infinite side. */
  readonly boxes: readonly Readonly<BBox>[];
  /** Whether nothing in this box can be wanted. A box with NaN in it is not excluded for that. */
  excludes(minX: number, minY: number, maxX: number, maxY: number): boolean;
}

/** What a format's reader is told. */
export interface ReaderOptions extends Omit<OpenDatasetOptions, "onInvalid" | keyof ReadContext>, ReadContext {
  nameOf: OptionNamer;
  area?: Area;
  /** Reads only this one of the `rowGroups`, from 0, so that several jobs can share a file. */
  rowGroup?: number;
  /** Called if text is not UTF-8 and is taken for Windows-1252. */
  onGuessedEncoding?(): void;
}

/** What a format's writer is told. */
export interface WriterOptions extends Omit<WriteDatasetOptions, "format" | "onInvalid" | "onLoss"> {
  onLoss: LossReporter;
  /** The properties that a command has worked out. They were not in its input, so their loss is not said. */
  figures?: ReadonlySet<string>;
  nameOf: OptionNamer;
  /** Whether the first feature has every property that any has. It is asked once that feature is at hand. */
  isUniform(): boolean;
  /** What is known of the source. It is asked no sooner than the first feature, or the end. */
  origin(): Origin;
  /** The name of the file that is written, without its extension. */
  stem?: string;
}
