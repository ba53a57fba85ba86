// GeoParquet 1.1, with WKB and a box for each row. Every reader of GeoParquet knows that form.
import type { BBox } from "@planimeter/core";
import type { LossReporter } from "@planimeter/io/internal";
import type { SchemaElement } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import type { FieldType } from "../../schema/field.js";
import { projJSONOf } from "../columnar/crs.js";
import { SIDES, writeGeoMetadata } from "../columnar/geo-metadata.js";
import { nameBeside } from "../columnar/names.js";
import { type StoredColumn, type StoredGroup, storedColumns, storedGroups } from "../columnar/stored-columns.js";
import type { Writer } from "../format.js";
import { type Staged, stagedEncoder, withIdAsProperty } from "../staged.js";

type ColumnData = Parameters<ParquetWriter["write"]>[0]["columnData"][0];

const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } } as const;
const TYPES: Readonly<Record<FieldType, Partial<SchemaElement>>> = {
  boolean: { type: "BOOLEAN" },
  integer: { type: "INT32" },
  integer64: { type: "INT64" },
  real: { type: "DOUBLE" },
  text: TEXT,
  date: { type: "INT32", converted_type: "DATE", logical_type: { type: "DATE" } },
  datetime: { type: "INT64" },
  json: { type: "BYTE_ARRAY", converted_type: "JSON", logical_type: { type: "JSON" } },
  binary: { type: "BYTE_ARRAY" },
};
/** Every geometry must have a box, and statistics pass over NaN. */
const EMPTY_BOX: BBox = [Number.NaN, Number.NaN, Number.NaN, Number.NaN];

function elementOf({ name, type, clock }: StoredColumn): SchemaElement {
  const element: SchemaElement = { name, repetition_type: "OPTIONAL", ...TYPES[type] };
  if (type !== "datetime" || !clock) return element;
  const unit = clock.digits === 9 ? "NANOS" : "MICROS";
  return { ...element, logical_type: { type: "TIMESTAMP", isAdjustedToUTC: clock.isUTC, unit } };
}

function schemaOf(columns: readonly StoredColumn[], geometry: string, box: string): SchemaElement[] {
  return [
    { name: "schema", num_children: columns.length + 2 },
    ...columns.map(elementOf),
    elementOf({ name: geometry, type: "binary" }),
    { name: box, repetition_type: "OPTIONAL", num_children: SIDES.length },
    ...SIDES.map((name): SchemaElement => ({ name, repetition_type: "REQUIRED", type: "DOUBLE" })),
  ];
}

/** A dictionary would take -0 for 0, and the order of bytes or of JSON is of no use to a query. */
function dataOf({ name, type }: StoredColumn, data: unknown[]): ColumnData {
  const encoding = type === "real" || type === "binary" ? "PLAIN" : undefined;
  return { name, data, encoding, statistics: type !== "binary" && type !== "json", offsetIndex: false };
}

function boxesOf({ shapes, boxes }: StoredGroup): unknown[] {
  return boxes.map((box = EMPTY_BOX, i) => shapes[i] && { xmin: box[0], ymin: box[1], xmax: box[2], ymax: box[3] });
}

function drain(output: ByteWriter): Uint8Array {
  const bytes = output.getBytes().slice();
  output.index = 0;
  return bytes;
}

async function* fileOf(staged: Staged, onLoss: LossReporter): AsyncGenerator<Uint8Array> {
  const columns = storedColumns(staged, onLoss);
  const [geometry, box] = [nameBeside("geometry", columns), nameBeside("bbox", columns)];
  const described = { crs: await projJSONOf(staged, onLoss), covering: SIDES.map((side) => [box, side]) };
  const kvMetadata = [{ key: "geo", value: writeGeoMetadata(geometry, described, staged) }];
  // JSON is text already, which the library would quote if it knew the column's type before the footer.
  const asText = columns.map((column): StoredColumn => (column.type === "json" ? { ...column, type: "text" } : column));
  const output = new ByteWriter();
  const writer = new ParquetWriter({ writer: output, schema: schemaOf(asText, geometry, box), kvMetadata });
  for (const group of storedGroups(staged, columns)) {
    const columnData = [
      ...columns.map((column, i) => dataOf(column, group.values[i])),
      dataOf({ name: geometry, type: "binary" }, group.shapes),
      dataOf({ name: box, type: "real" }, boxesOf(group)),
    ];
    await writer.write({ columnData, rowGroupSize: group.shapes.length });
    yield drain(output);
  }
  writer.schema = schemaOf(columns, geometry, box);
  await writer.finish();
  yield drain(output);
}

export const write: Writer = (options) =>
  stagedEncoder(options, { accept: withIdAsProperty, finish: (staged) => fileOf(staged, options.onLoss) });
