import type { Camera } from "./camera.js";

const LEAST_SPACING = 90;

function ticks(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.min(Math.floor(to / step) - first + 1, 100) }, (_, i) => (first + i) * step);
}

export function drawGrid(context: CanvasRenderingContext2D, camera: Camera): void {
  const least = LEAST_SPACING * camera.resolution;
  const exponent = Math.floor(Math.log10(least));
  const step = [1, 2, 5].map((digit) => digit * 10 ** exponent).find((size) => size >= least) ?? 10 ** (exponent + 1);
  const label = (value: number): string => String(Number(value.toFixed(Math.min(Math.max(-exponent, 0), 100))));
  const [left, top] = camera.toWorld([0, 0]);
  const [right, bottom] = camera.toWorld([camera.width, camera.height]);
  const rule = (x: number, y: number, width: number, height: number): void => {
    context.fillStyle = "#e9edf2";
    context.fillRect(Math.round(x), Math.round(y), width, height);
    context.fillStyle = "#667085";
  };
  context.font = "11px system-ui, sans-serif";
  let labelEnd = -Infinity;
  for (const x of ticks(left, right, step)) {
    const [column] = camera.toPixel(x, 0);
    rule(column, 0, 1, camera.height);
    if (column < labelEnd) continue;
    context.fillText(label(x), column + 4, camera.height - 6);
    labelEnd = column + context.measureText(label(x)).width + 8;
  }
  for (const y of ticks(bottom, top, step)) {
    const [, row] = camera.toPixel(0, y);
    rule(0, row, camera.width, 1);
    if (row < camera.height - 20) context.fillText(label(y), 6, row - 4);
  }
}
