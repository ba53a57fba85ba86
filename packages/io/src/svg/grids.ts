// Grids as SVG elements.
import type { Grid } from "@planimeter/core";
import { type Attributes, element, group, round } from "./markup.js";
import type { View } from "./view.js";

/** The least pixels between cells, lines and dots. Finer grids are sampled, so the picture bounds the output. */
const SPACING = { cells: 2, lines: 4, dots: 6 };
/** Bounds the output however large the picture is. */
const MOST_ALONG_A_SIDE = 512;
const SHADES = 64;

/** The paint of a cell, or nothing where it has no value. */
type Painter = (row: number, column: number) => Attributes | undefined;

/** A run of rows or columns drawn as one: the index that stands for it, and its two edges in pixels. */
interface Strip {
  index: number;
  start: number;
  end: number;
}

export function drawGrid(grid: Grid, view: View): string[] {
  if (grid.kind === "points") return drawDots(grid, view);
  return grid.bands === 0 ? drawLines(grid, view) : drawCells(grid, view);
}

function drawLines(grid: Grid, view: View): string[] {
  const [rows, columns] = stripsOf(grid, view, SPACING.lines);
  const [xs, ys] = [columns, rows].map((strips) => [strips[0].start, ...strips.map(({ end }) => end)]);
  const upright = xs.map((x) => `M${x},${ys[0]}V${ys[ys.length - 1]}`);
  const level = ys.map((y) => `M${xs[0]},${y}H${xs[xs.length - 1]}`);
  return [element("path", { d: upright.join("") + level.join(""), fill: "none", "stroke-opacity": 0.5 })];
}

function drawCells(grid: Grid, view: View): string[] {
  const [rows, columns] = stripsOf(grid, view, SPACING.cells);
  const paint = painterOf(grid);
  // One path for each paint is far smaller than one element for each cell.
  const paths = new Map<string, Attributes & { d: string }>();
  for (const row of rows) {
    for (const column of columns) {
      const style = paint(row.index, column.index);
      if (style === undefined) continue;
      const key = Object.values(style).join();
      const path = paths.get(key) ?? { ...style, d: "" };
      path.d += `M${column.start},${row.start}H${column.end}V${row.end}H${column.start}Z`;
      paths.set(key, path);
    }
  }
  const elements = Array.from(paths.values(), (path) => element("path", path));
  // Smoothed edges would show as seams between the cells.
  return group({ stroke: "none", "shape-rendering": "crispEdges" }, elements);
}

function drawDots(grid: Grid, view: View): string[] {
  const [rows, columns] = stripsOf(grid, view, SPACING.dots);
  const paint: Painter = grid.bands === 0 ? () => ({}) : painterOf(grid);
  const dots = rows.flatMap((row) =>
    columns.flatMap((column) => {
      const { x, y } = grid.centre(row.index, column.index);
      const style = paint(row.index, column.index);
      return style ? [element("circle", { cx: view.x(x), cy: view.y(y), r: 2.5, ...style })] : [];
    }),
  );
  return group({ stroke: "none" }, dots);
}

function stripsOf(grid: Grid, view: View, spacing: number): [rows: Strip[], columns: Strip[]] {
  const { minY, maxX } = grid.toCellGrid().envelope;
  const top = (row: number): number => view.y(row < grid.rows ? grid.cell(row, 0).maxY : minY);
  const left = (column: number): number => view.x(column < grid.columns ? grid.cell(0, column).minX : maxX);
  return [divide(grid.rows, top, spacing), divide(grid.columns, left, spacing)];
}

function divide(count: number, edge: (index: number) => number, spacing: number): Strip[] {
  const most = Math.min(Math.max((edge(count) - edge(0)) / spacing, 1), MOST_ALONG_A_SIDE);
  const step = Math.ceil(count / most);
  const strips: Strip[] = [];
  for (let first = 0; first < count; first += step) {
    const next = Math.min(first + step, count);
    strips.push({ index: Math.floor((first + next - 1) / 2), start: round(edge(first)), end: round(edge(next)) });
  }
  return strips;
}

function painterOf(grid: Grid): Painter {
  return grid.bands === 3 || grid.bands === 4 ? colourPainter(grid) : shadePainter(grid);
}

function colourPainter(grid: Grid): Painter {
  return (row, column) => {
    const values = [0, 1, 2, 3].map((band) => (band < grid.bands ? (grid.value(row, column, band) as number) : 255));
    if (values.some(Number.isNaN)) return undefined;
    const [red, green, blue, alpha] = values.map((value) => Math.round(Math.min(Math.max(value, 0), 255)));
    const fill = `#${((red << 16) | (green << 8) | blue).toString(16).padStart(6, "0")}`;
    return { fill, "fill-opacity": alpha === 255 ? undefined : (alpha / 255).toFixed(2) };
  };
}

/** The least value still shows against the paper, and the greatest does not quite hide what is under it. */
const LEAST_OPACITY = 0.06;
const OPACITY_RANGE = 0.84;

/** The layer's colour, from faint at the least value of the first band to strong at the greatest. */
function shadePainter(grid: Grid): Painter {
  // Halves, so that the difference between two values cannot overflow.
  const halfAt = (row: number, column: number): number => (grid.value(row, column) as number) / 2;
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) {
      const half = halfAt(row, column);
      if (!Number.isFinite(half)) continue;
      least = Math.min(least, half);
      greatest = Math.max(greatest, half);
    }
  }
  return (row, column) => {
    const half = halfAt(row, column);
    if (!Number.isFinite(half)) return undefined;
    const share = greatest > least ? Math.round(((half - least) / (greatest - least)) * SHADES) / SHADES : 0.5;
    return { "fill-opacity": (LEAST_OPACITY + OPACITY_RANGE * share).toFixed(2) };
  };
}
