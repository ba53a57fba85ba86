import { type Geometry, GeometryError } from "@planimeter/core";
import { type Feature, ParseError } from "@planimeter/io";
import type { Area, ReaderOptions } from "../../common/options.js";
import { nullProperties } from "../../schema/field.js";
import type { Contents, Reader, Row } from "../format.js";
import { readLayer } from "../layers.js";
import { shapeReader } from "../shapes.js";
import { type Layer, layerNames, layerOf, systemOf } from "./catalogue.js";
import { fault, openPackage } from "./open.js";
import { type Database, quoted } from "./sqlite/database.js";
import type { Statement } from "./sqlite/statement.js";
import { propertyOf } from "./types.js";

/** Small batches die young, which is cheapest for the garbage collector. */
const BATCH_BYTES = 1 << 16;
/** What a value counts for in a batch, unless it has a length. */
const VALUE_BYTES = 16;
/** The columns of the query. */
const [KEY, GEOMETRY, FIRST_FIELD] = [0, 1, 2];
/** Where QGIS saves how the layers are drawn. It is read only if it is asked for. */
const STYLES = "layer_styles";

export const read: Reader = async (input, options) => {
  const database = await openPackage(input, options);
  const names = layerNames(database).filter((name) => name !== STYLES || options.layer === STYLES);
  return readLayer(names, options, (name) => contentsOf(database, layerOf(database, name), options));
};

async function contentsOf(database: Database, layer: Layer, options: ReaderOptions): Promise<Contents> {
  const { name, geometry, fields, extent, isView } = layer;
  const isStated = geometry && options.srid === undefined;
  const system = isStated ? await systemOf(database, geometry.srsId, options.onLoss) : { srid: options.srid ?? 0 };
  const count = async (): Promise<number> => Number(database.select(1, `SELECT count(*) FROM ${quoted(name)}`)[0][0]);
  return {
    ...system,
    fields,
    extent,
    // To count a view is to work it all out.
    findCount: isView ? undefined : count,
    batches: batchesOf(database, layer, options.area, shapeReader(options, system.srid)),
  };
}

/** The rows in the order of their ids. With an area, the R-tree picks them, if there is one. */
function query(database: Database, { name, key, geometry, fields, isView }: Layer, area: Area | undefined): Statement {
  const columns = [key, geometry?.column, ...fields.map((field) => field.name)];
  const all = `SELECT ${columns.map((column) => (column === undefined ? "NULL" : quoted(column)))} FROM ${quoted(name)}`;
  if (key === undefined || isView) return database.prepare(all);
  const [index, order] = [`rtree_${name}_${geometry?.column}`, `ORDER BY ${quoted(key)}`];
  if (!area || !database.has(index)) return database.prepare(`${all} ${order}`);
  const search = `SELECT id FROM ${quoted(index)} WHERE maxx >= ? AND maxy >= ? AND minx <= ? AND miny <= ?`;
  const ids = area.boxes.map(() => search).join(" UNION ALL ");
  return database.prepare(`${all} WHERE ${quoted(key)} IN (${ids}) ${order}`, ...area.boxes.flat());
}

function* batchesOf(
  database: Database,
  layer: Layer,
  area: Area | undefined,
  readShape: (wkb: Uint8Array) => Geometry,
): Generator<Row[]> {
  const { fields } = layer;
  const blank = nullProperties(fields);
  let [rows, size]: [Row[], number] = [[], 0];

  function rowAt(statement: Statement): Row {
    const id = statement.value(KEY) as Feature["id"] | null;
    const properties = { ...blank };
    for (let i = 0; i < fields.length; i++) {
      const value = statement.value(FIRST_FIELD + i);
      size += typeof value === "string" || value instanceof Uint8Array ? value.length : VALUE_BYTES;
      properties[fields[i].name] = propertyOf(fields[i].type, value);
    }
    const blob = statement.borrow(GEOMETRY);
    size += VALUE_BYTES + (blob?.length ?? 0);
    try {
      const geometry = blob && readShape(blob);
      return { feature: id === null ? { geometry, properties } : { geometry, properties, id } };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const place = `byte ${error.offset} of ${id === null ? "a geometry" : `the geometry of feature ${id}`}`;
      return { error: fault(`${place}: ${error.reason}`, database.offset, error.code) };
    }
  }

  try {
    for (const statement = query(database, layer, area); statement.step(); ) {
      rows.push(rowAt(statement));
      if (size < BATCH_BYTES) continue;
      yield rows;
      [rows, size] = [[], 0];
    }
  } catch (error) {
    if (!(error instanceof GeometryError)) throw error;
    rows.push({ error, isFinal: true });
  }
  yield rows;
}
