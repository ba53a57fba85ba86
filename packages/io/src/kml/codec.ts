import type { XMLCodec } from "../xml/codec.js";
import { kmlReader } from "./reader.js";
import { kmlEncoder } from "./writer.js";

export const kmlCodec: XMLCodec = { format: "kml", reader: kmlReader, encoder: kmlEncoder };
