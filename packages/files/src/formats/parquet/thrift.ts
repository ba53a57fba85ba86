// hyparquet makes room for a Thrift list before it reads the items, so every structure is first walked here.
import type { Cursor } from "../columnar/bytes.js";
import { checkCount, malformed } from "../columnar/faults.js";

const TYPES = { true: 1, false: 2, byte: 3, i16: 4, i32: 5, i64: 6, double: 7, binary: 8, list: 9, struct: 12 };
/** Parquet's own structures are about ten deep. */
const DEEPEST = 32;

function skipList(input: Cursor, depth: number): void {
  const header = input.uint8();
  const length = checkCount(header >> 4 === 15 ? input.varint() : header >> 4, input.left, "a count");
  // A boolean takes a byte in a list, but none in a structure.
  for (let i = 0; i < length; i++) skipValue(input, Math.max(header & 15, TYPES.byte), depth);
}

function skipValue(input: Cursor, type: number, depth: number): void {
  checkCount(depth, DEEPEST, "a depth");
  if (type === TYPES.byte) input.skip(1);
  else if (type >= TYPES.i16 && type <= TYPES.i64) input.varint();
  else if (type === TYPES.double) input.skip(8);
  else if (type === TYPES.binary) input.skip(input.varint());
  else if (type === TYPES.list) skipList(input, depth + 1);
  else if (type === TYPES.struct) skipStruct(input, depth + 1);
  else if (type !== TYPES.true && type !== TYPES.false) throw malformed(`expected a Thrift type, found code ${type}`);
}

/** Steps over a structure, and throws unless all that it counts is there. */
export function skipStruct(input: Cursor, depth = 0): void {
  for (let header = input.uint8(); (header & 15) !== 0; header = input.uint8()) {
    if (header >> 4 === 0) input.varint();
    skipValue(input, header & 15, depth);
  }
}
