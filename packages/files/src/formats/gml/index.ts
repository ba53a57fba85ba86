import { gmlEncoder, readGMLFeatures } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { textRows } from "../split.js";

export const read: Reader = (input, options) => ({
  batches: textRows(input, { format: "gml", read: readGMLFeatures }, options),
});

export const write: Writer = ({ decimals }) => gmlEncoder(decimals);
