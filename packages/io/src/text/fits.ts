import type { Geometry } from "@planimeter/core";
import { ordinatesOf, ringsOf, singlePartsOf, strideOf } from "@planimeter/core/internal";
import { checkTextLength, SAFE_LENGTH } from "./longest.js";
import { DECIMAL_ROOM, writeDecimal } from "./write-decimal.js";

/**
 * Refuses a geometry whose X and Y alone are too long for a string, with `punctuation` characters to a vertex.
 * A writer that makes an object for each vertex asks first, or it would run out of memory before it found out.
 */
export function checkFitsInText(geometry: Geometry, punctuation: number): void {
  if (geometry.numPoints * (2 * DECIMAL_ROOM + punctuation) <= SAFE_LENGTH) return;
  const digits = new DataView(new ArrayBuffer(2 * DECIMAL_ROOM));
  let length = geometry.numPoints * punctuation;
  for (const part of singlePartsOf(geometry)) {
    for (const sequence of part.type === "Polygon" ? ringsOf(part) : [part.sequence]) {
      const ordinates = ordinatesOf(sequence);
      const stride = strideOf(sequence.layout);
      for (let i = 0; i < ordinates.length && length <= SAFE_LENGTH; i += stride)
        length += writeDecimal(digits, 0, ordinates[i]) + writeDecimal(digits, 0, ordinates[i + 1]);
    }
  }
  checkTextLength(length);
}
