// Segment arithmetic on plain numbers. The segment runs from a to b; the point is (x, y).
import { orient } from "./orientation.js";

/** Some 18 orders of magnitude inside the range of doubles, so that a term which underflows cannot show in a sum. */
const SMALLEST_SAFE_SQUARE = 1e-290;
const LARGEST_SAFE_SQUARE = 1e290;

/** What `rayCrossing` gives when the point is on the segment. */
export const ON_SEGMENT = 2;

/** Whether a square is well clear of overflow and underflow. */
export function isSafeSquare(squared: number): boolean {
  return squared > SMALLEST_SAFE_SQUARE && squared < LARGEST_SAFE_SQUARE;
}

/** As `Math.hypot`, which is several times slower and needed only where squares overflow or underflow. */
export function hypot(dx: number, dy: number): number {
  const squared = dx * dx + dy * dy;
  return isSafeSquare(squared) || (dx === 0 && dy === 0) ? Math.sqrt(squared) : Math.hypot(dx, dy);
}

/** Exact at both ends, even where the other end is NaN. */
export function lerp(from: number, to: number, fraction: number): number {
  return fraction === 0 ? from : fraction === 1 ? to : from + fraction * (to - from);
}

/** Where the point projects on the infinite line: 0 at a, 1 at b. NaN at zero length. */
export function projectionFactor(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const lengthSquared = dx * dx + dy * dy;
  if (isSafeSquare(lengthSquared)) return ((x - ax) * dx + (y - ay) * dy) / lengthSquared;
  const length = Math.hypot(dx, dy);
  return ((x - ax) * (dx / length) + (y - ay) * (dy / length)) / length;
}

/** The fraction of the segment's nearest point. 0 at zero length. */
export function nearestFraction(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const factor = projectionFactor(x, y, ax, ay, bx, by);
  return factor > 0 ? Math.min(factor, 1) : 0;
}

export function segmentDistanceSquared(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const px = x - ax;
  const py = y - ay;
  const along = px * dx + py * dy;
  if (along <= 0) return px * px + py * py;
  const lengthSquared = dx * dx + dy * dy;
  if (along >= lengthSquared) return (x - bx) * (x - bx) + (y - by) * (y - by);
  // The fewest roundings, so that a distance of exactly 3 is not found to be a little over 3.
  if (dx === 0) return px * px;
  if (dy === 0) return py * py;
  const across = px * dy - py * dx;
  const squared = across * across;
  return isSafeSquare(squared) ? squared / lengthSquared : across * (across / lengthSquared);
}

/** Whether the point lies in the box with corners a and b, edge included. */
export function inBox(x: number, y: number, ax: number, ay: number, bx: number, by: number): boolean {
  return (ax < bx ? x >= ax && x <= bx : x >= bx && x <= ax) && (ay < by ? y >= ay && y <= by : y >= by && y <= ay);
}

/** Exact. */
export function onSegment(x: number, y: number, ax: number, ay: number, bx: number, by: number): boolean {
  return inBox(x, y, ax, ay, bx, by) && orient(ax, ay, bx, by, x, y) === 0;
}

/** Whether the closed intervals between a and b and between c and d meet. */
export function spansMeet(a: number, b: number, c: number, d: number): boolean {
  return (a <= c || a <= d || b <= c || b <= d) && (a >= c || a >= d || b >= c || b >= d);
}

/** Whether the closed segments ab and cd share a point. Exact, and fine at zero length. */
export function segmentsMeet(
  ax: number,
  ay: number,
  bx: number,
  by: number,
  cx: number,
  cy: number,
  dx: number,
  dy: number,
): boolean {
  return (
    spansMeet(ax, bx, cx, dx) &&
    spansMeet(ay, by, cy, dy) &&
    orient(ax, ay, bx, by, cx, cy) * orient(ax, ay, bx, by, dx, dy) <= 0 &&
    orient(cx, cy, dx, dy, ax, ay) * orient(cx, cy, dx, dy, bx, by) <= 0
  );
}

/**
 * How the segment crosses the ray that runs east from the point: 1 going up, -1 going down, 0 not at all.
 * A vertex at the ray's height counts as below it. Exact.
 */
export function rayCrossing(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const goesUp = by > y;
  if (ay > y === goesUp) return (ay === y || by === y) && onSegment(x, y, ax, ay, bx, by) ? ON_SEGMENT : 0;
  const side = orient(ax, ay, bx, by, x, y);
  if (side === 0) return ON_SEGMENT;
  return side > 0 === goesUp ? side : 0;
}
