import type { Encoder } from "../common/encoder.js";
import type { Feature } from "../common/feature.js";
import { DECLARATION } from "./write-properties.js";

/** Streams what `record` makes of each feature between the start of a document and its end. */
export function documentEncoder(
  start: string,
  record: (feature: Feature) => string,
  end: () => Iterable<string>,
): Encoder {
  let unwritten = `${DECLARATION}${start}\n`;
  return {
    isBinary: false,
    write(feature) {
      // The start counts as written only once `record` has not thrown.
      const chunk = unwritten + record(feature);
      unwritten = "";
      return chunk;
    },
    *end() {
      yield unwritten;
      yield* end();
    },
  };
}
