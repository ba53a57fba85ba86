import type { Feature } from "./feature.js";

export type Chunk = string | Uint8Array;

/** Writes a document piece by piece, so that whole documents and streams share one writer. */
export interface Encoder {
  readonly isBinary: boolean;
  /** What can be written once this feature is known. If it throws, the document goes on as if it had not been given. */
  write(feature: Feature): Chunk;
  /** The rest of the document. */
  end(): Iterable<string>;
}
