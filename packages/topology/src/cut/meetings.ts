import { crossingPoint, inBox, orient } from "@planimeter/core/internal";

/** Takes a point that two segments share. Only a crossing, which is at an end of neither, has been rounded. */
export type MeetingVisitor = (x: number, y: number, isCrossing: boolean) => void;

/** Scratch, read straight after it is written: never live across a user's callback. */
const crossing = /* @__PURE__ */ new Float64Array(2);

export function hasLength(xy: ArrayLike<number>, segment: number): boolean {
  return xy[2 * segment] !== xy[2 * segment + 2] || xy[2 * segment + 1] !== xy[2 * segment + 3];
}

/** Visits the crossing of segment `i` of `p` and segment `j` of `q`, or else each end of one that is on the other. */
export function forEachMeeting(
  p: ArrayLike<number>,
  i: number,
  q: ArrayLike<number>,
  j: number,
  visit: MeetingVisitor,
): void {
  const sideOfC = sideOfVertex(p, i, q, j);
  const sideOfD = sideOfVertex(p, i, q, j + 1);
  if (sideOfC * sideOfD > 0) return;
  const sideOfA = sideOfVertex(q, j, p, i);
  const sideOfB = sideOfVertex(q, j, p, i + 1);
  if (sideOfA * sideOfB < 0 && sideOfC * sideOfD < 0) {
    const [a, c] = [2 * i, 2 * j];
    crossingPoint(p[a], p[a + 1], p[a + 2], p[a + 3], q[c], q[c + 1], q[c + 2], q[c + 3], crossing);
    visit(crossing[0], crossing[1], true);
    return;
  }
  if (sideOfA === 0) visitIfBetween(q, j, p, i, visit);
  if (sideOfB === 0) visitIfBetween(q, j, p, i + 1, visit);
  if (sideOfC === 0) visitIfBetween(p, i, q, j, visit);
  if (sideOfD === 0) visitIfBetween(p, i, q, j + 1, visit);
}

/** The side of a segment of `p` that a vertex of `q` is on. */
export function sideOfVertex(p: ArrayLike<number>, segment: number, q: ArrayLike<number>, vertex: number): number {
  const at = 2 * segment;
  const x = q[2 * vertex];
  const y = q[2 * vertex + 1];
  // Shared vertices are common, and would take the slow path of the exact test.
  if ((x === p[at] && y === p[at + 1]) || (x === p[at + 2] && y === p[at + 3])) return 0;
  return orient(p[at], p[at + 1], p[at + 2], p[at + 3], x, y);
}

function visitIfBetween(
  p: ArrayLike<number>,
  segment: number,
  q: ArrayLike<number>,
  vertex: number,
  visit: MeetingVisitor,
): void {
  const at = 2 * segment;
  if (inBox(q[2 * vertex], q[2 * vertex + 1], p[at], p[at + 1], p[at + 2], p[at + 3]))
    visit(q[2 * vertex], q[2 * vertex + 1], false);
}
