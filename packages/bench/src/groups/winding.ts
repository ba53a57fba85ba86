// How time grows with the number of vertices, where many corners are within a buffer's distance of each other.
import { type Geometry, lineString, polygon } from "@planimeter/core";
import { buffer, offsetCurve } from "@planimeter/topology";
import type { GrowthCase } from "./growth.js";

function arc(count: number): Geometry[] {
  const angles = Array.from({ length: count }, (_, i) => (2.5 * i) / count);
  return [lineString(angles.map((angle) => [100 * Math.cos(angle), 100 * Math.sin(angle)]))];
}

/** By default the same walk, with more fixes. */
function noisyTrack(count: number, length = 100): Geometry[] {
  return [
    lineString(Array.from({ length: count }, (_, i) => [(length * i) / count + Math.sin(i * i), Math.cos(7 * i * i)])),
  ];
}

/** A rough disc with five lobes. */
function flower(count: number): Geometry[] {
  const angles = Array.from({ length: count + 1 }, (_, i) => (2 * Math.PI * (i % count)) / count);
  const radius = (angle: number): number => 100 + 30 * Math.sin(5 * angle) + Math.sin(1e4 * angle * angle);
  return [polygon([angles.map((angle) => [radius(angle) * Math.cos(angle), radius(angle) * Math.sin(angle)])])];
}

export const WINDING_CASES: GrowthCase[] = [
  ["flat cap, tight arc", 250, arc, (line) => buffer(line, 150, { cap: "flat" })],
  ["square cap, tight arc", 250, arc, (line) => buffer(line, 150, { cap: "square" })],
  ["mitre join, rough outline", 500, flower, (area) => buffer(area, 60, { join: "mitre" })],
  ["bevel join, eroding a rough outline", 500, flower, (area) => buffer(area, -40, { join: "bevel" })],
  ["offset curve, noisy track", 500, noisyTrack, (line) => offsetCurve(line, 10)],
  [
    "single-sided buffer, noisy track",
    500,
    (count) => noisyTrack(count, count / 5),
    (line) => buffer(line, 10, { singleSided: true }),
  ],
];
