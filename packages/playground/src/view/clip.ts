import type { Pixel } from "./camera.js";

/** Far enough out that a stroke along the cut is not seen. */
const BLEED = 16;

function cut(path: Pixel[], axis: 0 | 1, limit: number, sign: 1 | -1, isRing: boolean): Pixel[] {
  const isInside = (pixel: Pixel): boolean => sign * (pixel[axis] - limit) >= 0;
  const kept: Pixel[] = [];
  let previous = path.at(isRing ? -1 : 0) as Pixel;
  for (const pixel of path) {
    if (isInside(pixel) !== isInside(previous)) {
      const [near, far] = isInside(pixel) ? [pixel, previous] : [previous, pixel];
      const fraction = (limit - near[axis]) / (far[axis] - near[axis]);
      const across = near[1 - axis] + fraction * (far[1 - axis] - near[1 - axis]);
      kept.push(axis === 0 ? [limit, across] : [across, limit]);
    }
    if (isInside(pixel)) kept.push(pixel);
    previous = pixel;
  }
  return kept;
}

/** Sutherland-Hodgman clipping. A canvas misplaces or drops edges whose ends are millions of pixels away. */
export function clip(path: Pixel[], width: number, height: number, isRing: boolean): Pixel[] {
  const within = (pixels: Pixel[], axis: 0 | 1, size: number): Pixel[] =>
    cut(cut(pixels, axis, -BLEED, 1, isRing), axis, size + BLEED, -1, isRing);
  return within(within(path, 0, width), 1, height);
}
