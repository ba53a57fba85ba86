// Some programs write a whole path as one run of numbers and commas, with nothing to show where a tuple ends.
import type { LossReporter } from "../common/losses.js";
import type { XMLElement } from "../xml/element.js";
import { decimalOf, isUnknownHeight, leafText } from "../xml/numbers.js";
import { triplesOf } from "../xml/shapes.js";

/** A reading with the wrong stride mixes up the axes, and so makes steps that are many times too long. */
const FAR_LONGER = 10;

/** The mean distance between positions of `size` numbers; infinite if any is not a longitude and a latitude. */
function meanStep(numbers: readonly number[], size: number): number {
  let length = 0;
  for (let at = 0; at < numbers.length; at += size) {
    const [x, y] = [numbers[at], numbers[at + 1]];
    if (!(Math.abs(x) <= 360 && Math.abs(y) <= 90)) return Number.POSITIVE_INFINITY;
    if (at > 0) length += Math.hypot(x - numbers[at - size], y - numbers[at - size + 1]);
  }
  return length / (numbers.length / size - 1);
}

/** How many of more than three numbers make a position: three, unless only two makes sense. */
function tupleSizeOf(numbers: readonly number[], onLoss: LossReporter): 2 | 3 | undefined {
  const [inPairs, inTriples] = [2, 3].map((size) =>
    numbers.length % size === 0 ? meanStep(numbers, size) : Number.POSITIVE_INFINITY,
  );
  if (inTriples > FAR_LONGER * inPairs) return 2;
  if (!Number.isFinite(inTriples)) return undefined;
  const isLevel = numbers.every((value, i) => i % 3 !== 2 || value === numbers[2]);
  if (!isLevel && inPairs <= FAR_LONGER * inTriples)
    onLoss("KML coordinates that are joined by commas alone could be pairs, and are read three to a position");
  return 3;
}

/** X, Y and Z of each position. Undefined for text that is not such a run. */
export function positionsOfRun(coordinates: XMLElement, onLoss: LossReporter): number[] | undefined {
  const text = leafText(coordinates).trim();
  if (/[^\s,]\s+[^\s,]/.test(text)) return undefined;
  const tokens = text.split(",").map((token) => token.trim());
  const numbers = tokens.map(decimalOf);
  if (numbers.length <= 3 || numbers.some((n, i) => Number.isNaN(n) && !isUnknownHeight(tokens[i]))) return undefined;
  const size = tupleSizeOf(numbers, onLoss);
  return size && triplesOf(coordinates, numbers, size);
}
