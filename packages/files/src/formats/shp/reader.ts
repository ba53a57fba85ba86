import { type BBox, GeometryError } from "@planimeter/core";
import { ParseError } from "@planimeter/io";
import { ChunkDecoder } from "@planimeter/io/internal";
import type { ReaderOptions } from "../../common/options.js";
import type { RandomAccess } from "../../input/random-access.js";
import type { System } from "../../schema/origin.js";
import { systemDefinedBy } from "../../schema/system.js";
import type { Contents, Reader, Row } from "../format.js";
import { readLayer } from "../layers.js";
import { Table } from "./dbf/table.js";
import { damage } from "./faults.js";
import { type Header, readHeader } from "./header.js";
import { layersOf, type Parts } from "./layers.js";
import { NULL_SHAPE } from "./layout.js";
import { ShapeReader } from "./read-shape.js";
import { Records } from "./records.js";

/** Of shapes and attributes together. Small batches die young, which is cheapest for the garbage collector. */
const BATCH_BYTES = 1 << 16;
/** Far more than any .prj or .cpg file has. */
const LONGEST_TEXT = 1 << 16;

export const read: Reader = async (input, options) => {
  const layers = await layersOf(input);
  return readLayer([...layers.keys()], options, (name) => contentsOf(layers.get(name) as Parts, options));
};

async function textOf(file: RandomAccess | undefined): Promise<string> {
  const bytes = (await file?.read(0, LONGEST_TEXT)) ?? new Uint8Array(0);
  const text = new ChunkDecoder(bytes).decode(bytes, true) ?? new TextDecoder().decode(bytes);
  return text.replace(/[\0\x1a]/g, "").trim();
}

async function systemOf(parts: Parts, { srid, onLoss }: ReaderOptions): Promise<System & { srid: number }> {
  if (srid !== undefined) return { srid };
  const file = await parts("prj");
  const text = await textOf(file);
  if (text !== "") return systemDefinedBy(text, onLoss);
  onLoss(`${file ? "the .prj file is empty" : "there is no .prj file"}, so the coordinate system is unknown`);
  return { srid: 0 };
}

function extentOf({ type, extent }: Header, { isDone }: Records): BBox | undefined {
  const isStated = extent.every(Number.isFinite) && extent[0] <= extent[2] && extent.some((side) => side !== 0);
  return isStated && !isDone && type.code !== NULL_SHAPE ? extent : undefined;
}

function mismatch(table: Table, shapes: number | string): ParseError {
  return damage(
    "dbf",
    4,
    `the .dbf file has ${table.count} rows for ${shapes} shapes, so they may not belong together`,
  );
}

async function contentsOf(parts: Parts, options: ReaderOptions): Promise<Contents> {
  const [shp, shx, dbf] = [await parts("shp"), await parts("shx"), await parts("dbf")];
  if (!shp) throw new GeometryError("UNKNOWN_FORMAT", "this is part of a shapefile, but its .shp file is missing");
  const header = await readHeader(shp, "shp");
  const records = await Records.open(shp, header, shx);
  const table = dbf && (await Table.open(dbf, await textOf(await parts("cpg")), options));
  if (table && records.count !== undefined && table.count !== records.count) throw mismatch(table, records.count);
  if (!shx) options.onLoss("there is no .shx file, so the shapes are read in the order in which they are stored");
  if (!dbf) options.onLoss("there is no .dbf file, so the features have no properties");
  const system = await systemOf(parts, options);
  return {
    ...system,
    fields: table?.fields ?? [],
    extent: extentOf(header, records),
    ...(table ? { findCount: () => table.countKept() } : { count: records.count }),
    batches: batchesOf(records, table, new ShapeReader(header.type, system.srid, options)),
  };
}

/** Undefined for a feature that was deleted, or is not wanted. */
function rowAt(
  { window, offset, length, number }: Records,
  table: Table | undefined,
  shapes: ShapeReader,
): Row | undefined {
  if (table?.isDeleted(number - 1)) return undefined;
  try {
    const geometry = shapes.read(window.view, offset - window.start, length);
    return geometry === undefined ? undefined : { feature: { geometry, properties: table?.row(number - 1) ?? {} } };
  } catch (error) {
    if (error instanceof ParseError) return { error };
    if (!(error instanceof GeometryError)) throw error;
    return { error: new ParseError(error.code, `record ${number}: ${error.message}`, "shp", { offset }) };
  }
}

async function* batchesOf(records: Records, table: Table | undefined, shapes: ShapeReader): AsyncGenerator<Row[]> {
  let [rows, size]: [Row[], number] = [[], 0];
  try {
    while (!records.isDone) {
      if (records.number === table?.count) throw mismatch(table, "more");
      const loading = table?.reach(records.number) ?? records.step();
      if (loading) await loading;
      const row = loading ? undefined : rowAt(records, table, shapes);
      if (!row) continue;
      rows.push(row);
      size += records.length + (table?.rowLength ?? 0);
      if (size < BATCH_BYTES) continue;
      yield rows;
      [rows, size] = [[], 0];
    }
    if (table && table.count !== records.number) throw mismatch(table, records.number);
    // In a zip, this is what has the checksums tested.
    for (const file of [records.window.file, table?.file]) await file?.read(file.size - 1, 1);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    rows.push({ error, isFinal: true });
  }
  yield rows;
}
