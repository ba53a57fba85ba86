// Refusing what cannot be written before the engine finds out, since it may end the process rather than throw.
import { GeometryError } from "../errors/geometry-error.js";
import { strideOf } from "./layout.js";
import { type CoordinateSequence, ordinatesOf } from "./sequence.js";

/** The longest string of V8. Other engines allow more. */
export const SAFE_LENGTH: number = 2 ** 29 - 24;
/** So many vertices fit in a string, even with four ordinates each of all their digits. */
export const MOST_SURE_TO_FIT = 4_000_000;
/** Each is an array of some 80 bytes, and Node's heap is at most 4 GB by default. */
const MOST_POSITIONS = 40_000_000;
/** One vertex in this many is measured, to estimate the length of a text. */
const SAMPLE_STEP = 256;
/** Its multiples, less their whole parts, fall in step with no pattern in the vertices. */
const GOLDEN_RATIO = 1.618033988749895;
/** A text that is near the limit has tens of thousands of vertices in its sample, which errs by far less than this. */
const SURE_SHARE = 0.9;

/** Refuses a text of `length` characters or more, if the engine has no string so long. */
export function checkTextLength(length: number): void {
  if (length <= SAFE_LENGTH) return;
  try {
    // V8 refuses this before it allocates anything.
    " ".repeat(length);
  } catch {
    const message = `the result is too large to write: at least ${length} characters, more than a string can hold`;
    throw new GeometryError("LIMIT_EXCEEDED", message);
  }
}

/** Refuses at once a text that is clearly too long. `lengthOf` measures the vertex at an offset, with its punctuation. */
export function checkTextEstimate(
  sequences: Iterable<CoordinateSequence>,
  lengthOf: (ordinates: ArrayLike<number>, at: number) => number,
): void {
  let [length, passed, taken, next] = [0, 0, 0, 0];
  for (const sequence of sequences) {
    for (; next < passed + sequence.size; next = Math.floor(SAMPLE_STEP * (++taken + ((taken * GOLDEN_RATIO) % 1))))
      length += lengthOf(ordinatesOf(sequence), (next - passed) * strideOf(sequence.layout));
    passed += sequence.size;
  }
  checkTextLength(Math.floor(SURE_SHARE * SAMPLE_STEP * length));
}

export function checkPositionCount(count: number): void {
  if (count <= MOST_POSITIONS) return;
  const message = `the result is too large to write: ${count} positions, and the limit is ${MOST_POSITIONS}`;
  throw new GeometryError("LIMIT_EXCEEDED", message);
}
