/** Whether a grid's values stand for areas or for the points at their centres. */
export type GridKind = "cells" | "points";

/** The size of a {@link Grid}, given in one of three ways, and what it holds. */
export interface GridOptions {
  /** The number of columns. It goes with `rows`. */
  columns?: number;
  /** The number of rows. It goes with `columns`. */
  rows?: number;
  /** The width of a cell. It goes with `cellHeight`. The grid grows to the right to hold whole cells. */
  cellWidth?: number;
  /** The height of a cell. It goes with `cellWidth`. The grid grows downwards to hold whole cells. */
  cellHeight?: number;
  /** Both `cellWidth` and `cellHeight`. */
  cellSize?: number;
  /** "cells" by default. With "points", the bounds pass through the outermost centres. */
  kind?: GridKind;
  /** The values, row by row from the top, with the bands of each cell together. They are copied. NaN is no value. */
  data?: ArrayLike<number>;
  /** How many values each cell has in `data`; 1 by default. */
  bands?: number;
  /** 0 by default. */
  srid?: number;
}

/** The row and column of a cell in a {@link Grid}. */
export interface GridCell {
  /** From 0 at the top. */
  row: number;
  /** From 0 at the left. */
  column: number;
}

/** What {@link Grid.subset} keeps. */
export interface GridSubsetOptions {
  /** From `start` up to, but not including, `end`; all by default. */
  rows?: readonly [start: number, end: number];
  /** From `start` up to, but not including, `end`; all by default. */
  columns?: readonly [start: number, end: number];
  /** Keeps one row and one column in so many, beginning with the first; 1 by default. */
  step?: number;
  /** Takes the place of `step` for rows. */
  rowStep?: number;
  /** Takes the place of `step` for columns. */
  columnStep?: number;
}
