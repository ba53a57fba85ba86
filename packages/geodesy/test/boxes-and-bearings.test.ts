import { lineString } from "@planimeter/core";
import { geodesic, geodesicBBox, geodesicBearing, geodesicDestination } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { bearingAt, LengthIndexedLine, planar, planar3D } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const degrees = (limit) => fc.integer({ min: -limit * 1e4, max: limit * 1e4 }).map((n) => n / 1e4);
const anywhere = fc.tuple(degrees(180), degrees(89));
const lengths = fc.constantFrom(30, 8000, 1e6, 1.7e7);

test.each([
  ["POINT EMPTY", undefined],
  ["POINT (180 90)", [180, 90, 180, 90]],
  ["MULTIPOINT (-170 1, 0 2, 170 3)", [0, 1, -170, 3]],
  ["MULTIPOINT (-90 1, 90 2)", [-90, 1, 90, 2]],
  ["MULTIPOINT (179 1, -180 2)", [179, 1, 180, 2]],
  ["LINESTRING (180 0, -170 0)", [-180, 0, -170, 0]],
  ["LINESTRING (170 0, 200 0)", [170, 0, -160, 0]],
  ["LINESTRING (-170 0, -10 0, 100 0, 170 0)", [-170, 0, 170, 0]],
  ["LINESTRING (0 0, 120 0, -120 0, 10 0)", [-180, 0, 180, 0]],
  ["MULTILINESTRING ((170 0, 180 0), EMPTY, (-180 0, -175 0))", [170, 0, -175, 0]],
  ["LINESTRING (-30 80, 150 70)", [-30, 70, 150, 90]],
  ["POLYGON ((0 60, 120 60, -120 60, 0 60))", [-180, 60, 180, 90]],
  ["POLYGON ((0 -60, 120 -60, -120 -60, 0 -60))", [-180, -90, 180, -60]],
  ["POLYGON ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70))", [-180, -90, 180, -70]],
  ["POLYGON ((0 60, 40 60, -170 90, 0 60))", [0, 60, 40, 90]],
  ["POLYGON ((10 0, 90 80, 180 80, -90 80, -10 0, -90 -80, 180 -80, 90 -80, 10 0))", [-180, -90, 180, 90]],
])("the box of %s is %j", (wkt, box) => {
  expect(geodesicBBox(readWKT(wkt))).toEqual(box);
});

test("a hole round the pole keeps it out of the box", () => {
  const hole = "(0 80, 120 80, -120 80, 0 80)";
  const north = geodesicBBox(readWKT(`LINESTRING ${hole}`))[3];
  expect(north).toBeCloseTo(84.96, 2);
  expect(geodesicBBox(readWKT(`POLYGON ((0 30, 120 30, -120 30, 0 30), ${hole})`))).toEqual([-180, 30, 180, north]);
});

test("a box holds all of an edge, and the edge comes to each side of it", () => {
  fc.assert(
    fc.property(
      anywhere,
      fc.oneof(
        degrees(180),
        degrees(0.1).map((turn) => 90 + turn),
      ),
      lengths,
      (start, bearing, length) => {
        const edge = lineString([start, geodesicDestination(start, bearing, length)]);
        const [west, south, east, north] = geodesicBBox(edge);
        const route = new LengthIndexedLine(edge, geodesic);
        const samples = Array.from({ length: 101 }, (_, i) => route.extractPoint((length * i) / 100));
        const eastOfWest = (x) => (x - west + 360 + 1e-9) % 360;
        expect(Math.max(...samples.map(({ x }) => eastOfWest(x)))).toBeCloseTo(eastOfWest(east), 8);
        // The nearest place to a pole is found by other means than the box's side.
        const [lowest, highest] = [-90, 90].map((y) => route.extractPoint(route.project([0, y])).y);
        expect([south, north]).toEqual([expect.closeTo(lowest, 8), expect.closeTo(highest, 8)]);
      },
    ),
    { numRuns: 200 },
  );
});

test("a bearing and a distance lead to the destination, and a line has that bearing", () => {
  fc.assert(
    fc.property(anywhere, degrees(179), lengths, (start, turn, length) => {
      const end = geodesicDestination(start, 180 + turn, length);
      const route = new LengthIndexedLine(lineString([start, end]), geodesic);
      expect(route.endIndex).toBeCloseTo(length, 6);
      expect(geodesicBearing(start, end)).toBeCloseTo(180 + turn, 6);
      expect(bearingAt(route, 0)).toBeCloseTo(180 + turn, 6);
      expect(bearingAt(route, length / 2)).toBeCloseTo(geodesicBearing(route.extractPoint(length / 2), end), 6);
    }),
  );
});

test("bearings run from 0 to under 360, and a destination keeps Z and M", () => {
  const targets = [
    [0, 1],
    [-1e-18, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ];
  expect(targets.map((to) => geodesicBearing([0, 0], to))).toEqual([0, 0, 90, 180, 270]);
  expect(geodesicDestination([0, 0, 5, 6], 90, -1000)).toMatchObject({
    x: expect.closeTo(-0.008983, 6),
    y: 0,
    z: 5,
    m: 6,
  });
});

test.each([planar, planar3D])("in the plane, a vertex has the bearing of the segment that leaves it", (metric) => {
  const route = new LengthIndexedLine(readWKT("LINESTRING (0 0, 0 0, 0 4, -4 4, -4 4)"), { metric });
  expect([0, 2, 4, 8, 99, -5].map((length) => bearingAt(route, length))).toEqual([0, 0, 270, 270, 270, 0]);
});

test.each([
  ["ZERO_LENGTH", () => geodesicBearing([180, 5], [-180, 5])],
  ["ZERO_LENGTH", () => bearingAt(new LengthIndexedLine(readWKT("LINESTRING (1 1, 1 1)")), 0)],
  ["EMPTY_GEOMETRY", () => bearingAt(new LengthIndexedLine(readWKT("LINESTRING EMPTY")), 0)],
  ["NOT_GEOGRAPHIC", () => geodesicBearing([35, 139], [0, 0])],
  ["NOT_GEOGRAPHIC", () => geodesicDestination(readWKT("SRID=3857;POINT (1 2)"), 0, 1)],
  ["NOT_GEOGRAPHIC", () => geodesicBBox(readWKT("POINT (500000 4000000)"))],
  ["INVALID_ARGUMENT", () => geodesicDestination([0, 0], Number.NaN, 1)],
  [
    "INVALID_ARGUMENT",
    () => bearingAt(new LengthIndexedLine(readWKT("LINESTRING (0 0, 1 1)"), { ...planar, bearing: undefined }), 0),
  ],
])("what has no answer is a %s error", (code, action) => {
  expect(thrownBy(action).code).toBe(code);
});
