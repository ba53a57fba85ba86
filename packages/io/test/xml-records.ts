import { readContext } from "../src/common/read-context.js";
import { XMLSplitter } from "../src/stream/xml-splitter.js";

/** What a reader makes of a text so far: each record's geometry or error code. */
export function recordsOf(codec, text, isWhole = true) {
  const entries = new XMLSplitter(codec, readContext({})).push(text, isWhole);
  return entries.map(({ feature, error, isFinal }) =>
    feature ? String(feature.geometry) : `${error.code}${isFinal ? "!" : ""}`,
  );
}

/** The messages that a reading or a writing gives to `onLoss`. */
export function lossesOf(run) {
  const messages = [];
  run({ onLoss: (message) => messages.push(message) });
  return messages;
}
