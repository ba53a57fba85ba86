import type { ReadonlyEnvelope } from "@planimeter/core";

/** A rectangle in pixels, with y down. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** From the data's coordinates to pixels. */
export interface View {
  x(ordinate: number): number;
  y(ordinate: number): number;
}

/** Height over width as the data will be drawn: 0 or Infinity for a level or upright line. */
export function proportion({ width, height }: ReadonlyEnvelope, aspect: number): number {
  return width === 0 && height === 0 ? 0.5 : height / width / aspect;
}

/** The view that shows `envelope` as large as fits, in the middle of `box`. */
export function fit(envelope: ReadonlyEnvelope, aspect: number, box: Box): View {
  const ratio = proportion(envelope, aspect);
  const width = Math.min(box.width, box.height / ratio);
  const height = Math.min(box.height, box.width * ratio);
  // Going by way of a fraction of the extent neither overflows for tiny data nor loses digits far from the origin.
  const fromMiddle = (offset: number, extent: number): number => (extent === 0 ? 0 : offset / extent - 0.5);
  const { minX, maxY, width: spanX, height: spanY } = envelope;
  return {
    x: (ordinate) => box.left + box.width / 2 + fromMiddle(ordinate - minX, spanX) * width,
    y: (ordinate) => box.top + box.height / 2 + fromMiddle(maxY - ordinate, spanY) * height,
  };
}
