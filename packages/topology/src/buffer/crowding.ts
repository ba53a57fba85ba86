import { hypot } from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import type { Spine } from "./spine.js";

const FEWEST_CROWDED = 128;
/** About this many full turns within reach of each other make pieces quicker than one curve. */
const MOST_TURNS = 6;

/**
 * Whether a spine winds about so much within the width of its buffer, as a GPS track may, that its raw curve would cross
 * itself far more often than it has vertices.
 */
export function isCrowded({ ordinates: xy, offsets }: Spine, distance: number): boolean {
  if (offsets.length < FEWEST_CROWDED) return false;
  const cells = new PointTable();
  const turnsIn: number[] = [];
  let turns = 0;
  let pairs = 0;
  // A quarter of the corners is sample enough.
  for (let i = 2; i < offsets.length; i += 4) {
    const [a, b, c] = [offsets[i - 2], offsets[i - 1], offsets[i]];
    const [ux, uy, vx, vy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[b], xy[c + 1] - xy[b + 1]];
    const turn =
      (4 * Math.acos(Math.max(-1, Math.min(1, (ux * vx + uy * vy) / (hypot(ux, uy) * hypot(vx, vy)))))) /
        (2 * Math.PI) || 0;
    const cell = cells.add(Math.floor(xy[b] / (2 * distance)), Math.floor(xy[b + 1] / (2 * distance)));
    turnsIn[cell] ??= 0;
    pairs += 2 * turn * turnsIn[cell];
    turnsIn[cell] += turn;
    turns += turn;
  }
  return pairs > MOST_TURNS * turns;
}
