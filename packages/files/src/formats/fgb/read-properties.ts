// A feature's properties are a run of bytes: for each that is not null, the number of its column and then its value.
import { type Field, type FieldType, jsonValue, nullProperties, wholeValue } from "../../schema/field.js";
import { uniqueNames } from "../../schema/names.js";
import type { FlatBuffer } from "../flat-buffer.js";
import { COLUMN, COLUMN_TYPES, type ColumnType, DATE_METADATA, FEATURE } from "./layout.js";

interface Coding {
  type: FieldType;
  /** In bytes. A value with none has its length before it. */
  size?: number;
  read(buffer: FlatBuffer, start: number, end: number): unknown;
}

const readText: Coding["read"] = ({ bytes, readText }, start, end) => readText(bytes, start, end);

const CODINGS: Readonly<Record<ColumnType, Coding>> = {
  byte: { type: "integer", size: 1, read: ({ view }, at) => view.getInt8(at) },
  ubyte: { type: "integer", size: 1, read: ({ view }, at) => view.getUint8(at) },
  bool: { type: "boolean", size: 1, read: ({ view }, at) => view.getUint8(at) !== 0 },
  short: { type: "integer", size: 2, read: ({ view }, at) => view.getInt16(at, true) },
  ushort: { type: "integer", size: 2, read: ({ view }, at) => view.getUint16(at, true) },
  int: { type: "integer", size: 4, read: ({ view }, at) => view.getInt32(at, true) },
  uint: { type: "integer64", size: 4, read: ({ view }, at) => view.getUint32(at, true) },
  long: { type: "integer64", size: 8, read: ({ view }, at) => wholeValue(view.getBigInt64(at, true)) },
  ulong: { type: "integer64", size: 8, read: ({ view }, at) => wholeValue(view.getBigUint64(at, true)) },
  float: { type: "real", size: 4, read: ({ view }, at) => view.getFloat32(at, true) },
  double: { type: "real", size: 8, read: ({ view }, at) => view.getFloat64(at, true) },
  string: { type: "text", read: readText },
  json: { type: "json", read: (buffer, start, end) => jsonValue(readText(buffer, start, end) as string) },
  datetime: { type: "datetime", read: readText },
  binary: { type: "binary", read: ({ bytes }, start, end) => new Uint8Array(bytes.subarray(start, end)) },
};

export interface Columns {
  fields: Field[];
  codings: Coding[];
  blank: Record<string, unknown>;
}

function codingOf(buffer: FlatBuffer, column: number): Coding {
  const code = buffer.byte(column, COLUMN.type);
  if (code >= COLUMN_TYPES.length) throw buffer.fault(`expected a type of column, found code ${code}`, column);
  const coding = CODINGS[COLUMN_TYPES[code]];
  return coding.type === "datetime" && buffer.text(column, COLUMN.metadata) === DATE_METADATA
    ? { ...coding, type: "date" }
    : coding;
}

export function columnsOf(buffer: FlatBuffer, tables: number[]): Columns {
  const codings = tables.map((column) => codingOf(buffer, column));
  const fields = uniqueNames(tables.map((column) => buffer.text(column, COLUMN.name))).map((name, i): Field => {
    const [{ type }, width] = [codings[i], buffer.int(tables[i], COLUMN.width)];
    return width > 0 ? { name, type, width } : { name, type };
  });
  return { fields, codings, blank: nullProperties(fields) };
}

/** A feature may have columns of its own, in place of the header's. */
export function readProperties(buffer: FlatBuffer, feature: number, shared: Columns): Record<string, unknown> {
  const own = buffer.tables(feature, FEATURE.columns);
  const { fields, codings, blank } = own.length > 0 ? columnsOf(buffer, own) : shared;
  const properties = { ...blank };
  const { view } = buffer;
  let at = buffer.vector(feature, FEATURE.properties, 1);
  // Some writers pad the run with a byte, which is too little for the number of a column.
  for (const end = at + buffer.countOf(at); at + 2 <= end; ) {
    const column = view.getUint16(at, true);
    if (column >= fields.length)
      throw buffer.fault(`expected one of ${fields.length} columns, found number ${column}`, at);
    const { size, read } = codings[column];
    const start = at + (size ? 2 : 6);
    const next = start + (size ?? (start <= end ? view.getUint32(at + 2, true) : 0));
    if (next > end)
      throw buffer.fault(`the value of ${JSON.stringify(fields[column].name)} runs past the properties`, at);
    properties[fields[column].name] = read(buffer, start, next);
    at = next;
  }
  return properties;
}
