import { WKT_READER, wktEncoder } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { textRows } from "../split.js";

export const read: Reader = (input, options) => ({ fields: [], batches: textRows(input, WKT_READER, options) });

export function writer(flavor: "iso" | "ewkt"): Writer {
  return ({ decimals }) => wktEncoder({ flavor, decimals });
}
