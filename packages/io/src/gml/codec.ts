import { checkDecimals } from "../text/fixed-decimal.js";
import type { XMLCodec } from "../xml/codec.js";
import { readGMLFeatures } from "./reader.js";
import { gmlEncoder } from "./writer.js";

export const gmlCodec: XMLCodec = {
  readFeatures: readGMLFeatures,
  encoder: ({ decimals }) => gmlEncoder(checkDecimals(decimals)),
};
