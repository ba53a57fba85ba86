import { hasM, hasZ, type Layout, strideOf } from "./layout.js";

/**
 * Interleaved doubles. A typed array costs several times more to create than a short plain one,
 * so only long runs get one.
 */
export type Ordinates = number[] | Float64Array;

export const LONGEST_PLAIN = 256;

/** Room for `length` doubles, which the caller must fill. */
export function allocateOrdinates(length: number): Ordinates {
  if (length > LONGEST_PLAIN) return new Float64Array(length);
  const ordinates = new Array<number>(length);
  // Makes it an array of doubles even if whole numbers follow, so that hot loops meet one kind of plain array.
  if (length > 0) ordinates[0] = Number.NaN;
  return ordinates;
}

export function copyOrdinates(source: ArrayLike<number>, start: number, end: number): Ordinates {
  if (end - start > LONGEST_PLAIN && source instanceof Float64Array) return source.slice(start, end);
  const copy = allocateOrdinates(end - start);
  for (let i = start; i < end; i++) copy[i - start] = source[i];
  return copy;
}

/** The same vertices in another layout, with `z` and `m` for ordinates that are new. */
export function convertOrdinates(source: Ordinates, from: Layout, to: Layout, z: number, m: number): Ordinates {
  const step = strideOf(from);
  const result = allocateOrdinates((source.length / step) * strideOf(to));
  for (let i = 0, at = 0; i < source.length; i += step) {
    result[at++] = source[i];
    result[at++] = source[i + 1];
    if (hasZ(to)) result[at++] = hasZ(from) ? source[i + 2] : z;
    if (hasM(to)) result[at++] = hasM(from) ? source[i + step - 1] : m;
  }
  return result;
}

export function reverseOrdinates(source: Ordinates, stride: number): Ordinates {
  const result = allocateOrdinates(source.length);
  for (let i = 0, from = source.length - stride; from >= 0; i += stride, from -= stride) {
    for (let k = 0; k < stride; k++) result[i + k] = source[from + k];
  }
  return result;
}
