import { GeometryError } from "@planimeter/core";
import { scratch } from "../binary/scratch.js";

/** The longest string of V8. Other engines allow more. */
export const SAFE_LENGTH: number = 2 ** 29 - 24;

/** Refuses a text of `length` characters or more, if the engine has no string so long. */
export function checkTextLength(length: number): void {
  if (length <= SAFE_LENGTH) return;
  try {
    // V8 refuses this before it allocates anything.
    " ".repeat(length);
  } catch {
    scratch.release();
    const message = `the result is too large to write: at least ${length} characters, more than a string can hold`;
    throw new GeometryError("LIMIT_EXCEEDED", message);
  }
}
