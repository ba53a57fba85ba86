import { hypot } from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import type { BaseCurve } from "./base-curve.js";

/** A curve with fewer vertices is quick to node however it winds. */
const FEWEST_CROWDED = 128;
/** About this many full turns within reach of each other make pieces quicker than one curve. */
const MOST_TURNS = 6;
/** One corner in this many is sample enough, and stands for them all. */
const SAMPLE_STEP = 4;

/**
 * Whether a base curve winds about so much within the width of its buffer, as a GPS track may, that its raw curve would
 * cross itself far more often than it has vertices.
 */
export function isCrowded({ ordinates: xy, offsets }: BaseCurve, distance: number): boolean {
  if (offsets.length < FEWEST_CROWDED) return false;
  const cells = new PointTable();
  const turnsIn: number[] = [];
  let turns = 0;
  let pairs = 0;
  for (let i = 2; i < offsets.length; i += SAMPLE_STEP) {
    const [a, b, c] = [offsets[i - 2], offsets[i - 1], offsets[i]];
    const [ux, uy, vx, vy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[b], xy[c + 1] - xy[b + 1]];
    const cos = Math.max(-1, Math.min(1, (ux * vx + uy * vy) / (hypot(ux, uy) * hypot(vx, vy))));
    const turn = (SAMPLE_STEP * Math.acos(cos)) / (2 * Math.PI) || 0;
    const cell = cells.add(Math.floor(xy[b] / (2 * distance)), Math.floor(xy[b + 1] / (2 * distance)));
    turnsIn[cell] ??= 0;
    pairs += 2 * turn * turnsIn[cell];
    turnsIn[cell] += turn;
    turns += turn;
  }
  return pairs > MOST_TURNS * turns;
}

/** About this many detours within reach of each other make pieces quicker than one curve. */
const MOST_DETOURS = 32;

/**
 * Whether many corners close together bend more tightly than the distance. Unless the style is all round, each has a
 * detour as long as the distance, and those all cross, however smooth the bend is.
 */
export function isTightlyBent({ ordinates: xy, offsets }: BaseCurve, distance: number): boolean {
  if (offsets.length < MOST_DETOURS) return false;
  const cells = new PointTable();
  const detoursIn: number[] = [];
  let pairs = 0;
  for (let i = 2; i < offsets.length; i++) {
    const [a, b, c] = [offsets[i - 2], offsets[i - 1], offsets[i]];
    const [ux, uy, vx, vy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[b], xy[c + 1] - xy[b + 1]];
    const [before, after] = [hypot(ux, uy), hypot(vx, vy)];
    const sin = Math.abs(ux * vy - uy * vx) / (before * after);
    if (Math.min(before, after) >= distance * sin) continue;
    const cell = cells.add(Math.floor(xy[b] / (2 * distance)), Math.floor(xy[b + 1] / (2 * distance)));
    detoursIn[cell] ??= 0;
    pairs += 2 * detoursIn[cell]++;
  }
  return pairs > MOST_DETOURS * offsets.length;
}
