// Where lines and dots fall on the page, so that labels can keep off them.
import type { CoordinateSequence } from "@planimeter/core";
import { singlePartsOf } from "@planimeter/core/internal";
import type { Layer } from "./layers.js";
import type { Box, View } from "./view.js";

const TILE = 4;
/** More than the tiles across the widest picture. */
const TILES_IN_A_ROW = 2 ** 20;
/** These two keep time and memory in bounds, at the price of overlooking some lines in a vast picture. */
const MOST_SAMPLES_ON_A_SEGMENT = 256;
const MOST_TILES = 2 ** 18;

/** A function that gives the area of a box, in square pixels, that is taken by tiles with something drawn in them. */
export function measureClutter(layers: readonly Layer[], view: View): (box: Box) => number {
  const tiles = new Set<number>();
  const add = (x: number, y: number): void => {
    if (tiles.size < MOST_TILES) tiles.add(tileAt(x, y));
  };
  const trace = (path: CoordinateSequence): void => {
    for (let i = 1; i < path.size; i++) {
      const x = view.x(path.getX(i - 1));
      const y = view.y(path.getY(i - 1));
      const dx = view.x(path.getX(i)) - x;
      const dy = view.y(path.getY(i)) - y;
      const samples = Math.min(Math.ceil((Math.abs(dx) + Math.abs(dy)) / TILE), MOST_SAMPLES_ON_A_SEGMENT);
      for (let k = 0; k < samples; k++) add(x + (dx * k) / samples, y + (dy * k) / samples);
    }
  };
  for (const part of layers.flatMap(({ shapes }) => shapes.flatMap(({ geometry }) => singlePartsOf(geometry)))) {
    if (part.isEmpty) continue;
    if (part.type === "Point") add(view.x(part.x), view.y(part.y));
    else for (const path of part.sequences()) trace(path);
  }
  return ({ left, top, width, height }) => {
    let count = 0;
    for (let y = top + TILE / 2; y < top + height; y += TILE) {
      for (let x = left + TILE / 2; x < left + width; x += TILE) count += Number(tiles.has(tileAt(x, y)));
    }
    return count * TILE * TILE;
  };
}

function tileAt(x: number, y: number): number {
  return Math.floor(y / TILE) * TILES_IN_A_ROW + Math.floor(x / TILE);
}
