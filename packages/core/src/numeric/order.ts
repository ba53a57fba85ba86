/** A total order on doubles, with NaN last and equal to itself. */
export function compareNumbers(a: number, b: number): -1 | 0 | 1 {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Number.isNaN(a) === Number.isNaN(b)) return 0;
  return Number.isNaN(a) ? 1 : -1;
}

/** Equality under which a missing ordinate matches a missing one. */
export function sameNumber(a: number, b: number, tolerance = 0): boolean {
  return a === b || Math.abs(a - b) <= tolerance || (Number.isNaN(a) && Number.isNaN(b));
}

/** Dictionary order: by the first items that differ, and then the shorter list first. */
export function compareLists<T>(a: ArrayLike<T>, b: ArrayLike<T>, compare: (a: T, b: T) => number): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
