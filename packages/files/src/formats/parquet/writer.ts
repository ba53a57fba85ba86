// GeoParquet 1.1, with WKB and a box for each row. Every reader of GeoParquet knows that form.
import type { LossReporter } from "@planimeter/io/internal";
import type { ColumnMetaData, RowGroup, SchemaElement } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writeMetadata } from "hyparquet-writer/src/metadata.js";
import type { FieldType } from "../../schema/field.js";
import { projJSONOf } from "../columnar/crs.js";
import { SIDES, writeGeoMetadata } from "../columnar/geo-metadata.js";
import { nameBeside } from "../columnar/names.js";
import { type StoredColumn, storedColumns } from "../columnar/stored-columns.js";
import { type StoredGroup, storedGroups } from "../columnar/stored-groups.js";
import type { Writer } from "../format.js";
import { type Staged, stagedEncoder } from "../staging/staged.js";
import { type NewChunk, propertyChunk, shapeChunk, sideChunk, writeChunk } from "./write-pages.js";

const MAGIC = "PAR1";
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

/** One for each leaf of the schema. */
function* chunksOf(group: StoredGroup, columns: readonly StoredColumn[]): Generator<NewChunk> {
  for (const [i, { type }] of columns.entries()) yield propertyChunk(type, group.values[i]);
  yield shapeChunk(group);
  for (const side of SIDES.keys()) yield sideChunk(group, side);
}

function rowGroupOf(chunks: ColumnMetaData[], length: number): RowGroup {
  return {
    columns: chunks.map((meta_data) => ({ meta_data, file_offset: 0n })),
    total_byte_size: chunks.reduce((sum, chunk) => sum + chunk.total_uncompressed_size, 0n),
    num_rows: BigInt(length),
  };
}

async function* fileOf(staged: Staged, onLoss: LossReporter): AsyncGenerator<Uint8Array> {
  const columns = storedColumns(staged, onLoss);
  const [geometry, box] = [nameBeside("geometry", columns), nameBeside("bbox", columns)];
  const [schema, covering] = [schemaOf(columns, geometry, box), SIDES.map((side) => [box, side])];
  const geo = writeGeoMetadata(geometry, { crs: await projJSONOf(staged, onLoss), covering }, staged);
  const paths = [...columns.map(({ name }) => [name]), [geometry], ...covering];
  const types = schema.flatMap(({ type }) => type ?? []);
  const [output, magic, groups] = [new ByteWriter(), new TextEncoder().encode(MAGIC), [] as RowGroup[]];
  output.appendBytes(magic);
  for (const group of storedGroups(staged, columns)) {
    const written = Array.from(chunksOf(group, columns), (chunk, i) => ({
      ...writeChunk(output, chunk),
      type: types[i],
      path_in_schema: paths[i],
    }));
    groups.push(rowGroupOf(written, group.length));
    yield output.getBytes().slice();
    output.index = 0;
  }
  const about = { version: 1, created_by: "planimeter", key_value_metadata: [{ key: "geo", value: geo }] };
  writeMetadata(output, { ...about, schema, row_groups: groups, num_rows: BigInt(staged.count), metadata_length: 0 });
  output.appendBytes(magic);
  yield output.getBytes();
}

export const write: Writer = (options) =>
  stagedEncoder(options, { hasIdsAsProperty: true, finish: (staged) => fileOf(staged, options.onLoss) });
