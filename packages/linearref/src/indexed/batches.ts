// The loops behind the batch forms of both indexed lines.
import type { Coordinate } from "@planimeter/core";
import { badArgument, checkNumbers, located, store } from "@planimeter/core/internal";
import type { Track } from "../route/track.js";

export function packPoints({ stride, layout }: Track, count: number, pointAt: (i: number) => Coordinate): Float64Array {
  const ordinates = new Float64Array(count * stride);
  forEachItem(count, (i) => store(pointAt(i), ordinates, i, layout));
  return ordinates;
}

export function pairCount(xy: ArrayLike<number>): number {
  if (checkNumbers(xy, "xy").length % 2 !== 0) throw badArgument("xy", "pairs of x and y", xy);
  return xy.length / 2;
}

/** Names the item in any error. */
export function forEachItem(count: number, visit: (i: number) => void): void {
  let i = 0;
  try {
    for (; i < count; i++) visit(i);
  } catch (error) {
    throw located(error, `item ${i}`);
  }
}
