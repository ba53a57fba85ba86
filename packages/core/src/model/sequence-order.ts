// Equality, order and the normal form of sequences.
import { compareLists, compareNumbers, sameNumber } from "../numeric/order.js";
import { ringOrientation } from "../numeric/ring-orientation.js";
import { hypot } from "../numeric/segments.js";
import { strideOf } from "../primitives/layout.js";
import { buildSequence, type CoordinateSequence, ordinatesOf } from "../primitives/sequence.js";

/** Dictionary order on X and Y. */
export function compareSequences(a: CoordinateSequence, b: CoordinateSequence): number {
  const p = ordinatesOf(a);
  const q = ordinatesOf(b);
  const pStride = strideOf(a.layout);
  const qStride = strideOf(b.layout);
  for (let i = 0, j = 0; i < p.length && j < q.length; i += pStride, j += qStride) {
    const order = compareNumbers(p[i], q[j]) || compareNumbers(p[i + 1], q[j + 1]);
    if (order !== 0) return order;
  }
  return Math.sign(a.size - b.size);
}

/** For sequences of one layout. Z and M settle a tie, so that a normal form does not depend on the input's order. */
export function compareWithZM(a: CoordinateSequence, b: CoordinateSequence): number {
  return compareSequences(a, b) || compareLists(ordinatesOf(a), ordinatesOf(b), compareNumbers);
}

/** For sequences of one layout. The tolerance is a distance in the plane, and a difference in Z and in M. */
export function sequencesMatch(a: CoordinateSequence, b: CoordinateSequence, tolerance: number): boolean {
  const p = ordinatesOf(a);
  const q = ordinatesOf(b);
  if (p.length !== q.length) return false;
  const stride = strideOf(a.layout);
  for (let i = 0; i < p.length; i++) {
    if (!sameNumber(p[i], q[i], tolerance)) return false;
    if (tolerance > 0 && i % stride === 0 && hypot(p[i] - q[i], p[i + 1] - q[i + 1]) > tolerance) return false;
  }
  return true;
}

export function isClosedSequence(sequence: CoordinateSequence): boolean {
  const ordinates = ordinatesOf(sequence);
  const last = ordinates.length - strideOf(sequence.layout);
  return last > 0 && sameNumber(ordinates[0], ordinates[last]) && sameNumber(ordinates[1], ordinates[last + 1]);
}

export function sequenceOrientation(ring: CoordinateSequence): number {
  return ringOrientation(ordinatesOf(ring), strideOf(ring.layout));
}

/** The ring running counter-clockwise for 1 and clockwise for -1. A ring with no area stays as it is. */
export function orientedRing(ring: CoordinateSequence, direction: number): CoordinateSequence {
  return sequenceOrientation(ring) === -direction ? ring.reverse() : ring;
}

function lesser(a: CoordinateSequence, b: CoordinateSequence): CoordinateSequence {
  return compareWithZM(a, b) <= 0 ? a : b;
}

export function normalLine(line: CoordinateSequence): CoordinateSequence {
  return lesser(line, line.reverse());
}

/** The ring in the given direction, starting at its least vertex. */
export function normalRing(ring: CoordinateSequence, direction: number): CoordinateSequence {
  if (ring.size === 0) return ring;
  const orientation = sequenceOrientation(ring);
  if (orientation === 0) return lesser(leastRotation(ring), leastRotation(ring.reverse()));
  return leastRotation(orientation === direction ? ring : ring.reverse());
}

/** The least of all the ring's rotations, in linear time even where the least vertex occurs many times. */
function leastRotation(ring: CoordinateSequence): CoordinateSequence {
  const source = ordinatesOf(ring);
  const stride = strideOf(ring.layout);
  const count = ring.size - 1;
  let [best, rival, matched] = [0, 1, 0];
  while (rival < count && matched < count) {
    const i = ((best + matched) % count) * stride;
    const j = ((rival + matched) % count) * stride;
    let order = 0;
    for (let k = 0; k < stride && order === 0; k++) order = compareNumbers(source[i + k], source[j + k]);
    if (order === 0) {
      matched++;
      continue;
    }
    if (order < 0) rival += matched + 1;
    else [best, rival] = [rival, Math.max(rival + 1, best + matched + 1)];
    matched = 0;
  }
  return best === 0 ? ring : buildSequence(ring.size, ring.layout, (i) => ring.get((best + i) % count));
}
