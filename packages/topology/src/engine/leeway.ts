// Whether rounding some crossings can have made paths meet afresh.
//
// Slide each crossing from its true place to its rounded one. Nothing changes in how the paths meet until a vertex
// touches an edge. Only the crossings and the pieces of the segments through them move, and by less than a unit in the
// last place. So if all else is much further from them than that, there is no need to search again.
import { type Linework, vertexCount } from "./linework.js";

/** What counts as near, relative to the largest ordinate: thousands of times the rounding, and the error of the test. */
const NEAR = 2 ** -40;
/** Within this factor of 1, the largest ordinate gives no product that overflows. */
const WIDEST_SCALE = 1e100;
/** More than products lose when they underflow. */
const UNDERFLOW_ERROR = 1e-300;

/** The distance within which things count as near. It is infinite where the tests below cannot be trusted. */
export function leewayOf(work: Linework): number {
  const largest = largestOrdinate(work);
  return largest < WIDEST_SCALE && largest > 1 / WIDEST_SCALE ? NEAR * largest : Infinity;
}

export function largestOrdinate(work: Linework): number {
  const { xy } = work;
  let largest = 0;
  for (let i = 0, end = 2 * vertexCount(work); i < end; i++) if (Math.abs(xy[i]) > largest) largest = Math.abs(xy[i]);
  return largest;
}

/** Whether no vertex is near a segment, apart from those at its ends. */
export function isClearOfVertices(work: Linework, segment: number, leeway: number): boolean {
  const { xy } = work;
  const i = 2 * segment;
  const ax = xy[i];
  const ay = xy[i + 1];
  const dx = xy[i + 2] - ax;
  const dy = xy[i + 3] - ay;
  for (let at = 0, end = 2 * vertexCount(work); at < end; at += 2) {
    const x = xy[at];
    const y = xy[at + 1];
    if (isOffLine(dx, dy, x - ax, y - ay, leeway) || (x === ax && y === ay) || (x === xy[i + 2] && y === xy[i + 3]))
      continue;
    if (!isOffBox(xy, i, x, y, leeway)) return false;
  }
  return true;
}

/** Whether a crossing is near just the two segments that make it. */
export function isClearOfSegments({ xy, starts }: Linework, x: number, y: number, leeway: number): boolean {
  let near = 0;
  for (let path = 0; path + 1 < starts.length; path++) {
    for (let i = 2 * starts[path], last = 2 * starts[path + 1] - 2; i < last; i += 2) {
      if (isOffLine(xy[i + 2] - xy[i], xy[i + 3] - xy[i + 1], x - xy[i], y - xy[i + 1], leeway)) continue;
      if (!isOffBox(xy, i, x, y, leeway)) near++;
    }
  }
  return near === 2;
}

/** Whether (x, y) is surely further than the leeway from the line through the origin and (dx, dy). */
function isOffLine(dx: number, dy: number, x: number, y: number, leeway: number): boolean {
  return Math.abs(dx * y - dy * x) > marginOf(dx, dy, leeway);
}

/** The cross product with (dx, dy) above which a point is surely further than the leeway from that line. */
export function marginOf(dx: number, dy: number, leeway: number): number {
  return (Math.abs(dx) + Math.abs(dy)) * leeway + UNDERFLOW_ERROR;
}

/** Likewise, from the box of the segment at offset `i`. */
function isOffBox(xy: Float64Array, i: number, x: number, y: number, leeway: number): boolean {
  return (
    Math.min(xy[i], xy[i + 2]) - x > leeway ||
    x - Math.max(xy[i], xy[i + 2]) > leeway ||
    Math.min(xy[i + 1], xy[i + 3]) - y > leeway ||
    y - Math.max(xy[i + 1], xy[i + 3]) > leeway
  );
}
