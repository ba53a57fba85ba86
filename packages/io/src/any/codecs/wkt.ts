import type { Encoder } from "../../common/encoder.js";
import { bareFeature } from "../../common/feature.js";
import { readAllWKT } from "../../wkt/reader.js";
import { type WKTWriteOptions, WKTWriter } from "../../wkt/writer.js";
import { lineEncoder, type TextReader } from "./codec.js";

export const WKT_READER: TextReader = { format: "wkt", read: (text) => readAllWKT(text).map(bareFeature) };

export function wktEncoder(options: WKTWriteOptions): Encoder {
  const writer = new WKTWriter(options);
  return lineEncoder((geometry) => writer.write(geometry));
}
