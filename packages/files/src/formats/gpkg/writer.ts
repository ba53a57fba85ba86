import { GeometryError } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { Column } from "../../schema/column.js";
import type { Writer } from "../format.js";
import type { Cursor } from "../staging/cursor.js";
import { type Staged, stagedEncoder } from "../staging/staged.js";
import { blobHeaders } from "./blob-header.js";
import { IdSurvey, type Keyed } from "./ids.js";
import { declareIndex, declareLayer, declareSystem, geometryTypeOf } from "./metadata.js";
import { type Names, namesFor } from "./names.js";
import { RTree } from "./rtree.js";
import { Database, quoted } from "./sqlite/database.js";
import { type PageFile, type ScratchFile, scratchFile } from "./sqlite/files.js";
import { insertRows } from "./sqlite/insert.js";
import type { Statement } from "./sqlite/statement.js";
import { sqlTypeOf, withMilliseconds } from "./types.js";

/** The id spells "GPKG", and the version is 1.2. A file that fails is thrown away, so it needs no journal. */
const SETTINGS = ["journal_mode = OFF", "application_id = 0x47504b47", "user_version = 10200"];
/** SQLite would apply those of the old file to the new one, and so damage it. */
const SIDE_ENDINGS = ["-wal", "-shm", "-journal"];
/** Large pages are quicker to write, but every table takes one, which would swell a file of few features. */
const [SMALL_PAGE, LARGE_PAGE, MANY_FEATURES] = [1 << 12, 1 << 15, 20_000];
const CHUNK_BYTES = 1 << 18;

function fault(message: string): GeometryError {
  return new GeometryError("NOT_REPRESENTABLE", `GeoPackage cannot hold this: ${message}`);
}

function bindValues(
  statement: Statement,
  first: number,
  record: Cursor,
  columns: readonly Column[],
  onLoss: LossReporter,
): void {
  for (let i = 0; i < columns.length; i++) {
    const { type } = columns[i];
    const value = record.raw(i);
    if (Number.isNaN(value)) onLoss("GeoPackage has no place for NaN in properties, so it becomes null");
    if (value === null || typeof value !== "object") statement.bind(first + i, value);
    else if (type === "datetime") statement.bind(first + i, withMilliseconds(record.value(i) as string));
    else if (type === "binary") statement.bindBlob(first + i, value);
    else statement.bindText(first + i, value);
  }
}

function createTable(database: Database, names: Names, staged: Staged, hasGeometry: boolean): number {
  const columns = [
    `${quoted(names.key)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL`,
    ...staged.columns.map((column, i) => `${quoted(names.fields[i])} ${sqlTypeOf(column)}`),
  ];
  if (hasGeometry) columns.splice(1, 0, `${quoted(names.geometry)} ${geometryTypeOf(staged)}`);
  database.run(`CREATE TABLE ${quoted(names.table)} (${columns})`);
  return columns.length;
}

/** With no srs_id, there is no column of geometries, and no index. */
function writeFeatures(
  database: Database,
  names: Names,
  staged: Keyed,
  srsId: number | undefined,
  onLoss: LossReporter,
): void {
  const { columns, count, hasKeys } = staged;
  const index = srsId === undefined ? undefined : new RTree(count);
  const width = createTable(database, names, staged, index !== undefined);
  const [record, headerOf] = [staged.cursor(), blobHeaders(srsId ?? 0)];
  insertRows(database, { table: names.table, width, count }, (statement, first, row) => {
    record.next();
    const key = hasKeys ? (record.id as number | bigint) : row + 1;
    statement.bind(first, key);
    if (record.wkb.length > 0) statement.bindBlob(first + 1, headerOf(record), record.wkb);
    else if (index) statement.bind(first + 1, null);
    if (record.hasBox) index?.add(key, record.box);
    bindValues(statement, first + width - columns.length, record, columns, onLoss);
  });
  index?.write(database, names);
  if (index) declareIndex(database, names);
}

async function build(main: PageFile, staged: Keyed, onLoss: LossReporter): Promise<void> {
  const names = namesFor(staged, onLoss);
  const database = await Database.open({ main, fault });
  try {
    database.run(`PRAGMA page_size = ${staged.count < MANY_FEATURES ? SMALL_PAGE : LARGE_PAGE}`);
    for (const setting of SETTINGS) database.run(`PRAGMA ${setting}`);
    database.run("BEGIN");
    const declared = await declareSystem(database, staged, onLoss);
    const isPlainTable = staged.count > 0 && staged.geometryTypes.size === 0 && declared < 0;
    const srsId = isPlainTable ? undefined : declared;
    declareLayer(database, names, staged, srsId);
    writeFeatures(database, names, staged, srsId, onLoss);
    database.run("COMMIT");
  } finally {
    database.close();
  }
}

export const write: Writer = (options) => {
  const ids = new IdSurvey();
  let file: ScratchFile | undefined;
  return stagedEncoder(options, {
    onStaged: (feature) => ids.add(feature),
    async *finish(staged, sides) {
      file = scratchFile();
      await build(file, ids.settle(staged, options.onLoss), options.onLoss);
      for (const ending of SIDE_ENDINGS) sides?.removeWithEnding(ending);
      const room = new Uint8Array(CHUNK_BYTES);
      for (let at = 0; at < file.size; at += CHUNK_BYTES) yield file.read(at, CHUNK_BYTES, room);
    },
    close() {
      file?.close();
      file = undefined;
    },
  });
};
