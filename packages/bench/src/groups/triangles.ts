import { Envelope, type Geometry, multiPoint, rotate } from "@planimeter/core";
import { concaveHull, delaunayTriangles, triangulate, voronoiPolygons } from "@planimeter/topology";
import { coast, counties, fresh, largestCountry, scatter } from "../data.js";
import { geos, geosResult, withGeos } from "../peers/geos.js";
import { peer } from "../peers/untyped.js";
import type { Contender, Workload } from "../race.js";

const { default: Delaunator } = await peer("delaunator");

const RATIO = 0.05;
const scattered = (count: number): Geometry => multiPoint(scatter(new Envelope(0, 100, 0, 100), count));
const [some, many] = [scattered(20_000), scattered(100_000)];
const coastPoints = multiPoint(coast.coordinates());
const turnedGrid = rotate(multiPoint(Array.from({ length: 10_000 }, (_, i) => [i % 100, Math.floor(i / 100)])), 0.5);

function besideGeos(
  title: string,
  items: Geometry[],
  ours: (g: Geometry) => Geometry,
  theirs: (g: number) => number,
): Workload {
  return {
    title,
    items,
    weight: (item) => item.numPoints,
    // GEOS leaves out some thin triangles along the hull.
    tolerance: 1e-3,
    contenders: [
      { name: "Planimeter", load: fresh, each: ours, digest: (g) => g.area },
      { ...withGeos, ...geosResult, each: theirs },
    ],
  };
}

/**
 * delaunator gives numbers and not geometries. Our polygons are made when one is first needed, so it is raced against
 * the call alone, and against the call with every triangle visited.
 */
function besideDelaunator(set: string, sites: Geometry): Workload[] {
  const delaunator: Contender = {
    name: "delaunator",
    load: (g: Geometry) => Float64Array.from(g.toCoordinates().flatMap(({ x, y }) => [x, y])),
    each: (xy) => new Delaunator(xy),
    digest: ({ triangles }) => triangles.length / 3,
  };
  const call: Contender = { name: "Planimeter", each: delaunayTriangles, digest: (g) => g.numGeometries };
  const visit: Contender = {
    name: "Planimeter",
    each: (g) => delaunayTriangles(g).geometries.filter((triangle) => !triangle.isEmpty),
    digest: ({ length }) => length,
  };
  return [
    { title: `Delaunay triangles, the call alone, ${set}`, items: [sites], contenders: [call, delaunator] },
    {
      title: `Delaunay triangles, with every polygon visited, ${set}`,
      items: [sites],
      contenders: [visit, delaunator],
    },
  ];
}

/** GEOS makes its polygons at once, so ours are asked for too. */
function madeTriangles(sites: Geometry): Geometry {
  const triangles = delaunayTriangles(sites);
  triangles.geometryN(0);
  return triangles;
}

const delaunay = (set: string, sites: Geometry): Workload =>
  besideGeos(`Delaunay triangles, ${set}`, [sites], madeTriangles, (g) => geos.DelaunayTriangulation(g, 0, 0));
const constrained = (set: string, items: Geometry[]): Workload =>
  besideGeos(`triangulate, ${set}`, items, triangulate, geos.ConstrainedDelaunayTriangulation);
const voronoi = (set: string, sites: Geometry): Workload =>
  besideGeos(`Voronoi cells, ${set}`, [sites], voronoiPolygons, (g) => geos.VoronoiDiagram(g, 0, 0, 0));
const concave = (set: string, sites: Geometry): Workload =>
  besideGeos(
    `concave hull, ${set}`,
    [sites],
    (g) => concaveHull(g, { ratio: RATIO }),
    (g) => geos.ConcaveHull(g, RATIO, 0),
  );

export const workloads: Workload[] = [
  ...besideDelaunator("100,000 points", many),
  ...besideDelaunator("the coast", coastPoints),
  delaunay("20,000 points", some),
  delaunay("a turned grid", turnedGrid),
  constrained("counties", counties),
  constrained("the largest country", [largestCountry]),
  voronoi("20,000 points", some),
  concave("20,000 points", some),
];
