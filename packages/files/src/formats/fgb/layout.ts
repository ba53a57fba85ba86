// The layout of FlatGeobuf 3: a signature, a header, an optional index, and the features. The header and each feature
// are a FlatBuffer after its length. All numbers are little-endian.
import type { ErrorCode } from "@planimeter/core";
import { ParseError } from "@planimeter/io";

/** "fgb", the major version, "fgb" and the patch version. */
export const SIGNATURE = [0x66, 0x67, 0x62, 3, 0x66, 0x67, 0x62, 0];
export const LENGTH_BYTES = 4;

// The slots of each kind of table. Those that are neither read nor written are left out.
export const HEADER = {
  name: 0,
  envelope: 1,
  geometryType: 2,
  hasZ: 3,
  hasM: 4,
  hasT: 5,
  hasTM: 6,
  columns: 7,
  count: 8,
  nodeSize: 9,
  system: 10,
};
export const COLUMN = { name: 0, type: 1, width: 4, metadata: 10 };
export const SYSTEM = { organization: 0, code: 1, name: 2, wkt: 4 };
export const FEATURE = { geometry: 0, properties: 1, columns: 2 };
export const GEOMETRY = { ends: 0, xy: 1, z: 2, m: 3, type: 6, parts: 7 };

/** The types of geometry have WKB's codes. In the header, `ANY` leaves each feature to give its own. */
export const [ANY, POINT, LINE_STRING, POLYGON, MULTI_POINT, MULTI_LINE_STRING, MULTI_POLYGON, COLLECTION] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];

/** By their codes. */
export const COLUMN_TYPES = [
  "byte",
  "ubyte",
  "bool",
  "short",
  "ushort",
  "int",
  "uint",
  "long",
  "ulong",
  "float",
  "double",
  "string",
  "json",
  "datetime",
  "binary",
] as const;
export type ColumnType = (typeof COLUMN_TYPES)[number];
/** There is no type for a date alone, so this in a column's metadata tells one from a date and time. */
export const DATE_METADATA = '{"format":"date"}';

export const USUAL_NODE_SIZE = 16;
/** A box, and where its first child or its feature is. */
export const NODE_BYTES = 40;

export function fault(reason: string, offset: number, code: ErrorCode = "MALFORMED_INPUT"): ParseError {
  return new ParseError(code, reason, "fgb", { offset });
}

export function cutShort(size: number, expected: string): ParseError {
  return fault(`expected ${expected}, found the end of the file`, size, "UNEXPECTED_END");
}
