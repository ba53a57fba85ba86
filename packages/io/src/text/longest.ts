import { checkTextLength as checkLength, SAFE_LENGTH } from "@planimeter/core/internal";
import { scratch } from "../binary/scratch.js";

/** Refuses a text of `length` characters or more, if the engine has no string so long, and lets go of what was written. */
export function checkTextLength(length: number): void {
  if (length <= SAFE_LENGTH) return;
  try {
    checkLength(length);
  } catch (error) {
    scratch.release();
    throw error;
  }
}
