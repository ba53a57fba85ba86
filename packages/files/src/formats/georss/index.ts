import { geoRSSCodec } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { xmlRows } from "../xml/rows.js";

export const read: Reader = (input, options) => ({ batches: xmlRows(input, geoRSSCodec, options) });

export const write: Writer = geoRSSCodec.encoder;
