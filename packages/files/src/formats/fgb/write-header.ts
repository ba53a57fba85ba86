import { hasM, hasZ, TYPES_BY_CODE } from "@planimeter/core/internal";
import type { LossReporter } from "@planimeter/io/internal";
import { Builder } from "flatbuffers";
import type { Column } from "../../schema/column.js";
import type { FieldType } from "../../schema/field.js";
import { wktOf } from "../../schema/system.js";
import type { Staged } from "../staging/staged.js";
import {
  ANY,
  COLUMN,
  COLUMN_TYPES,
  type ColumnType,
  DATE_METADATA,
  HEADER,
  SYSTEM,
  USUAL_NODE_SIZE,
} from "./layout.js";

const TYPES: Readonly<Record<FieldType, ColumnType>> = {
  boolean: "bool",
  integer: "int",
  integer64: "long",
  real: "double",
  text: "string",
  date: "datetime",
  datetime: "datetime",
  json: "json",
  binary: "binary",
};

function offsetVector(builder: Builder, offsets: number[]): number {
  builder.startVector(4, offsets.length, 4);
  for (const offset of offsets.toReversed()) builder.addOffset(offset);
  return builder.endVector();
}

function addColumn(builder: Builder, { name, type, width = 0 }: Column): number {
  const [nameAt, metadata] = [builder.createString(name), type === "date" ? builder.createString(DATE_METADATA) : 0];
  builder.startObject(COLUMN.metadata + 1);
  builder.addFieldOffset(COLUMN.name, nameAt, 0);
  builder.addFieldInt8(COLUMN.type, COLUMN_TYPES.indexOf(TYPES[type]), 0);
  // The width of a number means nothing without its count of decimals, which is not known.
  if (type === "text") builder.addFieldInt32(COLUMN.width, width, 0);
  builder.addFieldOffset(COLUMN.metadata, metadata, 0);
  return builder.endObject();
}

function addSystem(builder: Builder, srid: number, { name, wkt }: { name?: string; wkt?: string }): number {
  if (srid <= 0 && wkt === undefined) return 0;
  const [organization, nameAt, wktAt] = [srid ? "EPSG" : undefined, name, wkt].map((text) =>
    builder.createString(text),
  );
  builder.startObject(SYSTEM.wkt + 1);
  builder.addFieldOffset(SYSTEM.organization, organization, 0);
  builder.addFieldInt32(SYSTEM.code, srid, 0);
  builder.addFieldOffset(SYSTEM.name, nameAt, 0);
  builder.addFieldOffset(SYSTEM.wkt, wktAt, 0);
  return builder.endObject();
}

function addEnvelope(builder: Builder, { extent }: Staged): number {
  if (!extent) return 0;
  builder.startVector(8, extent.length, 8);
  for (const side of extent.toReversed()) builder.addFloat64(side);
  return builder.endVector();
}

/** With its length before it. It promises an index if there is an extent. */
export async function headerOf(staged: Staged, onLoss: LossReporter): Promise<Uint8Array> {
  const { geometryTypes, layout, extent } = staged;
  const builder = new Builder();
  const offsets = [
    [HEADER.name, builder.createString(staged.layer)],
    [HEADER.envelope, addEnvelope(builder, staged)],
    [
      HEADER.columns,
      offsetVector(
        builder,
        staged.columns.map((column) => addColumn(builder, column)),
      ),
    ],
    [HEADER.system, addSystem(builder, staged.srid, await wktOf(staged, onLoss))],
  ];
  builder.startObject(HEADER.system + 1);
  builder.addFieldInt64(HEADER.count, BigInt(staged.count), 0n);
  for (const [slot, offset] of offsets) builder.addFieldOffset(slot, offset, 0);
  builder.addFieldInt16(HEADER.nodeSize, extent ? USUAL_NODE_SIZE : 0, USUAL_NODE_SIZE);
  builder.addFieldInt8(
    HEADER.geometryType,
    geometryTypes.size === 1 ? TYPES_BY_CODE.indexOf([...geometryTypes][0] as never) : ANY,
    ANY,
  );
  builder.addFieldInt8(HEADER.hasZ, Number(hasZ(layout)), 0);
  builder.addFieldInt8(HEADER.hasM, Number(hasM(layout)), 0);
  builder.finishSizePrefixed(builder.endObject());
  return builder.asUint8Array();
}
