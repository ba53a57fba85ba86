// The outline of most small buffers goes out along an axis and comes back above itself. One pass along both of its chains
// shows that such a ring is simple, with no search for crossings.
import { orient } from "@planimeter/core/internal";

/** True only of a simple, counter-clockwise ring of X and Y that repeats no vertex. False says nothing. */
export function isMonotoneShell(xy: ArrayLike<number>): boolean {
  return isMonotoneAlong(xy, 0) || isMonotoneAlong(xy, 1);
}

/** Follows both chains from the least vertex to the greatest, and holds each vertex against the edge across from it. */
function isMonotoneAlong(xy: ArrayLike<number>, axis: number): boolean {
  const last = xy.length - 2;
  let least = 0;
  for (let at = 2; at < last; at += 2) if (comesBefore(xy, at, least, axis)) least = at;
  // The offsets of the current edge of the chain that runs with the ring, and of the one that runs against it.
  let right = least;
  let left = least;
  let nextRight = least + 2 === last ? 0 : least + 2;
  let nextLeft = (least || last) - 2;
  while (comesBefore(xy, right, nextRight, axis) && comesBefore(xy, left, nextLeft, axis)) {
    if (nextRight === nextLeft) return right !== left;
    const isRightBehind = comesBefore(xy, nextRight, nextLeft, axis);
    // Either way the edge is taken as the ring runs, which should have its inside on the left.
    const a = isRightBehind ? nextLeft : right;
    const b = isRightBehind ? left : nextRight;
    const c = isRightBehind ? nextRight : nextLeft;
    if (orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) <= 0) return false;
    if (isRightBehind) {
      right = nextRight;
      nextRight = right + 2 === last ? 0 : right + 2;
    } else {
      left = nextLeft;
      nextLeft = (left || last) - 2;
    }
  }
  return false;
}

/** The other axis settles a tie, as if this one were turned a little. */
function comesBefore(xy: ArrayLike<number>, a: number, b: number, axis: number): boolean {
  return xy[a + axis] < xy[b + axis] || (xy[a + axis] === xy[b + axis] && xy[a + 1 - axis] < xy[b + 1 - axis]);
}
