// How time grows with the number of vertices, where many corners are within a buffer's distance of each other.
import { type Geometry, lineString } from "@planimeter/core";
import { buffer, offsetCurve } from "@planimeter/topology";

function arc(count: number): Geometry {
  const angles = Array.from({ length: count }, (_, i) => (2.5 * i) / count);
  return lineString(angles.map((angle) => [100 * Math.cos(angle), 100 * Math.sin(angle)]));
}

/** The same walk, with more fixes. */
function noisyTrack(count: number): Geometry {
  return lineString(
    Array.from({ length: count }, (_, i) => [(100 * i) / count + Math.sin(i * i), Math.cos(7 * i * i)]),
  );
}

export const WINDING_CASES: [string, number, (count: number) => Geometry, (input: Geometry) => unknown][] = [
  ["flat cap, tight arc", 250, arc, (line) => buffer(line, 150, { cap: "flat" })],
  ["square cap, tight arc", 250, arc, (line) => buffer(line, 150, { cap: "square" })],
  ["offset curve, noisy track", 500, noisyTrack, (line) => offsetCurve(line, 10)],
  ["single-sided buffer, noisy track", 500, noisyTrack, (line) => buffer(line, 10, { singleSided: true })],
];
