/**
 * The cells along one side of a grid. The stretch from `from` to `to` has `divisions` equal parts; the cells begin
 * `offset` parts along it and are `step` parts long. A subset changes only the last three fields, so that its edges
 * are the very doubles of the grid that it came from.
 */
export interface GridAxis {
  readonly from: number;
  readonly to: number;
  readonly divisions: number;
  readonly offset: number;
  readonly step: number;
  readonly count: number;
}

/** The ordinate `index` cells along: an edge for a whole number, and a centre half-way between two. */
export function ordinateAt({ from, to, divisions, offset, step }: GridAxis, index: number): number {
  const part = offset + index * step;
  return part === divisions ? to : from + ((to - from) * part) / divisions;
}

export function cellLength({ from, to, divisions, step }: GridAxis): number {
  return (Math.abs(to - from) * step) / divisions;
}

/**
 * How many of the ordinates at `shift`, `shift + 1` and so on, one for each cell, come before `value`, or with
 * `orAt` no later than it. A search, because a division could round to the other side of an edge.
 */
export function countBefore(axis: GridAxis, value: number, shift: number, orAt: boolean): number {
  const ascends = axis.from < axis.to;
  let low = 0;
  let high = axis.count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const ordinate = ordinateAt(axis, middle + shift);
    if (ordinate === value ? orAt : ordinate < value === ascends) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Every `step`th cell from `start` up to `end`, each grown about its centre to meet the next. */
export function sliceAxis(axis: GridAxis, start: number, end: number, step: number): GridAxis {
  return {
    ...axis,
    offset: axis.offset + (start + (1 - step) / 2) * axis.step,
    step: axis.step * step,
    count: Math.ceil((end - start) / step),
  };
}
