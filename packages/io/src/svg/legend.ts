import { escapeXML } from "../xml/escape.js";
import type { Layer } from "./layers.js";
import { element, group, shorten, textWidth } from "./markup.js";
import { AREA_STYLE, DOT_RADIUS, LINE_STYLE } from "./shapes.js";

export const LEGEND_ROW_HEIGHT = 20;
const SWATCH = 16;
const INDENT = SWATCH + 6;
const GAP = 14;

export interface LegendEntry {
  layer: Layer;
  text: string;
  left: number;
  row: number;
}

/** The named layers side by side, in as many rows of `width` pixels as they need. */
export function arrangeLegend(layers: readonly Layer[], width: number): LegendEntry[] {
  let left = 0;
  let row = 0;
  return layers.flatMap((layer) => {
    if (!layer.name) return [];
    const text = shorten(layer.name, width - INDENT);
    const length = INDENT + textWidth(text);
    if (left > 0 && left + length > width) [left, row] = [0, row + 1];
    const entry = { layer, text, left, row };
    left += length + GAP;
    return [entry];
  });
}

export function drawLegend(entries: readonly LegendEntry[], left: number, top: number, ink: string): string[] {
  const items = entries.flatMap((entry) => {
    const x = left + entry.left;
    const y = top + (entry.row + 0.5) * LEGEND_ROW_HEIGHT;
    return [swatch(entry.layer, x, y), element("text", { x: x + INDENT, y: y + 4 }, escapeXML(entry.text))];
  });
  return group({ fill: ink }, items);
}

function swatch({ colour, grid, shapes }: Layer, x: number, y: number): string {
  const ofGrid = grid?.kind === "cells" ? 2 : 0;
  const dimension = shapes.reduce((most, { geometry }) => Math.max(most, geometry.dimension), ofGrid);
  if (dimension === 0) return element("circle", { cx: x + SWATCH / 2, cy: y, r: DOT_RADIUS, fill: colour });
  if (dimension === 1) return element("line", { x1: x, y1: y, x2: x + SWATCH, y2: y, stroke: colour, ...LINE_STYLE });
  const fill = grid?.bands === 0 ? "none" : colour;
  return element("rect", { x, y: y - 5.5, width: SWATCH, height: 11, fill, stroke: colour, ...AREA_STYLE });
}
