// Comparing Z and M.
import type { Coordinate } from "@planimeter/core";

/** NaN, which stands for no value, is the same as itself. */
export function isSameValue(a: number, b: number): boolean {
  return a === b || Object.is(a, b);
}

export function haveSameZM(a: Coordinate, b: Coordinate): boolean {
  return isSameValue(a.z, b.z) && isSameValue(a.m, b.m);
}
