import type { ReadonlyEnvelope } from "@planimeter/core";

export type Pixel = [x: number, y: number];

/** Clears the legend and the buttons. */
const MARGIN = 56;

/** Maps coordinates to pixels, y up. The centre is taken off in doubles, since a canvas transform has only floats. */
export class Camera {
  x = 0;
  y = 0;
  /** Units to a pixel. */
  resolution = 1;
  width = 1;
  height = 1;

  toPixel(x: number, y: number): Pixel {
    return [this.width / 2 + (x - this.x) / this.resolution, this.height / 2 - (y - this.y) / this.resolution];
  }

  toWorld([x, y]: Pixel): [x: number, y: number] {
    return [this.x + (x - this.width / 2) * this.resolution, this.y - (y - this.height / 2) * this.resolution];
  }

  fit({ centre, width, height }: ReadonlyEnvelope): void {
    if (!centre) return;
    this.x = centre.x;
    this.y = centre.y;
    const room = (pixels: number): number => Math.max(pixels - 2 * MARGIN, 1);
    this.#setResolution(Math.max(width / room(this.width), height / room(this.height)) || 0.01);
  }

  pan(right: number, down: number): void {
    this.x -= right * this.resolution;
    this.y += down * this.resolution;
  }

  zoom(factor: number, about: Pixel = [this.width / 2, this.height / 2]): void {
    const [right, down] = [about[0] - this.width / 2, about[1] - this.height / 2];
    this.pan(-right, -down);
    this.#setResolution(this.resolution / factor);
    this.pan(right, down);
  }

  /** A pixel finer than the spacing of doubles could not be panned by. */
  #setResolution(wanted: number): void {
    const finest = 2 * Number.EPSILON * Math.max(Math.abs(this.x), Math.abs(this.y), 1e-280);
    this.resolution = Math.min(Math.max(wanted, finest), 1e300);
  }
}
