import type { WKTWriteOptions } from "@planimeter/io";
import { wktEncoder, wktReader } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { settledAtOnce } from "../settled.js";
import { recordRows } from "../split.js";

export const read: Reader = (input, options) => ({
  fields: [],
  batches: recordRows(input, wktReader(options), options),
});

export function writer(flavor: WKTWriteOptions["flavor"]): Writer {
  return ({ decimals }) => settledAtOnce(wktEncoder({ flavor, decimals }));
}
