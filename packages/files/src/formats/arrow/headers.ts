// The FlatBuffers that a writer needs.
import { Builder } from "flatbuffers";
import { viewOf } from "../columnar/bytes.js";
import {
  BATCH,
  CONTINUATION,
  FIELD,
  FOOTER,
  HEADERS,
  KINDS,
  type Kind,
  MESSAGE,
  SCHEMA,
  VERSIONS,
} from "./protocol.js";

/** A member of a table: an integer of so many bytes, text, a table, a list of tables, or structs of 64-bit integers. */
export type Member =
  | { size: 1 | 2 | 4 | 8; value: number }
  | string
  | { table: Members }
  | { tables: Members[] }
  | { structs: number[][] };
/** By slot. */
export type Members = Record<number, Member | undefined>;

export interface NewField {
  name: string;
  kind: Kind;
  type?: Members;
  isRequired?: boolean;
  children?: NewField[];
  metadata?: Record<string, string>;
}

export function int(size: 1 | 2 | 4 | 8, value: number): Member {
  return { size, value };
}

/** A FlatBuffer is built from its end, so what a table points to comes first, and lists go backwards. */
function addPointed(builder: Builder, member: Member): number | undefined {
  if (typeof member === "string") return builder.createString(member);
  if ("size" in member) return undefined;
  if ("table" in member) return addTable(builder, member.table);
  if ("tables" in member) {
    const tables = member.tables.map((table) => addTable(builder, table));
    builder.startVector(4, tables.length, 4);
    for (const table of tables.reverse()) builder.addOffset(table);
  } else {
    builder.startVector(8 * (member.structs[0]?.length ?? 0), member.structs.length, 8);
    for (const value of member.structs.flat().reverse()) builder.addInt64(BigInt(value));
  }
  return builder.endVector();
}

function addTable(builder: Builder, members: Members): number {
  const entries = Object.entries(members).flatMap(([slot, member]) =>
    member === undefined ? [] : { slot: Number(slot), member, pointer: addPointed(builder, member) },
  );
  builder.startObject((entries.at(-1)?.slot ?? -1) + 1);
  for (const { slot, member, pointer } of entries) {
    if (typeof member === "string" || !("size" in member)) builder.addOffset(pointer as number);
    else if (member.size === 8) builder.addInt64(BigInt(member.value));
    else builder[({ 1: "addInt8", 2: "addInt16", 4: "addInt32" } as const)[member.size]](member.value);
    builder.slot(slot);
  }
  return builder.endObject();
}

function encode(members: Members): Uint8Array {
  const builder = new Builder();
  builder.finish(addTable(builder, members));
  return builder.asUint8Array();
}

function metadataOf(metadata: Record<string, string> | undefined): Member | undefined {
  return metadata && { tables: Object.entries(metadata).map(([key, value]) => [key, value]) };
}

function fieldOf({ name, kind, type = {}, isRequired, children = [], metadata }: NewField): Members {
  return {
    [FIELD.name]: name,
    [FIELD.nullable]: int(1, Number(!isRequired)),
    [FIELD.kind]: int(1, KINDS.indexOf(kind) + 1),
    [FIELD.type]: { table: type },
    [FIELD.children]: { tables: children.map(fieldOf) },
    [FIELD.metadata]: metadataOf(metadata),
  };
}

export function schemaTable(fields: readonly NewField[], metadata: Record<string, string>): Members {
  return { [SCHEMA.fields]: { tables: fields.map(fieldOf) }, [SCHEMA.metadata]: metadataOf(metadata) };
}

/** Messages and buffers start at multiples of 8 bytes. */
export function padded(length: number): number {
  return 8 * Math.ceil(length / 8);
}

function framed(header: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(8 + padded(header.length));
  viewOf(bytes).setUint32(0, CONTINUATION);
  viewOf(bytes).setUint32(4, bytes.length - 8, true);
  bytes.set(header, 8);
  return bytes;
}

function message(type: number, table: Members, bodyLength: number): Uint8Array {
  return framed(
    encode({
      [MESSAGE.version]: int(2, VERSIONS.v5),
      [MESSAGE.headerType]: int(1, type),
      [MESSAGE.header]: { table },
      [MESSAGE.bodyLength]: int(8, bodyLength),
    }),
  );
}

export function schemaMessage(schema: Members): Uint8Array {
  return message(HEADERS.schema, schema, 0);
}

/** Each node is a length and a count of nulls, and each region an offset and a length. */
export function batchMessage(nodes: number[][], regions: number[][], bodyLength: number): Uint8Array {
  const batch = {
    [BATCH.length]: int(8, nodes[0][0]),
    [BATCH.nodes]: { structs: nodes },
    [BATCH.buffers]: { structs: regions },
  };
  return message(HEADERS.batch, batch, bodyLength);
}

export function endOfStream(): Uint8Array {
  return framed(new Uint8Array(0));
}

/** Each block is a batch's offset, and the lengths of its header and body. */
export function footer(schema: Members, blocks: number[][]): Uint8Array {
  return encode({
    [FOOTER.version]: int(2, VERSIONS.v5),
    [FOOTER.schema]: { table: schema },
    [FOOTER.dictionaries]: { structs: [] },
    [FOOTER.batches]: { structs: blocks },
  });
}
