import type { FileEncoder } from "./format.js";

/** For an encoder that remembers nothing, or nothing but what its first feature was. */
export function settledAtOnce(encoder: FileEncoder): FileEncoder {
  return { ...encoder, isSettled: () => true };
}
