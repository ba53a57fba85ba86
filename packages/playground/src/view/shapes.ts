import type { CoordinateSequence, Geometry } from "@planimeter/core";
import type { Camera, Pixel } from "./camera.js";
import { clip } from "./clip.js";

export interface Pen {
  colour: string;
  width: number;
  opacity: number;
}

/** More dots than this would hide the shape. */
const MOST_DOTS = 400;

/** Leaves out vertices that are not finite, and those within half a pixel of the last. */
function pixelsOf(sequence: CoordinateSequence, camera: Camera): Pixel[] {
  const pixels: Pixel[] = [];
  for (let i = 0; i < sequence.size; i++) {
    const [x, y] = camera.toPixel(sequence.getX(i), sequence.getY(i));
    const last = pixels.at(-1);
    const isNew = !last || Math.abs(x - last[0]) + Math.abs(y - last[1]) > 0.5;
    if (isNew && Number.isFinite(x + y)) pixels.push([x, y]);
  }
  return pixels;
}

export function drawDot(context: CanvasRenderingContext2D, [x, y]: Pixel, radius: number, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

/** The text has a white edge, which keeps it clear of any line. */
export function drawLabel(context: CanvasRenderingContext2D, [x, y]: Pixel, text: string, colour: string): void {
  context.font = "600 13px system-ui, sans-serif";
  context.textAlign = "center";
  context.textBaseline = "middle";
  context.lineWidth = 4;
  context.strokeStyle = "#fff";
  context.fillStyle = colour;
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

export function drawGeometry(context: CanvasRenderingContext2D, camera: Camera, geometry: Geometry, pen: Pen): void {
  context.strokeStyle = context.fillStyle = pen.colour;
  context.lineWidth = pen.width;
  context.lineJoin = context.lineCap = "round";
  const hasDots = geometry.numPoints <= MOST_DOTS;
  for (const part of geometry.components()) {
    // A collection is followed by its members, which may differ in dimension.
    if ("geometries" in part) continue;
    const isArea = part.dimension === 2;
    const paths = Array.from(part.sequences(), (sequence) => pixelsOf(sequence, camera));
    context.beginPath();
    for (const path of paths) {
      for (const [i, [x, y]] of clip(path, camera.width, camera.height, isArea).entries()) {
        if (i === 0) context.moveTo(x, y);
        context.lineTo(x, y);
      }
      if (isArea) context.closePath();
    }
    context.globalAlpha = pen.opacity;
    if (isArea) context.fill("evenodd");
    context.globalAlpha = 1;
    context.stroke();
    // A part smaller than a pixel still gets a dot, so that it can be found.
    for (const path of paths.filter(({ length }) => hasDots || length === 1)) {
      for (const pixel of path) drawDot(context, pixel, part.dimension === 0 ? 5 : pen.width / 2 + 1.5, pen.colour);
    }
  }
}
