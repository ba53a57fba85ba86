import { gpxCodec } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { xmlRows } from "../xml/rows.js";

export const read: Reader = (input, options) => ({ srid: 4326, batches: xmlRows(input, gpxCodec, options) });

export const write: Writer = gpxCodec.encoder;
