import { crossingPoint, inBox, orient } from "@planimeter/core/internal";
import { runsTheSameWay } from "../support/corners.js";

export const APART = 0;
/** They share one point, which is the start of one of them and the end of neither. */
export const TOUCH = 1;
/** They cross, or share a stretch. */
export const CROSS_OR_OVERLAP = 2;

/** Where the last two segments that were not apart meet. Read within the same check, never across a user's callback. */
export const meetingPoint: Float64Array = /* @__PURE__ */ new Float64Array(2);

/**
 * How the segments at two offsets meet, with each one's end left to the segment that starts there. A path then has
 * just one segment for each time that it passes a point, and consecutive segments are apart unless they fold back.
 */
export function meetingOf(xy: Float64Array, i: number, j: number): number {
  const ax = xy[i];
  const ay = xy[i + 1];
  const bx = xy[i + 2];
  const by = xy[i + 3];
  const cx = xy[j];
  const cy = xy[j + 1];
  const dx = xy[j + 2];
  const dy = xy[j + 3];
  const sideOfC = orient(ax, ay, bx, by, cx, cy);
  const sideOfD = orient(ax, ay, bx, by, dx, dy);
  if (sideOfC * sideOfD > 0 || (ax === bx && ay === by) || (cx === dx && cy === dy)) return APART;
  const sideOfA = orient(cx, cy, dx, dy, ax, ay);
  if (sideOfC * sideOfD < 0 && sideOfA * orient(cx, cy, dx, dy, bx, by) < 0) {
    crossingPoint(ax, ay, bx, by, cx, cy, dx, dy, meetingPoint);
    return CROSS_OR_OVERLAP;
  }
  const isInLine = sideOfC === 0 && sideOfD === 0;
  if (sideOfA === 0 && inBox(ax, ay, cx, cy, dx, dy)) {
    if (ax !== dx || ay !== dy)
      return found(xy, i, isInLine && (ax !== cx || ay !== cy || runsTheSameWay(ax, ay, bx, by, dx, dy)));
    if (isInLine && runsTheSameWay(ax, ay, bx, by, cx, cy)) return found(xy, i, true);
  }
  if (sideOfC === 0 && inBox(cx, cy, ax, ay, bx, by)) {
    if (cx !== bx || cy !== by) return found(xy, j, isInLine);
    if (isInLine && runsTheSameWay(cx, cy, dx, dy, ax, ay)) return found(xy, j, true);
  }
  // What is left is a stretch between the two ends, as when segments in line run towards each other.
  const endsOverlap = isInLine && (bx !== dx || by !== dy) && (bx !== cx || by !== cy) && inBox(bx, by, cx, cy, dx, dy);
  return endsOverlap ? found(xy, i + 2, true) : APART;
}

function found(xy: Float64Array, at: number, sharesStretch: boolean): number {
  meetingPoint[0] = xy[at];
  meetingPoint[1] = xy[at + 1];
  return sharesStretch ? CROSS_OR_OVERLAP : TOUCH;
}
