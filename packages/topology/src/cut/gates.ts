// Where a ring passes into and out of a box. What only touches the outline, or runs along it, counts as outside.
import { crossingPoint } from "@planimeter/core/internal";
import { type Box, sidesReached } from "./box.js";

export interface Gate {
  /** Counter-clockwise from the south, as in `outlineOf`. */
  side: number;
  /** The ordinate that changes along that side. */
  value: number;
  isEntry: boolean;
  /** The offset of the ring's segment. */
  at: number;
  /** The gate at the other end of its stretch of the ring, and the next one counter-clockwise round the box. */
  across: Gate | undefined;
  next: Gate | undefined;
}

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

/** Counter-clockwise from the south-west corner. Undefined unless entries and exits come by turns, apart from each other and the corners. */
export function gatesOf(xy: ArrayLike<number>, box: Box): Gate[] | undefined {
  const gates: Gate[] = [];
  let before = sidesReached(box, xy[0], xy[1]);
  for (let at = 0; at + 2 < xy.length; at += 2) {
    const after = sidesReached(box, xy[at + 2], xy[at + 3]);
    const mayPass = (before & after) === 0 && before !== after;
    if (mayPass && !(addGate(gates, xy, at, box, before, true) && addGate(gates, xy, at, box, after, false)))
      return undefined;
    before = after;
  }
  return link(gates) ? gates : undefined;
}

/** Adds the gate, if any, in one of the sides that an end of a segment has reached. False if it is at a corner. */
function addGate(gates: Gate[], xy: ArrayLike<number>, at: number, box: Box, sides: number, isEntry: boolean): boolean {
  for (let side = 0; side < 4; side++) {
    if ((sides & (1 << side)) === 0) continue;
    const axis = side & 1;
    // The side's ends are two corners of the box, with one ordinate in common.
    const west = box[side === 1 ? 2 : 0];
    const south = box[side === 2 ? 3 : 1];
    const east = box[side === 3 ? 0 : 2];
    const north = box[side === 0 ? 1 : 3];
    crossingPoint(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], west, south, east, north, crossing);
    // Rounding keeps order, so a crossing that is not at a corner is on the same side of it as the true one.
    const value = crossing[axis];
    if (value === box[axis] || value === box[axis + 2]) return false;
    if (value > box[axis] && value < box[axis + 2])
      gates.push({ side, value, isEntry, at, across: undefined, next: undefined });
  }
  return true;
}

/** Takes the gates in order along the ring, and leaves them in order round the box. */
function link(gates: Gate[]): boolean {
  const count = gates.length;
  for (let i = 0; i < count; i++) gates[i].across = gates[(i + (gates[i].isEntry ? 1 : count - 1)) % count];
  // They are few, and an insertion sort in place is quicker than a call of `sort`.
  for (let i = 1; i < count; i++) {
    const moving = gates[i];
    let at = i;
    for (; at > 0 && compareGates(gates[at - 1], moving) > 0; at--) gates[at] = gates[at - 1];
    gates[at] = moving;
  }
  for (let i = 0; i < count; i++) {
    const next = gates[(i + 1) % count];
    if (gates[i].isEntry === next.isEntry || compareGates(gates[i], next) === 0) return false;
    gates[i].next = next;
  }
  return true;
}

export function compareGates(a: Gate, b: Gate): number {
  if (a.side !== b.side || a.value === b.value) return a.side - b.side;
  return a.value < b.value === a.side < 2 ? -1 : 1;
}
