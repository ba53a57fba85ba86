import type { XMLCodec } from "../xml/codec.js";
import { gpxReader } from "./reader.js";
import { gpxEncoder } from "./writer.js";

export const gpxCodec: XMLCodec = { format: "gpx", reader: gpxReader, encoder: gpxEncoder };
