import type { XMLCodec } from "../xml/codec.js";
import { geoRSSReader } from "./reader.js";
import { geoRSSEncoder } from "./writer.js";

export const geoRSSCodec: XMLCodec = { format: "georss", reader: geoRSSReader, encoder: geoRSSEncoder };
