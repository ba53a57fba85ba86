import { hypot } from "../numeric/segments.js";
import { Envelope } from "../primitives/envelope.js";
import { strideOf } from "../primitives/layout.js";
import { type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";

/** A geometry's box (minX, minY, maxX, maxY), length and area. One pass finds them all for little more than any one. */
export type Summary = number[];

export const LENGTH = 4;
export const AREA = 5;
/** The number of lone points with a NaN in X or Y. In a line or a ring, a NaN shows in the length. */
export const NAN_POINTS = 6;
/** The number of vertices in lines and rings. With it here, a query can choose its method without touching them. */
export const PATH_VERTICES = 7;

/** A length between these owes nothing that shows to a square that underflowed, and has none that overflowed. */
const SHORTEST_SAFE_LENGTH = 1e-140;
const LONGEST_SAFE_LENGTH = 1e150;

const EMPTY: Readonly<Summary> = [Infinity, Infinity, -Infinity, -Infinity, 0, 0, 0, 0];

/** A copy, not a literal: once many from one literal have lived long, V8 makes all later ones in its slow, old heap. */
export function emptySummary(): Summary {
  return EMPTY.slice();
}

export function summaryEnvelope(summary: Summary): Envelope {
  const envelope = new Envelope();
  if (summary[0] <= summary[2] && summary[1] <= summary[3]) {
    envelope.minX = summary[0];
    envelope.minY = summary[1];
    envelope.maxX = summary[2];
    envelope.maxY = summary[3];
  }
  return envelope;
}

export function addPoint(summary: Summary, x: number, y: number): void {
  if (x < summary[0]) summary[0] = x;
  if (y < summary[1]) summary[1] = y;
  if (x > summary[2]) summary[2] = x;
  if (y > summary[3]) summary[3] = y;
}

/** Adds a path's box and length, and its enclosed area times `areaSign`: 1 for a shell, -1 for a hole, 0 for a line. */
export function addPath(summary: Summary, path: CoordinateSequence, areaSign: number): void {
  const ordinates = ordinatesOf(path);
  const end = ordinates.length;
  if (end === 0) return;
  const stride = strideOf(path.layout);
  // Measuring from the first vertex keeps the area accurate far from the origin.
  // The unary plus keeps the loop's variables unboxed whichever kind of array this is.
  const origin = +ordinates[0];
  let previousX = origin;
  let previousY = +ordinates[1];
  addPoint(summary, previousX, previousY);
  let minX = summary[0];
  let minY = summary[1];
  let maxX = summary[2];
  let maxY = summary[3];
  let length = 0;
  let twiceArea = 0;
  for (let i = stride; i < end; i += stride) {
    const x = +ordinates[i];
    const y = +ordinates[i + 1];
    const dx = x - previousX;
    const dy = y - previousY;
    length += Math.sqrt(dx * dx + dy * dy);
    twiceArea += (x - origin + (previousX - origin)) * dy;
    if (x < minX) minX = x;
    if (y < minY) minY = y;
    if (x > maxX) maxX = x;
    if (y > maxY) maxY = y;
    previousX = x;
    previousY = y;
  }
  summary[0] = minX;
  summary[1] = minY;
  summary[2] = maxX;
  summary[3] = maxY;
  summary[PATH_VERTICES] += end / stride;
  const isSafe = length > SHORTEST_SAFE_LENGTH && length < LONGEST_SAFE_LENGTH;
  summary[LENGTH] += isSafe ? length : extremeLength(ordinates, stride);
  if (areaSign !== 0) summary[AREA] += (areaSign * Math.abs(twiceArea)) / 2;
}

/** The length of a path so long or so short that squares overflow or underflow. */
function extremeLength(ordinates: ArrayLike<number>, stride: number): number {
  let length = 0;
  for (let i = stride; i < ordinates.length; i += stride) {
    length += hypot(ordinates[i] - ordinates[i - stride], ordinates[i + 1] - ordinates[i + 1 - stride]);
  }
  return length;
}
