// Shapes on which a triangulation can be quadratic, and real ones of up to a million vertices.
import { type Geometry, geometryCollection, multiPoint, polygon, translate } from "@planimeter/core";
import {
  cleanCoverage,
  concaveHull,
  delaunayTriangles,
  largestEmptyCircle,
  maximumInscribedCircle,
  minimumWidth,
  simplifyCoverage,
  triangulate,
  validateCoverage,
  voronoiPolygons,
} from "@planimeter/topology";
import { counties, randomNumbers } from "../data.js";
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

const countyMap = geometryCollection(cleanCoverage(counties));

/** Copies of the map of counties, four to a row. */
function countyMaps(size: number): Geometry[] {
  const copies = Array.from({ length: size / countyMap.numPoints }, (_, i) =>
    translate(countyMap, 360 * (i % 4), 90 * Math.floor(i / 4)),
  );
  return [geometryCollection(copies.flatMap(membersOf))];
}

function membersOf(map: Geometry): Geometry[] {
  return Array.from({ length: map.numGeometries }, (_, i) => map.geometryN(i));
}

const ON_COUNTIES: Record<string, (map: Geometry) => unknown> = {
  "delaunayTriangles with its polygons": (map) => delaunayTriangles(map).geometries,
  triangulate: (map) => triangulate(map),
  voronoiPolygons: (map) => voronoiPolygons(map),
  concaveHull: (map) => concaveHull(map, { ratio: 0.01 }),
  maximumInscribedCircle: (map) => maximumInscribedCircle(map),
  largestEmptyCircle: (map) => largestEmptyCircle(map),
  minimumWidth: (map) => minimumWidth(map),
  validateCoverage: (map) => validateCoverage(membersOf(map)),
  simplifyCoverage: (map) => simplifyCoverage(membersOf(map), 0.02),
  cleanCoverage: (map) => cleanCoverage(membersOf(map)),
};

export const MESH_CASES: GrowthCase[] = [
  ["delaunayTriangles, a circle", SIZE, circle, (sites) => delaunayTriangles(sites)],
  ["delaunayTriangles, two lines", SIZE, twoLines, (sites) => delaunayTriangles(sites)],
  ["voronoiPolygons, a circle", SIZE, circle, (sites) => voronoiPolygons(sites)],
  ["triangulate, a star", SIZE, star, (area) => triangulate(area)],
  ["triangulate, an ellipse with a slit", SIZE, slitEllipse, (area) => triangulate(area)],
  ["concaveHull, a star", SIZE, star, (area) => concaveHull(area, { ratio: 0 })],
  ...Object.entries(ON_COUNTIES).map(
    ([name, step]): GrowthCase => [`${name}, counties`, countyMap.numPoints, countyMaps, step],
  ),
];
