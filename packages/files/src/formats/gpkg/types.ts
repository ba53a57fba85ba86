// Between the types of fields and those of SQL columns.
import type { Value } from "../../schema/cell.js";
import type { Column } from "../../schema/column.js";
import { type Field, type FieldType, jsonValue } from "../../schema/field.js";

export const JSON_MIME_TYPE = "application/json";

const SQL_TYPES: Readonly<Record<FieldType, string>> = {
  boolean: "BOOLEAN",
  integer: "MEDIUMINT",
  integer64: "INTEGER",
  real: "REAL",
  text: "TEXT",
  date: "DATE",
  datetime: "DATETIME",
  json: "TEXT",
  binary: "BLOB",
};

/** The standard's types, and then whatever else SQLite lets a table say. The first that matches decides. */
const FIELD_TYPES: readonly [RegExp, FieldType][] = [
  [/^BOOL/i, "boolean"],
  [/^(?:TINY|SMALL|MEDIUM)INT/i, "integer"],
  [/^DATETIME|^TIMESTAMP/i, "datetime"],
  [/^DATE/i, "date"],
  [/POINT|BLOB/i, "binary"],
  [/INT/i, "integer64"],
  [/TEXT|CHAR|CLOB/i, "text"],
  [/REAL|FLOA|DOUB|NUM|DEC/i, "real"],
];

export function sqlTypeOf({ type, width }: Column): string {
  return type === "text" && width ? `TEXT(${width})` : SQL_TYPES[type];
}

/** A column that a view works out has no type. */
export function fieldOf(name: string, sqlType: string): Field {
  const type = FIELD_TYPES.find(([pattern]) => pattern.test(sqlType))?.[1];
  const width = type === "text" ? Number(/\(\s*(\d+)/.exec(sqlType)?.[1]) : 0;
  return { name, ...(type && { type }), ...(width > 0 && { width }) };
}

/** SQLite lets any value into any column. One that is not of the column's type is given as it is. */
export function propertyOf(type: FieldType | undefined, value: Value): unknown {
  if (type === "boolean") return value === 0 || value === 1 ? value === 1 : value;
  if (typeof value !== "string") return value;
  if (type === "datetime") return value.replace(/^(\d{4}-\d\d-\d\d) (?=\d)/, "$1T").replace(/\.000(?!\d)/, "");
  return type === "json" ? jsonValue(value) : value;
}

/** The standard asks for seconds and milliseconds. Finer digits and the time zone stay, since they are data. */
export function withMilliseconds(datetime: string): string {
  return datetime.replace(
    /(T\d\d:\d\d)(:\d\d)?\.?(\d*)/,
    (_, time, seconds = ":00", fraction) => `${time}${seconds}.${fraction.padEnd(3, "0")}`,
  );
}
