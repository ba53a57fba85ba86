// A metric is honoured or refused, and never ignored.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as core from "@planimeter/core";
import * as geodesy from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import * as linearref from "@planimeter/linearref";
import * as topology from "@planimeter/topology";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { ROOT } from "#support/examples";

const P = { ...core, ...geodesy, ...linearref, ...topology };
const line = readWKT("LINESTRING M (10 60 0, 11 61 5, 13 60.5 9)");
const area = readWKT("POLYGON ((10 60, 12 60, 11 61, 10 60))");
const post = P.point([11, 60]);
const route = new P.LengthIndexedLine(line);
const places = [P.point([12.5, 60]), P.point([11, 61])];
const segment = new P.LineSegment(0, 0, 1, 1);
const location = new P.LinearLocation(0, 0.5);

/** Each call has a length in its arguments or its result, and gives another answer in metres than in degrees. */
const CALLS = {
  distance: (options) => P.distance(line, post, options),
  isWithinDistance: (options) => P.isWithinDistance(line, post, 5, options),
  nearestPoints: (options) => P.nearestPoints(line, post, options),
  hausdorffDistance: (options) => P.hausdorffDistance(line, post, options),
  frechetDistance: (options) => P.frechetDistance(line, post, options),
  SpatialIndex: (options) => new P.SpatialIndex(places, options).nearest(post),
  "SpatialIndex.nearest": (options) => new P.SpatialIndex(places).nearest(post, 1, options),
  "SpatialIndex.withinDistance": (options) => new P.SpatialIndex(places).withinDistance(post, 5, options),
  Grid: (options) => new P.Grid([0, 0, 4, 4], { cellSize: 2, ...options }).columns,
  "Coordinate.distance": (options) => segment.p0.distance(post, options),
  "Envelope.distance": (options) => post.envelope.distance(places[0].envelope, options),
  "Envelope.expandBy": (options) => new P.Envelope(post).expandBy(5, 5, options),
  "LineSegment.distance": (options) => segment.distance(post, options),
  "LineSegment.offset": (options) => segment.offset(5, options),
  LengthIndexedLine: (options) => new P.LengthIndexedLine(line, options).endIndex,
  "LengthIndexedLine.project": (options) => route.project(post, options),
  "LengthIndexedLine.extractPoint": (options) => route.extractPoint(1, 0, options),
  "LengthIndexedLine.extractLine": (options) => route.extractLine(0, 1, options),
  LocationIndexedLine: (options) => new P.LocationIndexedLine(line, options).project(post),
  "LocationIndexedLine.extractPoint": (options) => new P.LocationIndexedLine(line).extractPoint(location, 5, options),
  LengthLocationMap: (options) => new P.LengthLocationMap(line, options).getLength(location),
  "LengthLocationMap.getLength": (options) => P.LengthLocationMap.getLength(line, location, options),
  "LinearLocation.getSegmentLength": (options) => location.getSegmentLength(line, options),
  addMeasure: (options) => String(P.addMeasure(line, 0, 1, options)),
  calibrate: (options) =>
    String(
      P.calibrate(
        line,
        [
          { x: 10, y: 60, m: 0 },
          { x: 13, y: 60.5, m: 1 },
        ],
        options,
      ),
    ),
  locateAlong: (options) => P.locateAlong(line, 2, 5, options),
  locateBetween: (options) => P.locateBetween(line, 1, 2, options),
  measureAt: (options) => P.measureAt(line, post, options),
  bearingAt: (options) => P.bearingAt(route, 1, options),
  place: (options) => P.place(route, post, options),
  placeInOrder: (options) => P.placeInOrder(route, [post], options),
  splitAtLengths: (options) => P.splitAtLengths(route, [1], options),
  splitAtPoints: (options) => P.splitAtPoints(route, [post], options),
  stations: (options) => P.stations(route, 1, options),
  buffer: (options) => P.buffer(post, 5, options),
  offsetCurve: (options) => P.offsetCurve(line, 0.1, options),
  densify: (options) => P.densify(line, 20_000, options),
  simplify: (options) => P.simplify(line, 5, options),
  simplifyCoverage: (options) => P.simplifyCoverage([area], 5, options),
  cleanCoverage: (options) => P.cleanCoverage([area], options),
  validateCoverage: (options) => P.validateCoverage([area], options),
  reducePrecision: (options) => P.reducePrecision(line, 2, options),
  intersection: (options) => P.intersection(area, line, { gridSize: 1, ...options }),
  unionAll: (options) => P.unionAll([area], { gridSize: 1, ...options }),
  concaveHull: (options) => P.concaveHull(line, { ratio: 0.5, ...options }),
  delaunayTriangles: (options) => P.delaunayTriangles(line, options),
  triangulate: (options) => P.triangulate(area, options),
  voronoiPolygons: (options) => P.voronoiPolygons(line, options),
  minimumBoundingCircle: (options) => P.minimumBoundingCircle(area, options),
  maximumInscribedCircle: (options) => P.maximumInscribedCircle(area, 0.01, options),
  largestEmptyCircle: (options) => P.largestEmptyCircle(line, options),
  minimumWidth: (options) => P.minimumWidth(area, options),
  snap: (options) => P.snap(line, post, 1, options),
  minimumClearance: (options) => P.minimumClearance(area, options),
  minimumClearanceLine: (options) => P.minimumClearanceLine(area, options),
  minimumRotatedRectangle: (options) => P.minimumRotatedRectangle(area, options),
};
/** These spread the options into their own, where a metric cannot stand bare. */
const NEVER_BARE = ["Grid", "concaveHull", "intersection", "unionAll"];
const inFeet = { ...P.geodesic, length: (a, b) => P.geodesic.length(a, b) / 0.3048 };

/** The answer as text, or undefined if the metric is refused. */
function answer(call, options) {
  try {
    return JSON.stringify(call(options));
  } catch (error) {
    expect(error).toMatchObject({ code: "INVALID_ARGUMENT", message: expect.stringMatching(/cannot use .* metric/) });
    return undefined;
  }
}

describe.each(Object.entries(CALLS))("%s", (name, call) => {
  test("takes the planar metric, and options that it does not know", () => {
    expect(answer(call, undefined)).toBeDefined();
    for (const options of [{ metric: P.planar }, { metric: undefined, colour: "red" }])
      expect(answer(call, options)).toBe(answer(call, undefined));
  });

  test("does not ignore any other", () => {
    for (const metric of [P.geodesic, inFeet]) {
      expect(answer(call, { metric })).not.toBe(answer(call, undefined));
      if (!NEVER_BARE.includes(name)) expect(answer(call, metric)).toBe(answer(call, { metric }));
    }
    expect(thrownBy(() => call({ metric: "geodesic" })).code).toBe("INVALID_ARGUMENT");
  });
});

test("every public function that names a length is tried above", () => {
  const report = readFileSync(`${ROOT}test/interface-report.txt`, "utf8");
  const signatures = [...report.matchAll(/^function (\w+).*/gm)].filter(([, name]) => name in P);
  const lengthy = /\b(?:\w*[dD]istance|\w*[tT]olerance|\w*[lL]ength|\w*[wW]idth|gridSize|interval|MetricOptions)\b/;
  const missing = signatures.filter(
    ([text, name]) => lengthy.test(text) && !name.startsWith("geodesic") && !(name in CALLS),
  );
  expect(missing.map(([, name]) => name)).toEqual([]);
});

test.each([
  ..."intersects disjoint touches crosses within contains overlaps covers coveredBy equalsTopologically"
    .split(" ")
    .map((name) => [name, area, line]),
  ..."centroid convexHull interiorPoint isSimple isValid validate makeValid".split(" ").map((name) => [name, area]),
  ["locate", area, post],
  ["locate", area, 11, 60.5],
])("%s takes edges as straight, and so refuses geodesic", (name, ...operands) => {
  expect(P[name](...operands, { metric: P.planar })).toEqual(P[name](...operands));
  expect(thrownBy(() => P[name](...operands, { metric: P.geodesic })).message).toContain(`${name} cannot use`);
});

test("a metric that knows only segments is refused for whole geometries", () => {
  for (const metric of [P.planar3D, inFeet, Object.create(P.geodesic)])
    expect(answer(CALLS.distance, { metric })).toBeUndefined();
});

test("what has a metric already takes that one again, and no other", () => {
  const [index, indexed] = [new P.SpatialIndex(places, P.geodesic), new P.LengthIndexedLine(line, P.geodesic)];
  for (const call of [
    (options) => index.withinDistance(post, 1e5, options),
    (options) => P.stations(indexed, 1e5, options),
    (options) => P.geodesicLength(line, options),
    (options) => P.geodesicDistance(line, post, options),
  ]) {
    expect(answer(call, { metric: P.geodesic })).toBe(JSON.stringify(call()));
    expect(answer(call, { metric: P.planar })).toBeUndefined();
  }
});

test("Array.map's index is not taken for options", () => {
  for (const action of [P.geodesicLength, P.geodesicBBox, P.minimumClearance, P.distance.bind(null, post)])
    expect([line, area].map(action)).toEqual([action(line), action(area)]);
});

test("geodesic brings neither topology nor proj4 into a bundle", () => {
  const { metafile } = createRequire(`${ROOT}packages/build/`)("esbuild").buildSync({
    stdin: { contents: 'export { distance, geodesic, SpatialIndex } from "./dist/index.js";', resolveDir: ROOT },
    bundle: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  expect(files.filter((file) => file.includes("geographiclib"))).toHaveLength(1);
  expect(files.filter((file) => /topology|proj4|projection/.test(file))).toEqual([]);
});
