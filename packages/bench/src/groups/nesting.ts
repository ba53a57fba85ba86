// Rings that each lie inside the next, so that all their boxes overlap.
import { type Geometry, multiLineString, multiPolygon, type Position, polygon } from "@planimeter/core";
import {
  difference,
  intersection,
  intersects,
  isValid,
  makeValid,
  polygonize,
  relate,
  simplify,
  union,
  unionAll,
  validate,
} from "@planimeter/topology";
import type { GrowthCase } from "./growth.js";

function ring(corners: number, radiusAt: (angle: number) => number, east = 0): Position[] {
  return Array.from({ length: corners + 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i % corners)) / corners;
    return [east + radiusAt(angle) * Math.cos(angle), radiusAt(angle) * Math.sin(angle)];
  });
}

const circle = (radius: number, east = 0): Position[] => ring(32, () => radius, east);
const times = <T>(count: number, make: (k: number) => T): T[] => Array.from({ length: count }, (_, k) => make(k));

function contours(count: number): Geometry {
  const relief = (angle: number): number => 1 + 0.15 * Math.sin(5 * angle) + 0.03 * Math.sin(37 * angle);
  return multiLineString(times(count, (k) => ring(200, (angle) => (50 + 5 * k) * relief(angle))));
}

/** Islands in lakes in islands. A hole that is moved 4 to the east touches its shell, and one moved further crosses it. */
function bands(count: number, east = 0, holesEast = 0): Geometry {
  return multiPolygon(times(count, (k) => [circle(16 * k + 16, east), circle(16 * k + 12, east + holesEast)]));
}

const alike = (count: number): Geometry[] => [bands(count), bands(count, 0.5)];
const crossing = (count: number): Geometry[] => [bands(count), bands(count, 6)];
const inLakes = (count: number): Geometry[] => [bands(count), multiLineString(times(count, (k) => circle(16 * k + 6)))];
const discs = (count: number): Geometry[] => [multiPolygon(times(count, (k) => [circle(k + 1)]))];
const holesInHoles = (count: number): Geometry[] => [polygon(times(count, (k) => circle(count - k)))];

export const NESTING_CASES: GrowthCase[] = [
  ["simplify, contour lines", 40, (count) => [contours(count)], (lines) => simplify(lines, 10)],
  ["validity, nested bands", 125, (count) => [bands(count)], isValid],
  ["validity, holes that touch their shells", 125, (count) => [bands(count, 0, 4)], isValid],
  ["validity, shells in shells", 250, discs, validate],
  ["union of the parts, nested bands", 60, (count) => [bands(count)], (all) => unionAll(all)],
  ["intersection, nests that cross", 60, crossing, intersection],
  ["union, nests that cross", 60, crossing, union],
  ["difference, nests that nearly coincide", 60, alike, difference],
  ["relate, nests that cross", 60, crossing, (a, b) => relate(a, b)],
  ["intersects, lines in the lakes", 125, inLakes, intersects],
  ["makeValid, holes that cross their shells", 60, (count) => [bands(count, 0, 5)], makeValid],
  ["makeValid, shells in shells", 125, discs, makeValid],
  ["makeValid, holes in holes", 125, holesInHoles, makeValid],
  ["polygonize, contour lines", 40, (count) => [contours(count)], (lines) => polygonize(lines)],
];
