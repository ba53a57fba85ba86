// The numbers of Arrow's IPC format. A table's members are listed by their slots.

export const MAGIC = "ARROW1";
/** Comes before the length of each message's header. */
export const CONTINUATION = 0xffffffff;
export const VERSIONS = { v4: 3, v5: 4 };
export const HEADERS = { schema: 1, dictionary: 2, batch: 3 };
/** In bytes: a node's length and nulls, a buffer's offset and length, and a message's place in a file. */
export const STRUCTS = { node: 16, buffer: 16, block: 24 };

export const MESSAGE = { version: 0, headerType: 1, header: 2, bodyLength: 3 };
export const SCHEMA = { endianness: 0, fields: 1, metadata: 2 };
export const FIELD = { name: 0, nullable: 1, kind: 2, type: 3, dictionary: 4, children: 5, metadata: 6 };
export const BATCH = { length: 0, nodes: 1, buffers: 2, compression: 3, variadicCounts: 4 };
export const DICTIONARY = { id: 0, batch: 1, isDelta: 2 };
export const FOOTER = { version: 0, schema: 1, dictionaries: 2, batches: 3 };

/** In the order of their codes, from 1. */
export const KINDS = [
  "Null",
  "Int",
  "Float",
  "Binary",
  "Utf8",
  "Bool",
  "Decimal",
  "Date",
  "Time",
  "Timestamp",
  "Interval",
  "List",
  "Struct",
  "Union",
  "FixedSizeBinary",
  "FixedSizeList",
  "Map",
  "Duration",
  "LargeBinary",
  "LargeUtf8",
  "LargeList",
  "RunEndEncoded",
  "BinaryView",
  "Utf8View",
  "ListView",
  "LargeListView",
] as const;
export type Kind = (typeof KINDS)[number];

export const EXTENSION_NAME = "ARROW:extension:name";
export const EXTENSION_METADATA = "ARROW:extension:metadata";
