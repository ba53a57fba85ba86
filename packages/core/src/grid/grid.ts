import { badArgument, checkIndex, checkInteger, checkOptions } from "../errors/checks.js";
import { Point } from "../model/point.js";
import { commonSRID } from "../model/srid.js";
import { Coordinate, type CoordinateLike, toFiniteCoordinate } from "../primitives/coordinate.js";
import { type BBox, checkEnvelope, Envelope, type ReadonlyEnvelope } from "../primitives/envelope.js";
import { cellLength, countBefore, type GridAxis, ordinateAt, sliceAxis } from "./axis.js";
import type { GridCell, GridKind, GridOptions, GridSubsetOptions } from "./options.js";
import { gatherCells, MAX_CELLS, Plan, planGrid } from "./plan.js";

/**
 * An immutable regular grid, with or without values. Row 0 is the top, and column 0 the left.
 *
 * @example
 * ```ts
 * const grid = new Grid([0, 0, 30, 20], { cellSize: 10, data: [1, 2, 3, 4, 5, 6] });
 * grid.cellAt([25, 5]); // => { row: 1, column: 2 }
 * grid.valueAt([25, 5]); // => 6
 * ```
 */
export class Grid {
  readonly #plan: Plan;

  /** In a box `[x1, y1, x2, y2]`, `x1 > x2` says that `data` runs from the right, and `y1 > y2` from the bottom. */
  constructor(bounds: ReadonlyEnvelope | Readonly<BBox>, options: GridOptions) {
    this.#plan = options instanceof Plan ? options : planGrid(bounds, options);
  }

  /** The number of columns. */
  get columns(): number {
    return this.#plan.across.count;
  }

  /** The number of rows. */
  get rows(): number {
    return this.#plan.down.count;
  }

  /** How many values each cell has; 0 without data. */
  get bands(): number {
    return this.#plan.bands;
  }

  /** The width of a cell, which is also the distance between centres. */
  get cellWidth(): number {
    return cellLength(this.#plan.across);
  }

  /** The height of a cell, which is also the distance between centres. */
  get cellHeight(): number {
    return cellLength(this.#plan.down);
  }

  /** Whether this is a grid of cells, or of the points at their centres. */
  get kind(): GridKind {
    return this.#plan.kind;
  }

  /** The spatial reference; 0 if unknown. */
  get srid(): number {
    return this.#plan.srid;
  }

  /** The bounds of the cells, or in a grid of points those of the centres. */
  get envelope(): ReadonlyEnvelope {
    const inset = this.kind === "points" ? 0.5 : 0;
    return this.#box(inset, inset, this.rows - inset, this.columns - inset);
  }

  /** The envelope of one cell. */
  cell(row: number, column: number): Envelope {
    this.#indexOf(row, column);
    return this.#box(row, column, row + 1, column + 1);
  }

  /** The centre of one cell. */
  centre(row: number, column: number): Coordinate {
    this.#indexOf(row, column);
    return this.#position(row + 0.5, column + 0.5);
  }

  /** One value of one cell; undefined if the grid has no data. */
  value(row: number, column: number, band = 0): number | undefined {
    const index = this.#indexOf(row, column);
    return this.#plan.data?.[index * this.bands + checkIndex(band, this.bands, "band")];
  }

  /** Yields each cell as a new Envelope, row by row from the top. */
  *cells(): IterableIterator<Envelope> {
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++) yield this.#box(row, column, row + 1, column + 1);
    }
  }

  /** Yields the centre of each cell, row by row from the top. */
  centres(): IterableIterator<Coordinate> {
    return this.#positions(0.5);
  }

  /** Yields each corner once, row by row from the top: `rows + 1` rows of `columns + 1`. */
  corners(): IterableIterator<Coordinate> {
    return this.#positions(0);
  }

  /** A copy of the data, row by row from the top with the bands of each cell together; undefined without data. */
  toFloat64Array(): Float64Array | undefined {
    return this.#plan.data?.slice();
  }

  /**
   * The cell that covers a point; undefined outside them all. A point on an edge between cells is in the one to its
   * right or below it. In a grid of points, this finds the nearest, up to half a cell beyond the envelope.
   */
  cellAt(point: CoordinateLike): GridCell | undefined {
    if (point instanceof Point) {
      commonSRID(this.srid, point.srid);
      if (point.isEmpty) return undefined;
    }
    const { x, y } = toFiniteCoordinate(point);
    if (!this.#box(0, 0, this.rows, this.columns).covers(x, y)) return undefined;
    const { across, down } = this.#plan;
    return { row: countBefore(down, y, 0, true) - 1, column: countBefore(across, x, 0, true) - 1 };
  }

  /** One value of the cell at a point; undefined outside the cells, or if the grid has no data. */
  valueAt(point: CoordinateLike, band = 0): number | undefined {
    const cell = this.cellAt(point);
    return cell && this.value(cell.row, cell.column, band);
  }

  /** The grid of the points at the centres of the cells, with the same data. */
  toPointGrid(): Grid {
    return this.#with({ kind: "points" });
  }

  /** The grid of the cells centred on the points, with the same data. */
  toCellGrid(): Grid {
    return this.#with({ kind: "cells" });
  }

  /**
   * Some of the rows and columns. With a step, the cells that are kept stay centred where they were, and grow to
   * meet each other.
   *
   * @example
   * ```ts
   * const grid = new Grid([0, 0, 4, 4], { cellSize: 1 });
   * grid.subset({ rows: [0, 2] }).envelope.toBBox(); // => [0, 2, 4, 4]
   * grid.subset({ step: 2 }).columns; // => 2
   * ```
   */
  subset(options: GridSubsetOptions): Grid {
    const { rows, columns, step = 1, rowStep = step, columnStep = step } = checkOptions(options);
    for (const [name, value] of Object.entries({ step, rowStep, columnStep })) checkInteger(value, name, 1, MAX_CELLS);
    const [top, bottom] = checkRange(rows, "rows", this.rows);
    const [left, right] = checkRange(columns, "columns", this.columns);
    const down = sliceAxis(this.#plan.down, top, bottom, rowStep);
    const across = sliceAxis(this.#plan.across, left, right, columnStep);
    const sourceOf = (row: number, column: number): number =>
      (top + row * rowStep) * this.columns + left + column * columnStep;
    const { data, bands } = this.#plan;
    return this.#with({ across, down, data: data && gatherCells(data, down.count, across.count, bands, sourceOf) });
  }

  /**
   * The fewest whole cells that cover the part of an envelope inside the grid, or in a grid of points those that the
   * envelope covers; undefined if there are none.
   */
  crop(envelope: ReadonlyEnvelope): Grid | undefined {
    if (this.envelope.disjoint(checkEnvelope(envelope))) return undefined;
    const rows = rangeWithin(this.#plan.down, envelope.maxY, envelope.minY, this.kind);
    const columns = rangeWithin(this.#plan.across, envelope.minX, envelope.maxX, this.kind);
    return rows[0] < rows[1] && columns[0] < columns[1] ? this.subset({ rows, columns }) : undefined;
  }

  #with(changes: Partial<Plan>): Grid {
    return new Grid(this.envelope, new Plan({ ...this.#plan, ...changes }));
  }

  #indexOf(row: number, column: number): number {
    return checkIndex(row, this.rows, "row") * this.columns + checkIndex(column, this.columns, "column");
  }

  #position(row: number, column: number): Coordinate {
    return new Coordinate(ordinateAt(this.#plan.across, column), ordinateAt(this.#plan.down, row));
  }

  *#positions(start: number): IterableIterator<Coordinate> {
    for (let row = start; row <= this.rows; row++) {
      for (let column = start; column <= this.columns; column++) yield this.#position(row, column);
    }
  }

  #box(top: number, left: number, bottom: number, right: number): Envelope {
    const { across, down } = this.#plan;
    const [x1, x2] = [ordinateAt(across, left), ordinateAt(across, right)];
    return new Envelope(x1, x2, ordinateAt(down, top), ordinateAt(down, bottom));
  }
}

function checkRange(range: readonly number[] | undefined, name: string, count: number): [number, number] {
  if (range === undefined) return [0, count];
  if (!Array.isArray(range) || range.length !== 2) throw badArgument(name, "[start, end]", range);
  const start = checkInteger(range[0], `the start of ${name}`, 0, count - 1);
  return [start, checkInteger(range[1], `the end of ${name}`, start + 1, count)];
}

function rangeWithin(axis: GridAxis, first: number, last: number, kind: GridKind): [number, number] {
  if (kind === "points") return [countBefore(axis, first, 0.5, false), countBefore(axis, last, 0.5, true)];
  const start = Math.max(countBefore(axis, first, 0, true) - 1, 0);
  return [start, Math.max(countBefore(axis, last, 0, false), start + 1)];
}
