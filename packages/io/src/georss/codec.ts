import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLCodec } from "../xml/codec.js";
import { readGeoRSSFeatures } from "./reader.js";
import { geoRSSEncoder } from "./writer.js";

export const geoRSSCodec: XMLCodec = {
  readFeatures: readGeoRSSFeatures,
  encoder: ({ decimals }) => geoRSSEncoder(checkDecimals(decimals)),
};
