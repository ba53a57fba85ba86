import { gpxEncoder, readGPXFeatures } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { textRows } from "../split.js";

export const read: Reader = (input, options) => ({
  srid: 4326,
  batches: textRows(input, { format: "gpx", read: readGPXFeatures }, options),
});

export const write: Writer = ({ decimals }) => gpxEncoder(decimals);
