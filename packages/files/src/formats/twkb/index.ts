import { readTWKB, TWKBWriter } from "@planimeter/io";
import { binaryEncoder, hexReader, isBinary, twkbSplitter } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { settledAtOnce } from "../settled.js";
import { recordRows, splitRows } from "../split.js";

export const read: Reader = (input, options) => ({
  fields: [],
  batches: isBinary(input.head, "twkb")
    ? splitRows(input, twkbSplitter())
    : recordRows(input, hexReader("twkb", readTWKB), options),
});

export const write: Writer = ({ decimals, hex = false, onLoss }) =>
  settledAtOnce(binaryEncoder(new TWKBWriter({ precision: decimals, onLoss }), hex));
