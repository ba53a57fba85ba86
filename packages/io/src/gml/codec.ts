import type { XMLCodec } from "../xml/codec.js";
import { gmlReader } from "./reader.js";
import { gmlEncoder } from "./writer.js";

export const gmlCodec: XMLCodec = { format: "gml", reader: gmlReader, encoder: gmlEncoder };
