import { PointTable } from "../support/point-table.js";
import type { BaseCurve } from "./base-curve.js";
import { Corner } from "./corner.js";

/** A curve with fewer vertices is quick to node however it winds. */
const FEWEST_CROWDED = 128;
/** About this many full turns within reach of each other make pieces quicker than one curve. */
const MOST_TURNS = 6;
/** One corner in this many is sample enough, and stands for them all. */
const SAMPLE_STEP = 4;
/** About this many detours within reach of each other make pieces quicker than one curve. */
const MOST_DETOURS = 32;

/**
 * Whether a base curve winds about so much within the width of its buffer, as a GPS track may, that its raw curve would
 * cross itself far more often than it has vertices.
 */
export function isCrowded(base: BaseCurve, distance: number): boolean {
  if (base.offsets.length < FEWEST_CROWDED) return false;
  const turnsOf = ({ cos, sin }: Corner): number => (SAMPLE_STEP * Math.atan2(sin, cos)) / (2 * Math.PI) || 0;
  const { total, pairs } = weighCorners(base, distance, SAMPLE_STEP, turnsOf);
  return pairs > MOST_TURNS * total;
}

/**
 * Whether many corners close together bend more tightly than the distance. Unless the style is all round, each has a
 * detour as long as the distance on its inner side, and those all cross, however smooth the bend is.
 */
export function isTightlyBent(base: BaseCurve, distance: number, sides: "right" | "both"): boolean {
  if (base.offsets.length < MOST_DETOURS) return false;
  const detoursOf = ({ before, after, sin, isInner }: Corner): number =>
    (isInner || sides === "both") && Math.min(before, after) < distance * sin ? 1 : 0;
  return weighCorners(base, distance, 1, detoursOf).pairs > MOST_DETOURS * base.offsets.length;
}

/** The weight of every `step`th corner: in all, and multiplied over the pairs that are within reach of each other. */
function weighCorners(
  { ordinates: xy, offsets }: BaseCurve,
  distance: number,
  step: number,
  weightOf: (corner: Corner) => number,
): { total: number; pairs: number } {
  const corner = new Corner();
  const cells = new PointTable();
  const weightIn: number[] = [];
  let total = 0;
  let pairs = 0;
  for (let i = 2; i < offsets.length; i += step) {
    const b = offsets[i - 1];
    corner.leave(xy, offsets[i - 2], b);
    corner.turn(xy, offsets[i - 2], b, offsets[i]);
    const weight = weightOf(corner);
    if (weight === 0) continue;
    const cell = cells.add(Math.floor(xy[b] / (2 * distance)), Math.floor(xy[b + 1] / (2 * distance)));
    weightIn[cell] ??= 0;
    pairs += 2 * weight * weightIn[cell];
    weightIn[cell] += weight;
    total += weight;
  }
  return { total, pairs };
}
