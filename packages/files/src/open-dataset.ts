import { type BBox, GeometryError } from "@planimeter/core";
import { badArgument, checkFunction, checkOneOf, checkOptions, checkSRID } from "@planimeter/core/internal";
import { type Feature, ParseError } from "@planimeter/io";
import { readContext } from "@planimeter/io/internal";
import { ANGLE_STYLES, asProperty, type OpenDatasetOptions, PAIR_ORDERS } from "./common/options.js";
import { type Reading, startReading } from "./input/reading.js";
import { type DatasetSource, sourceOf } from "./input/source.js";
import type { Field } from "./schema/field.js";

/** The features of a file, which are read as they are asked for, and what is known of them beforehand. */
export interface Dataset extends AsyncIterable<Feature> {
  /** The name of the format, such as "csv". */
  readonly format: string;
  /** The names of the layers. Undefined for a format that has none, or cannot tell without reading it all. */
  readonly layers: readonly string[] | undefined;
  /** The one that is read. Undefined if there are several and none was chosen, and then a loop fails. */
  readonly layer: string | undefined;
  /** The properties that the features have. Undefined where the format cannot tell without reading it all. */
  readonly fields: readonly Field[] | undefined;
  /** The SRID of every geometry. Undefined where the format cannot tell without reading it all. */
  readonly srid: number | undefined;
  /** The coordinate system as WKT or PROJJSON, where it has no EPSG code and the SRID is 0. `reproject` takes it as `from`. */
  readonly definition: string | undefined;
  /** The box round all the features, as the file states it. */
  readonly extent: BBox | undefined;
  /** The number of features. Undefined where the format cannot tell without reading it all. */
  readonly count: number | undefined;
  /** Reads all the features into memory. For a large file, loop over the dataset instead. */
  toArray(): Promise<Feature[]>;
  /** Lets go of a stream that has not been read, and of any iterator left unfinished. A `for await` loop needs no closing. */
  close(): Promise<void>;
}

function isBox(box: Readonly<BBox>): boolean {
  const isNumber = (side: unknown): boolean => typeof side === "number" && !Number.isNaN(side);
  return Array.isArray(box) && box.length === 4 && box.every(isNumber) && box[1] <= box[3];
}

function isListOfNames(names: readonly string[]): boolean {
  return Array.isArray(names) && names.length > 0 && names.every((name) => typeof name === "string");
}

/** The options that say which columns make the geometry. */
const GEOMETRY_COLUMNS = ["geometry", "x", "y", "z", "m", "lineId", "ringId", "orderBy"] as const;

function checkKeyColumns(options: OpenDatasetOptions): void {
  const { keyColumns } = options;
  if (keyColumns === undefined) return;
  if (!isListOfNames(keyColumns)) throw badArgument("keyColumns", "an array of one or more names", keyColumns);
  const clash = GEOMETRY_COLUMNS.find((name) => options[name] !== undefined);
  if (clash) throw new GeometryError("INVALID_ARGUMENT", `keyColumns reads no geometry, so it cannot go with ${clash}`);
}

function checkOpenOptions(given: OpenDatasetOptions | undefined): OpenDatasetOptions {
  const options = checkOptions(given);
  for (const name of ["encoding", "layer", ...GEOMETRY_COLUMNS] as const) {
    if (typeof (options[name] ?? "") !== "string") throw badArgument(name, "a string", options[name]);
  }
  checkKeyColumns(options);
  const { delimiter, decimal, angles, pairOrder, srid, bbox, onInvalid } = options;
  if (delimiter !== undefined && (typeof delimiter !== "string" || !/^[^"\r\n]$/.test(delimiter)))
    throw badArgument("delimiter", "one character, and not a quote or a line ending", delimiter);
  if (decimal !== undefined) checkOneOf(decimal, "decimal", ["point", "comma"]);
  if (angles !== undefined) checkOneOf(angles, "angles", ANGLE_STYLES);
  if (pairOrder !== undefined) checkOneOf(pairOrder, "pairOrder", PAIR_ORDERS);
  if (srid !== undefined) checkSRID(srid);
  if (bbox !== undefined && !isBox(bbox)) throw badArgument("bbox", "[west, south, east, north]", bbox);
  if (onInvalid !== undefined) checkFunction(onInvalid, "onInvalid");
  return options;
}

function withAdvice(error: GeometryError, advice: string | undefined): GeometryError {
  if (advice === undefined) return error;
  return error instanceof ParseError
    ? new ParseError(error.code, `${error.reason} (${advice})`, error.format, error)
    : new GeometryError(error.code, `${error.message} (${advice})`);
}

/** The last step of opening, which closes the input if it fails. */
async function checkedCount(reading: Reading, { layer }: OpenDatasetOptions): Promise<number | undefined> {
  try {
    if (layer !== undefined && !reading.layers)
      throw new GeometryError("INVALID_ARGUMENT", `${reading.format.name} has no layers to choose from`);
    return reading.count ?? (await reading.findCount?.());
  } catch (error) {
    await reading.input.close();
    throw error;
  }
}

/**
 * Opens a dataset in any format, tables included. A file, a Blob or bytes can be looped over any number of times, and a
 * file is open only during a loop. A stream can be looped over once.
 *
 * @example
 * ```ts
 * const dataset = await openDataset(new Blob(["name,lon,lat\nWell,7.25,50.5\n"]));
 * const found = [];
 * for await (const { geometry, properties } of dataset) found.push(`${properties.name}: ${geometry}`);
 * found; // => ["Well: POINT (7.25 50.5)"]
 * ```
 */
export async function openDataset(source: DatasetSource, options?: OpenDatasetOptions): Promise<Dataset> {
  const { onInvalid, ...rest } = checkOpenOptions(options);
  const context = readContext(rest);
  const bytes = await sourceOf(source);
  const start = (): Promise<Reading> => startReading(bytes, { ...rest, ...context, nameOf: asProperty });
  const first = await start();
  const count = await checkedCount(first, rest);
  if (bytes.isRepeatable) await first.input.close();
  let unread = bytes.isRepeatable ? undefined : first;
  // What a reader makes of a stream that was cut off is neither data nor a fault.
  let isCutOff = false;
  const loops = new Set<AsyncGenerator<Feature>>();

  async function* features(onEnd: () => void): AsyncGenerator<Feature> {
    const reading = bytes.isRepeatable ? await start() : unread;
    unread = undefined;
    if (!reading) throw new GeometryError("INVALID_ARGUMENT", "a stream can be read only once, and not after closing");
    try {
      for await (const rows of reading.batches) {
        if (isCutOff) return;
        for (const row of rows) {
          if ("feature" in row) yield row.feature;
          else if (onInvalid && !row.isFinal) onInvalid(row.error);
          else throw withAdvice(row.error, row.advice);
        }
      }
    } catch (error) {
      if (!isCutOff) throw error;
    } finally {
      onEnd();
      await reading.input.close();
    }
  }

  function startLoop(): AsyncGenerator<Feature> {
    const loop: AsyncGenerator<Feature> = features(() => loops.delete(loop));
    loops.add(loop);
    return loop;
  }

  const { format, layers, layer, fields, srid, definition, extent } = first;
  return {
    format: format.name,
    layers,
    layer,
    fields,
    srid,
    definition,
    extent,
    count,
    [Symbol.asyncIterator]: startLoop,
    async toArray() {
      const all: Feature[] = [];
      for await (const feature of startLoop()) all.push(feature);
      return all;
    },
    async close() {
      isCutOff = !bytes.isRepeatable;
      if (loops.size > 0) bytes.interrupt?.();
      for (const loop of loops) await loop.return(undefined);
      const reading = unread;
      unread = undefined;
      await reading?.input.close();
    },
  };
}
