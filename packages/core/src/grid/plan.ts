// From the arguments of Grid's constructor to what a grid is made of.

import { badArgument, checkInteger, checkNumbers, checkOneOf, checkOptions, checkPositive } from "../errors/checks.js";
import { GeometryError } from "../errors/geometry-error.js";
import { refuseMetric } from "../errors/metric-option.js";
import { isComputable } from "../model/geometries.js";
import { checkSRID } from "../model/srid.js";
import { type BBox, Envelope, type ReadonlyEnvelope } from "../primitives/envelope.js";
import { cellLength, type GridAxis } from "./axis.js";
import type { GridKind, GridOptions } from "./options.js";

export const MAX_CELLS = 2 ** 31 - 1;
/** The share of its ordinates by which whole cells may miss the bounds: 2.1 / 0.3 is a hair over 7, and is 7 cells. */
const FIT_TOLERANCE = 4 * Number.EPSILON;
/** The least size of a cell, as a share of its ordinates. Any finer, and rounding could put edges and centres out of order. */
const FINEST_RELATIVE_CELL = 16 * Number.EPSILON;
/** The least size of a cell near the origin, where underflow would do the same. */
const FINEST_CELL = 1e-300;

/** Made only inside this package, so Grid's constructor can take one unchecked. */
export class Plan {
  readonly across: GridAxis;
  readonly down: GridAxis;
  readonly kind: GridKind;
  readonly data: Float64Array | undefined;
  readonly bands: number;
  readonly srid: number;

  constructor(fields: Plan) {
    this.across = fields.across;
    this.down = fields.down;
    this.kind = fields.kind;
    this.data = fields.data;
    this.bands = fields.bands;
    this.srid = fields.srid;
  }
}

export function planGrid(bounds: ReadonlyEnvelope | Readonly<BBox>, options: GridOptions): Plan {
  const [x1, y1, x2, y2] = checkBounds(bounds);
  refuseMetric(options, "Grid");
  const { columns, rows, cellSize, cellWidth, cellHeight, kind = "cells", data, bands, srid } = checkOptions(options);
  checkOneOf(kind, "kind", ["cells", "points"]);
  const ways = [columns ?? rows, cellWidth ?? cellHeight, cellSize].filter((way) => way !== undefined);
  if (ways.length !== 1) {
    const expected = "exactly one of { columns, rows }, { cellWidth, cellHeight } and { cellSize }";
    throw new GeometryError("INVALID_ARGUMENT", `a grid needs ${expected}`);
  }
  const [left, right, top, bottom] = [Math.min(x1, x2), Math.max(x1, x2), Math.max(y1, y2), Math.min(y1, y2)];
  let across: GridAxis;
  let down: GridAxis;
  if (cellSize === undefined && cellWidth === undefined && cellHeight === undefined) {
    const [wide, high] = [checkCount(columns, "columns", right - left), checkCount(rows, "rows", top - bottom)];
    // A single row or column of points has no spacing of its own, and borrows the other's.
    const spacing = (right - left) / (wide - 1) || (top - bottom) / (high - 1) || 1;
    across = axisOf(left, right, wide, spacing, kind);
    down = axisOf(top, bottom, high, -spacing, kind);
  } else {
    if (cellSize !== undefined) checkPositive(cellSize, "cellSize");
    across = axisBySize(left, right, checkPositive(cellWidth ?? cellSize, "cellWidth"), kind);
    down = axisBySize(top, bottom, -checkPositive(cellHeight ?? cellSize, "cellHeight"), kind);
  }
  checkLimits(across, down);
  const depth = data === undefined ? 0 : checkInteger(bands ?? 1, "bands", 1, MAX_CELLS);
  if (data === undefined && (bands ?? 0) !== 0) throw badArgument("data", "given along with bands", data);
  const values = data === undefined ? undefined : copyData(data, down.count, across.count, depth, y1 > y2, x1 > x2);
  return new Plan({ across, down, kind, data: values, bands: depth, srid: checkSRID(srid ?? 0) });

  function checkCount(value: unknown, name: string, extent: number): number {
    const count = checkInteger(value, name, 1, MAX_CELLS);
    const isFlat = kind === "points" && count === 1;
    if (isFlat === (extent === 0)) return count;
    const side = `the ${name === "rows" ? "height" : "width"} of bounds`;
    throw badArgument(side, isFlat ? `0 for points with ${name}: 1` : "greater than 0", extent);
  }
}

function checkBounds(bounds: ReadonlyEnvelope | Readonly<BBox>): BBox {
  if (bounds instanceof Envelope && bounds.isNull) {
    throw new GeometryError("EMPTY_GEOMETRY", "a grid cannot cover the null envelope");
  }
  const box = bounds instanceof Envelope ? bounds.toBBox() : (bounds as BBox);
  if (box?.length !== 4) throw badArgument("bounds", "an Envelope or [x1, y1, x2, y2]", bounds);
  checkNumbers(box, "bounds");
  if (box.every(Number.isFinite)) return box;
  throw new GeometryError("NON_FINITE", `bounds must be finite, found ${box.join(", ")}`);
}

function axisOf(from: number, to: number, count: number, spacing: number, kind: GridKind): GridAxis {
  if (kind === "cells") return { from, to, divisions: count, offset: 0, step: 1, count };
  return { from, to: count > 1 ? to : from + spacing, divisions: Math.max(count - 1, 1), offset: -0.5, step: 1, count };
}

/** `size` is negative where the axis runs downwards. */
function axisBySize(from: number, to: number, size: number, kind: GridKind): GridAxis {
  const ratio = (to - from) / size;
  const slack = FIT_TOLERANCE * Math.max(Math.abs(from), Math.abs(to));
  const fits = Math.round(ratio) > 0 && Math.abs(from + Math.round(ratio) * size - to) <= slack;
  const divisions = fits ? Math.round(ratio) : Math.ceil(ratio);
  const count = kind === "cells" ? Math.max(divisions, 1) : divisions + 1;
  return axisOf(from, fits ? to : from + Math.max(divisions, 1) * size, count, size, kind);
}

function checkLimits(across: GridAxis, down: GridAxis): void {
  if (across.count * down.count > MAX_CELLS) {
    const found = `${across.count} columns by ${down.count} rows`;
    throw new GeometryError("LIMIT_EXCEEDED", `a grid has at most ${MAX_CELLS} cells, found ${found}`);
  }
  for (const axis of [across, down]) {
    const reach = Math.max(Math.abs(axis.from), Math.abs(axis.to));
    if (!isComputable(reach)) throw new GeometryError("LIMIT_EXCEEDED", `a grid cannot reach as far as ${reach}`);
    if (cellLength(axis) <= Math.max(FINEST_RELATIVE_CELL * reach, FINEST_CELL)) {
      throw new GeometryError("LIMIT_EXCEEDED", `cells are too small to tell apart at ordinates as large as ${reach}`);
    }
  }
}

function copyData(
  data: ArrayLike<number>,
  rows: number,
  columns: number,
  bands: number,
  flipRows: boolean,
  flipColumns: boolean,
): Float64Array {
  const size = rows * columns * bands;
  if (checkNumbers(data, "data").length !== size) {
    throw badArgument("the length of data", `${size} (rows × columns × bands)`, data.length);
  }
  const startOf = (row: number, column: number): number =>
    (flipRows ? rows - 1 - row : row) * columns + (flipColumns ? columns - 1 - column : column);
  return gatherCells(data, rows, columns, bands, startOf);
}

/** New row-major data, in which each cell has the bands of cell number `sourceOf(row, column)` of `data`. */
export function gatherCells(
  data: ArrayLike<number>,
  rows: number,
  columns: number,
  bands: number,
  sourceOf: (row: number, column: number) => number,
): Float64Array {
  const result = new Float64Array(rows * columns * bands);
  let at = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const start = sourceOf(row, column) * bands;
      for (let band = 0; band < bands; band++) result[at++] = data[start + band];
    }
  }
  return result;
}
