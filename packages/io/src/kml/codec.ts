import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLCodec } from "../xml/codec.js";
import { readKMLFeatures } from "./reader.js";
import { kmlEncoder } from "./writer.js";

export const kmlCodec: XMLCodec = {
  readFeatures: readKMLFeatures,
  encoder: ({ decimals }) => kmlEncoder(checkDecimals(decimals)),
};
