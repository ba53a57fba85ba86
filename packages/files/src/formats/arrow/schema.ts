import { checkCount, malformed, unsupported } from "../columnar/faults.js";
import type { FlatTable } from "./flat-table.js";
import { FIELD, KINDS, type Kind, SCHEMA } from "./protocol.js";

const DEEPEST = 100;

export interface ArrowField {
  name: string;
  kind: Kind;
  /** The details of its kind, such as a width or a unit. */
  type: FlatTable;
  children: ArrowField[];
  metadata: ReadonlyMap<string, string>;
  /** Where it holds indices, and its kind is that of the values which they stand for. */
  dictionary?: { id: number; indices: FlatTable | undefined };
}

export interface ArrowSchema {
  fields: ArrowField[];
  metadata: ReadonlyMap<string, string>;
}

function metadataOf(table: FlatTable, slot: number): Map<string, string> {
  return new Map(table.tables(slot).map((entry) => [entry.text(0), entry.text(1)]));
}

function childCountOf(kind: Kind): number | undefined {
  if (kind === "Struct" || kind === "Union") return undefined;
  return kind === "RunEndEncoded" ? 2 : Number(kind === "Map" || kind.includes("List"));
}

export function schemaOf(schema: FlatTable): ArrowSchema {
  if (schema.int(SCHEMA.endianness, 2) !== 0) throw unsupported("a big-endian file");
  // Fields could share their children, and so be far more than the bytes that describe them.
  let count = 0;
  function fieldOf(field: FlatTable, depth: number): ArrowField {
    checkCount(++count, schema.view.byteLength, "a count of fields");
    checkCount(depth, DEEPEST, "a depth");
    const code = field.int(FIELD.kind, 1);
    const kind = KINDS[code - 1];
    if (kind === undefined) throw unsupported(`the type with code ${code}`);
    const children = field.tables(FIELD.children).map((child) => fieldOf(child, depth + 1));
    if (children.length !== (childCountOf(kind) ?? children.length))
      throw malformed(`a ${kind} has ${children.length} children`);
    const encoding = field.table(FIELD.dictionary);
    return {
      name: field.text(FIELD.name),
      kind,
      type: field.required(FIELD.type, "a field's type"),
      children,
      metadata: metadataOf(field, FIELD.metadata),
      dictionary: encoding && { id: encoding.int(0, 8), indices: encoding.table(1) },
    };
  }
  return {
    fields: schema.tables(SCHEMA.fields).map((field) => fieldOf(field, 0)),
    metadata: metadataOf(schema, SCHEMA.metadata),
  };
}

export function dictionaryField(fields: readonly ArrowField[], id: number): ArrowField | undefined {
  for (const field of fields) {
    const found = field.dictionary?.id === id ? field : dictionaryField(field.children, id);
    if (found) return found;
  }
  return undefined;
}
