// Binary searches of numbers in rising order.

/** The last index from `low` to `high` whose value is at most `target`, or `low` if there is none. */
export function lastAtMost(
  values: ArrayLike<number>,
  target: number,
  low = 0,
  high: number = values.length - 1,
): number {
  let from = low;
  let to = high;
  while (from < to) {
    const middle = (from + to + 1) >> 1;
    if (values[middle] <= target) from = middle;
    else to = middle - 1;
  }
  return from;
}

/** The first index whose value is at least `target`, or the last if there is none. */
export function firstAtLeast(values: ArrayLike<number>, target: number): number {
  let from = 0;
  let to = values.length - 1;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (values[middle] < target) from = middle + 1;
    else to = middle;
  }
  return from;
}
