// What the command shares with this package. None of it is public, and any release may change it.
export { encoderFor, WRITTEN_FORMATS } from "./any/encoders.js";
export { FORMATS } from "./any/source.js";
export type { Chunk, Encoder } from "./common/encoder.js";
export { stringify } from "./geojson/json.js";
export { readEntries } from "./stream/entries.js";
export { LARGEST_RECORD } from "./stream/entry.js";
export { ChunkDecoder, isText } from "./text/decode.js";
export { roundToDecimals } from "./text/fixed-decimal.js";
