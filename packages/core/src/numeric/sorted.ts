// Putting numbers in rising order, and searching them.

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

/** Up to this many numbers, sorting by insertion costs less than setting up the engine's sort. */
const MOST_INSERTED = 48;

/** Sorts numbers, none of which is NaN, in place. Both ways avoid a call for each comparison. */
export function sortNumbers(values: number[]): number[] {
  if (values.length > MOST_INSERTED) {
    const sorted = new Float64Array(values).sort();
    for (let i = 0; i < values.length; i++) values[i] = sorted[i];
    return values;
  }
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let at = i;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }
  return values;
}

/** The first `count` of some integers as a sorted list. They may be reordered where they are. */
export function sortedList(integers: Int32Array, count: number): number[] {
  const isLong = count > MOST_INSERTED;
  if (isLong) integers.subarray(0, count).sort();
  const list = new Array<number>(count);
  for (let i = 0; i < count; i++) list[i] = integers[i];
  return isLong ? list : sortNumbers(list);
}
