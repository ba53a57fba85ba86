// GeoArrow: native where the geometries have one type and layout, and WKB where they differ.
import type { LossReporter } from "@planimeter/io/internal";
import type { FieldType } from "../../schema/field.js";
import { crsOf } from "../columnar/crs.js";
import { type GeometryColumn, writeGeoMetadata } from "../columnar/geo-metadata.js";
import { nameBeside } from "../columnar/names.js";
import type { NativeEncoding } from "../columnar/shapes.js";
import { type StoredColumn, storedColumns } from "../columnar/stored-columns.js";
import { storedGroups } from "../columnar/stored-groups.js";
import type { Writer } from "../format.js";
import { type Staged, stagedEncoder } from "../staging/staged.js";
import { Body } from "./body.js";
import { endOfStream, footer, int, type Members, type NewField, schemaMessage, schemaTable } from "./headers.js";
import { addNative, DOUBLE, nativeField } from "./native-writer.js";
import { EXTENSION_METADATA, EXTENSION_NAME, MAGIC } from "./protocol.js";

const TYPES: Readonly<Record<FieldType, Omit<NewField, "name">>> = {
  boolean: { kind: "Bool" },
  integer: { kind: "Int", type: [int(4, 32), int(1, 1)] },
  integer64: { kind: "Int", type: [int(4, 64), int(1, 1)] },
  real: DOUBLE,
  text: { kind: "Utf8" },
  date: { kind: "Date", type: [int(2, 0)] },
  datetime: { kind: "Timestamp" },
  json: { kind: "Utf8", metadata: { [EXTENSION_NAME]: "arrow.json", [EXTENSION_METADATA]: "" } },
  binary: { kind: "Binary" },
};

function fieldOf({ name, type, clock }: StoredColumn): NewField {
  if (type !== "datetime" || !clock) return { name, ...TYPES[type] };
  return { name, ...TYPES[type], type: [int(2, clock.digits / 3), clock.isUTC ? "UTC" : undefined] };
}

function nativeEncodingOf({ geometryTypes, layouts }: Staged): NativeEncoding | undefined {
  if (geometryTypes.size !== 1 || layouts.size !== 1 || geometryTypes.has("GeometryCollection")) return undefined;
  return [...geometryTypes][0].toLowerCase() as NativeEncoding;
}

/** It has GeoParquet's metadata too, which is where GeoPandas looks. */
function schemaOf(staged: Staged, columns: readonly StoredColumn[], geometry: GeometryColumn): Members {
  const [name, { native, crs }] = [nameBeside("geometry", columns), geometry];
  const field = native ? nativeField(name, native, staged.layout) : fieldOf({ name, type: "binary" });
  const system = crs === null ? {} : { crs, crs_type: typeof crs === "object" ? "projjson" : undefined };
  const metadata = { [EXTENSION_NAME]: `geoarrow.${native ?? "wkb"}`, [EXTENSION_METADATA]: JSON.stringify(system) };
  return schemaTable([...columns.map(fieldOf), { ...field, metadata }], {
    geo: writeGeoMetadata(name, geometry, staged),
  });
}

function* batchesOf(
  staged: Staged,
  columns: readonly StoredColumn[],
  native: NativeEncoding | undefined,
): Generator<Body> {
  for (const group of storedGroups(staged, columns)) {
    const { shapes, hasShape, values } = group;
    const body = new Body();
    for (const [i, { type }] of columns.entries()) body.addValues(type, values[i]);
    if (native) addNative(body, group, native, staged.layout);
    else body.add(hasShape, [shapes.offsets.slice(), shapes.bytes.slice()]);
    yield body;
  }
}

/** A file is a stream between two magic numbers, with a footer that lists its batches. */
async function* bytesOf(staged: Staged, isFile: boolean, onLoss: LossReporter): AsyncGenerator<Uint8Array> {
  const [columns, native] = [storedColumns(staged, onLoss), nativeEncodingOf(staged)];
  const schema = schemaOf(staged, columns, { native, crs: await crsOf(staged, onLoss) });
  const start = [new TextEncoder().encode(isFile ? `${MAGIC}\0\0` : ""), schemaMessage(schema)];
  yield* start;
  const blocks: number[][] = [];
  let offset = start[0].length + start[1].length;
  for (const body of batchesOf(staged, columns, native)) {
    const header = body.header();
    blocks.push([offset, header.length, body.length]);
    offset += header.length + body.length;
    yield* [header, ...body.chunks];
  }
  yield endOfStream();
  if (!isFile) return;
  const listing = footer(schema, blocks);
  yield* [listing, new Uint8Array(Int32Array.of(listing.length).buffer), new TextEncoder().encode(MAGIC)];
}

export function writer(form: "file" | "stream"): Writer {
  return (options) =>
    stagedEncoder(options, {
      hasIdsAsProperty: true,
      finish: (staged) => bytesOf(staged, form === "file", options.onLoss),
    });
}
