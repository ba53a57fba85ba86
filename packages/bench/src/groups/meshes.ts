// Shapes on which a triangulation can be quadratic.
import { type Geometry, multiPoint, polygon } from "@planimeter/core";
import { concaveHull, delaunayTriangles, triangulate, voronoiPolygons } from "@planimeter/topology";
import { randomNumbers } from "../data.js";
import type { GrowthCase } from "./growth.js";

const SIZE = 5_000;

/** The positions that `at` gives for shares from 0 up to 1. */
function traced(size: number, at: (share: number, i: number) => number[]): number[][] {
  return Array.from({ length: size }, (_, i) => at(i / size, i));
}

const polar = (turns: number, radius: number): number[] => [
  radius * Math.cos(2 * Math.PI * turns),
  radius * Math.sin(2 * Math.PI * turns),
];
const closed = (ring: number[][]): number[][] => [...ring, ring[0]];

const circle = (size: number): Geometry[] => [
  multiPoint(traced(size, (share) => polar(share, 1).map((value) => value + 1000))),
];
const twoLines = (size: number): Geometry[] => [multiPoint(traced(size, (share, i) => [share, 0.3 * share + (i % 2)]))];

function star(size: number): Geometry[] {
  const random = randomNumbers(99);
  return [polygon([closed(traced(size, (share) => polar(share, 1 + 100 * random())))])];
}

/** Each long side of the slit crosses the Delaunay edges between all the vertices of the shell. */
function slitEllipse(size: number): Geometry[] {
  const shell = traced(size, (share) => polar(share, 1)).map(([x, y]) => [100 * x, y]);
  return [
    polygon([
      closed(shell),
      closed([
        [-99, 0],
        [99, 0.01],
        [99, -0.01],
      ]),
    ]),
  ];
}

export const MESH_CASES: GrowthCase[] = [
  ["delaunayTriangles, a circle", SIZE, circle, (sites) => delaunayTriangles(sites)],
  ["delaunayTriangles, two lines", SIZE, twoLines, (sites) => delaunayTriangles(sites)],
  ["voronoiPolygons, a circle", SIZE, circle, (sites) => voronoiPolygons(sites)],
  ["triangulate, a star", SIZE, star, (area) => triangulate(area)],
  ["triangulate, an ellipse with a slit", SIZE, slitEllipse, (area) => triangulate(area)],
  ["concaveHull, a star", SIZE, star, (area) => concaveHull(area, { ratio: 0 })],
];
