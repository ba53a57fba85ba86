// Measures in metres, against PostGIS's functions of geography on the same ellipsoid.
import {
  distance,
  isWithinDistance,
  lineString,
  multiPoint,
  nearestPoints,
  point,
  polygon,
  SpatialIndex,
} from "@planimeter/core";
import {
  geodesic,
  geodesicArea,
  geodesicBBox,
  geodesicBearing,
  geodesicDestination,
  geodesicLength,
} from "@planimeter/geodesy";
import { writeHexWKB } from "@planimeter/io";
import { bearingAt, LengthIndexedLine } from "@planimeter/linearref";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { connect, select } from "./server.js";

const client = await connect();
const earth = { metric: geodesic };
const RUNS = { numRuns: 60 };

/** `A` and `B` in the expression stand for the first two values, as geography. */
function ask(expression, ...values) {
  const sql = expression.replace(/\bA\b/g, () => "$1::geography").replace(/\bB\b/g, () => "$2::geography");
  return select(client, sql, ...values.map((value) => (typeof value === "number" ? value : writeHexWKB(value))));
}

const share = fc.integer({ min: 1, max: 9973 }).map((n) => n / 9973);
/** How many metres apart two bearings lead, over a distance. */
const missBy = (a, b, metres) => metres * Math.abs(2 * Math.sin(((a - b) * Math.PI) / 360));

describe.each([
  ["in a town", [7.4, 46.9], 2000],
  ["across the antimeridian", [180, -17], 40_000],
  ["round the North Pole", [25, 89.9], 60_000],
  ["round the South Pole", [-100, -89], 500_000],
  ["over a continent", [-100, 45], 2e6],
])("%s", (_, centre, size) => {
  const places = fc.tuple(share, share).map(([turn, out]) => geodesicDestination(centre, 360 * turn, size * out));
  const points = places.map(point);
  const paths = fc.uniqueArray(places, { minLength: 2, maxLength: 5, selector: String });
  const areas = fc.tuple(places, share).map(([middle, radius]) => {
    const ring = [10, 100, 170, 280, 10].map((turn) => geodesicDestination(middle, turn, size * (0.1 + radius / 2)));
    return polygon([ring]);
  });
  const shapes = fc.oneof(points, paths.map(lineString), paths.map(multiPoint), areas);
  const check = (...parts) => fc.assert(fc.asyncProperty(...parts), RUNS);

  /**
   * PostGIS picks the nearest places on a sphere, whose edges part from the ellipsoid's by up to f/8 of their length
   * times the angle that they span, and only then measures on the ellipsoid. Places that tie on the sphere may differ
   * by twice the flattening.
   */
  const slack = (gap) => 1e-6 + (2 * size) ** 2 / (8 * 298 * 6.37e6) + gap / 149;

  test("length and area", () =>
    check(paths.map(lineString), areas, async (line, area) => {
      expect(geodesicLength(line)).toBeCloseTo(await ask("ST_Length(A)", line), 6);
      expect(geodesicLength(area)).toBeCloseTo(await ask("ST_Perimeter(A)", area), 6);
      expect(geodesicArea(area) / (await ask("ST_Area(A)", area))).toBeCloseTo(1, 8);
    }));

  test("distance, bearing and destination between points", () =>
    check(points, points, async (a, b) => {
      const gap = distance(a, b, earth);
      fc.pre(gap > 1);
      expect(gap).toBeCloseTo(await ask("ST_Distance(A, B)", a, b), 6);
      const bearing = geodesicBearing(a, b);
      expect(missBy(bearing, await ask("degrees(ST_Azimuth(A, B))", a, b), gap)).toBeLessThan(1e-7);
      expect(missBy(bearing, bearingAt(new LengthIndexedLine(lineString([a, b]), earth), 0), gap)).toBeLessThan(1e-7);
      const reached = point(geodesicDestination(a, bearing, 2 * gap));
      expect(await ask("ST_Distance(ST_Project(A, $3, radians($4)), B)", a, reached, 2 * gap, bearing)).toBeLessThan(
        1e-6,
      );
    }));

  test("distance and nearest points between all types", () =>
    check(shapes, shapes, async (a, b) => {
      const gap = distance(a, b, earth);
      expect(Math.abs(gap - (await ask("ST_Distance(A, B)", a, b)))).toBeLessThan(slack(gap));
      const [onA, onB] = nearestPoints(a, b, earth).map(point);
      expect(await ask("ST_Distance(A, B)", onA, onB)).toBeCloseTo(gap, 6);
      expect(await ask("ST_Distance(A, B)", a, onA)).toBeLessThan(slack(0));
      expect(await ask("ST_Distance(A, B)", b, onB)).toBeLessThan(slack(0));
      for (const limit of [gap + slack(gap), gap - slack(gap)].filter((value) => value > 0))
        expect(isWithinDistance(a, b, limit, earth)).toBe(await ask("ST_DWithin(A, B, $3)", a, b, limit));
    }));

  test("the nearest places, and those within a distance", () =>
    check(fc.uniqueArray(places, { minLength: 40, maxLength: 40, selector: String }), async ([target, ...others]) => {
      const index = new SpatialIndex(others.map(point), earth);
      const values = [multiPoint(others), point(target)];
      const rows = "SELECT path[1] - 1 FROM ST_Dump(A::geometry)";
      const gaps = await ask("ARRAY(SELECT ST_Distance(geom::geography, B) FROM ST_Dump(A::geometry))", ...values);
      const found = index.nearest(point(target), 5).map((position) => gaps[position]);
      expect(found).toEqual(
        gaps
          .toSorted((a, b) => a - b)
          .slice(0, 5)
          .map((gap) => expect.closeTo(gap, 6)),
      );
      const reach = size / Math.E;
      const within = await ask(`ARRAY(${rows} WHERE ST_DWithin(geom::geography, B, $3))`, ...values, reach);
      expect(index.withinDistance(point(target), reach)).toEqual(within);
    }));

  test("a box reaches as near to the pole as the geometry does", () =>
    check(shapes, async (shape) => {
      const [, south, , north] = geodesicBBox(shape);
      const [side, pole] = centre[1] > 0 ? [north, point([0, 90])] : [south, point([0, -90])];
      const gap = distance(point([0, side]), pole, earth);
      expect(Math.abs(gap - (await ask("ST_Distance(A, B)", shape, pole)))).toBeLessThan(slack(0));
    }));
});
