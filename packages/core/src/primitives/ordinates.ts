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

export function reverseOrdinates(source: Ordinates, stride: number): Ordinates {
  const result = allocateOrdinates(source.length);
  for (let i = 0, from = source.length - stride; from >= 0; i += stride, from -= stride) {
    for (let k = 0; k < stride; k++) result[i + k] = source[from + k];
  }
  return result;
}
