// The corner that a ring makes at a point on it. Offsets are into flat X and Y, and rings repeat their first vertex.
import { orient } from "@planimeter/core/internal";

/** The offset of the last vertex before a point on the segment at `segment` that is not that point. */
export function vertexBefore(
  xy: ArrayLike<number>,
  start: number,
  end: number,
  segment: number,
  x: number,
  y: number,
): number {
  let at = segment;
  for (let left = (end - start) >> 1; left > 0 && xy[at] === x && xy[at + 1] === y; left--)
    at = at > start ? at - 2 : end - 4;
  return at;
}

/** What `sideOfCorner` gives for a ray along the corner's way out, or back along its way in. */
export const ALONG_OUT = 2;
export const ALONG_IN = -2;

/** Where the ray from (x, y) to p runs, for a path that comes from a and goes on to b: 1 on its left, -1 on its right. */
export function sideOfCorner(
  ax: number,
  ay: number,
  x: number,
  y: number,
  bx: number,
  by: number,
  px: number,
  py: number,
): number {
  const ofOut = orient(x, y, bx, by, px, py);
  if (ofOut === 0 && runsTheSameWay(x, y, bx, by, px, py)) return ALONG_OUT;
  const ofIn = orient(ax, ay, x, y, px, py);
  if (ofIn === 0 && runsTheSameWay(x, y, ax, ay, px, py)) return ALONG_IN;
  if (ofIn === ofOut) return ofIn || 1;
  // In doubt, the ray is on the outside of the turn; with no turn, the two agree.
  return orient(ax, ay, x, y, bx, by) > 0 ? -1 : 1;
}

/** For two points in line with (x, y), and apart from it. */
export function runsTheSameWay(x: number, y: number, ax: number, ay: number, bx: number, by: number): boolean {
  return ax > x === bx > x && ax < x === bx < x && ay > y === by > y && ay < y === by < y;
}
