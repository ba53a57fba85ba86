import { hypot } from "@planimeter/core/internal";
import { PointTable } from "../support/point-table.js";
import type { BaseCurve } from "./base-curve.js";

/** A curve with fewer vertices is quick to node however it winds. */
const FEWEST_CROWDED = 128;
/** About this many full turns within reach of each other make pieces quicker than one curve. */
const MOST_TURNS = 6;
/** One corner in this many is sample enough, and stands for them all. */
const SAMPLE_STEP = 4;
/** About this many detours within reach of each other make pieces quicker than one curve. */
const MOST_DETOURS = 32;

/** A corner, by its shorter segment and the angle through which it turns. The sine is positive for a left turn. */
type CornerWeight = (shorter: number, cos: number, sin: number) => number;

/**
 * Whether a base curve winds about so much within the width of its buffer, as a GPS track may, that its raw curve would
 * cross itself far more often than it has vertices.
 */
export function isCrowded(base: BaseCurve, distance: number): boolean {
  if (base.offsets.length < FEWEST_CROWDED) return false;
  const turnsOf: CornerWeight = (_, cos, sin) => (SAMPLE_STEP * Math.abs(Math.atan2(sin, cos))) / (2 * Math.PI) || 0;
  const { total, pairs } = weighCorners(base, distance, SAMPLE_STEP, turnsOf);
  return pairs > MOST_TURNS * total;
}

/**
 * Whether many corners close together bend more tightly than the distance. Unless the style is all round, each has a
 * detour as long as the distance on its inner side, and those all cross, however smooth the bend is.
 */
export function isTightlyBent(base: BaseCurve, distance: number, sides: "right" | "both"): boolean {
  if (base.offsets.length < MOST_DETOURS) return false;
  const detoursOf: CornerWeight = (shorter, _, sin) =>
    shorter < distance * (sides === "both" ? Math.abs(sin) : -sin) ? 1 : 0;
  return weighCorners(base, distance, 1, detoursOf).pairs > MOST_DETOURS * base.offsets.length;
}

/** The weight of every `step`th corner: in all, and multiplied over the pairs that are within reach of each other. */
function weighCorners(
  { ordinates: xy, offsets }: BaseCurve,
  distance: number,
  step: number,
  weightOf: CornerWeight,
): { total: number; pairs: number } {
  const cells = new PointTable();
  const weightIn: number[] = [];
  let total = 0;
  let pairs = 0;
  for (let i = 2; i < offsets.length; i += step) {
    const [a, b, c] = [offsets[i - 2], offsets[i - 1], offsets[i]];
    const [ux, uy, vx, vy] = [xy[b] - xy[a], xy[b + 1] - xy[a + 1], xy[c] - xy[b], xy[c + 1] - xy[b + 1]];
    const [before, after] = [hypot(ux, uy), hypot(vx, vy)];
    const weight = weightOf(
      Math.min(before, after),
      (ux * vx + uy * vy) / (before * after),
      (ux * vy - uy * vx) / (before * after),
    );
    if (weight === 0) continue;
    const cell = cells.add(Math.floor(xy[b] / (2 * distance)), Math.floor(xy[b + 1] / (2 * distance)));
    weightIn[cell] ??= 0;
    pairs += 2 * weight * weightIn[cell];
    weightIn[cell] += weight;
    total += weight;
  }
  return { total, pairs };
}
