import type { Geometry } from "@planimeter/core";
import { checkTextEstimate, ordinatesOf, SAFE_LENGTH, sequencesOf, strideOf } from "@planimeter/core/internal";
import { checkTextLength } from "./longest.js";
import { DECIMAL_ROOM, writeDecimal } from "./write-decimal.js";

/**
 * Refuses a geometry whose X, Y and Z alone are too long for a string, with `punctuation` characters to a vertex.
 * A writer that makes an object for each vertex asks first, or it would run out of memory before it found out.
 */
export function checkFitsInText(geometry: Geometry, punctuation: number): void {
  if (geometry.numPoints * (3 * DECIMAL_ROOM + punctuation) <= SAFE_LENGTH) return;
  const digits = new DataView(new ArrayBuffer(2 * DECIMAL_ROOM));
  const { hasZ } = geometry;
  const lengthOf = (ordinates: ArrayLike<number>, at: number): number => {
    const z = hasZ && Number.isFinite(ordinates[at + 2]) ? 1 + writeDecimal(digits, 0, ordinates[at + 2]) : 0;
    return writeDecimal(digits, 0, ordinates[at]) + writeDecimal(digits, 0, ordinates[at + 1]) + z + punctuation;
  };
  checkTextEstimate(sequencesOf(geometry), lengthOf);
  let length = 0;
  for (const sequence of sequencesOf(geometry)) {
    const ordinates = ordinatesOf(sequence);
    const stride = strideOf(sequence.layout);
    for (let at = 0; at < ordinates.length && length <= SAFE_LENGTH; at += stride) length += lengthOf(ordinates, at);
  }
  checkTextLength(length);
}
