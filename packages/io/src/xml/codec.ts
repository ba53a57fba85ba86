import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";

/** What a table of formats needs of one XML format. */
export interface XMLCodec {
  /** Every feature of a document, or of a fragment of one. */
  readFeatures(text: string): Feature[];
  /** An encoder of one whole document. */
  encoder(options: { decimals?: number }): Encoder;
}
