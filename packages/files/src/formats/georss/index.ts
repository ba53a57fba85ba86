import { geoRSSEncoder, readGeoRSSFeatures } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { textRows } from "../split.js";

export const read: Reader = (input, options) => ({
  batches: textRows(input, { format: "georss", read: readGeoRSSFeatures }, options),
});

export const write: Writer = ({ decimals }) => geoRSSEncoder(decimals);
