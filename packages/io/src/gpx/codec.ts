import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLCodec } from "../xml/codec.js";
import { readGPXFeatures } from "./reader.js";
import { gpxEncoder } from "./writer.js";

export const gpxCodec: XMLCodec = {
  readFeatures: readGPXFeatures,
  encoder: ({ decimals }) => gpxEncoder(checkDecimals(decimals)),
};
