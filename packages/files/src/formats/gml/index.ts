import { gmlCodec } from "@planimeter/io/internal";
import type { Reader, Writer } from "../format.js";
import { xmlRows } from "../xml/rows.js";

export const read: Reader = (input, options) => ({ batches: xmlRows(input, gmlCodec, options) });

export const write: Writer = gmlCodec.encoder;
