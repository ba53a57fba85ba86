import type { Encoder } from "../../common/encoder.js";
import { bareFeature } from "../../common/feature.js";
import type { ReadContext } from "../../common/read-context.js";
import { readWKTLiterals } from "../../wkt/geosparql.js";
import { type WKTWriteOptions, WKTWriter } from "../../wkt/writer.js";
import { lineEncoder, type TextReader } from "./codec.js";

export function wktReader(context: ReadContext): TextReader {
  return { format: "wkt", read: (text) => readWKTLiterals(text, context).map(bareFeature) };
}

export function wktEncoder(options: WKTWriteOptions): Encoder {
  const writer = new WKTWriter(options);
  return lineEncoder((geometry) => writer.write(geometry));
}
