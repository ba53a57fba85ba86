// Core's distances and index, given the geodesic metric.
import {
  distance,
  geometryCollection,
  isWithinDistance,
  lineString,
  multiPoint,
  nearestPoints,
  point,
  polygon,
  SpatialIndex,
} from "@planimeter/core";
import { geodesic, geodesicDestination } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { LengthIndexedLine } from "@planimeter/linearref";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "#support/errors";

const DEGREE = (6_378_137 * Math.PI) / 180;
const earth = { metric: geodesic };

/** The antimeridian, both poles, the end of an axis, and nowhere special. */
const centres = fc.constantFrom([180, 60], [30, 90], [0, -89.9], [90, 0], [-71, 42]);
const sizes = fc.constantFrom(200, 30_000, 2e6);
const share = fc.integer({ min: 1, max: 1000 }).map((n) => n / 1000);

function shapesNear(centre, size) {
  const places = fc.tuple(share, share).map(([turn, out]) => geodesicDestination(centre, 360 * turn, size * out));
  const paths = fc.array(places, { minLength: 2, maxLength: 4 });
  const areas = fc.tuple(places, share).map(([middle, radius]) => {
    const ring = [0, 100, 190, 280, 0].map((bearing) => geodesicDestination(middle, bearing, 0.5 * size * radius));
    return polygon([ring]);
  });
  const single = fc.oneof(places.map(point), paths.map(lineString), paths.map(multiPoint), areas);
  return fc.oneof({ arbitrary: single, weight: 4 }, fc.tuple(single, single).map(geometryCollection));
}

const scenes = (count) =>
  fc.tuple(centres, sizes).chain((where) => fc.array(shapesNear(...where), { minLength: count, maxLength: count }));

test("the nearest points are on their geometries, the distance apart, and no sample is nearer", () => {
  fc.assert(
    fc.property(scenes(2), ([a, b]) => {
      const gap = distance(a, b, earth);
      const [onA, onB] = nearestPoints(a, b, earth);
      expect(geodesic.length(onA, onB)).toBeCloseTo(gap, 6);
      expect(distance(a, point(onA), earth)).toBeCloseTo(0, 6);
      expect(distance(point(onB), b, earth)).toBeCloseTo(0, 6);
      if (a.type !== "LineString") return;
      const route = new LengthIndexedLine(a, earth);
      for (let i = 0; i <= 10; i++)
        expect(distance(point(route.extractPoint((i * route.endIndex) / 10)), b, earth)).toBeGreaterThan(gap - 1e-6);
    }),
    { numRuns: 200 },
  );
});

test("isWithinDistance turns at the distance", () => {
  fc.assert(
    fc.property(scenes(2), ([a, b]) => {
      const gap = distance(a, b, earth);
      const limits = [gap / 2 - 1, gap - 1e-8, gap, 2 * gap + 1, Infinity];
      expect(limits.map((limit) => isWithinDistance(a, b, limit, earth))).toEqual([false, false, true, true, true]);
    }),
    { numRuns: 200 },
  );
});

test("the index finds what measuring every geometry finds", () => {
  fc.assert(
    fc.property(scenes(16), fc.boolean(), ([near, ...items], isFar) => {
      const target = isFar ? point([-100, -30]) : near;
      const index = new SpatialIndex(items, earth);
      const gaps = items.map((item) => distance(item, target, earth));
      const order = [...gaps.keys()].sort((i, j) => gaps[i] - gaps[j]);
      for (const k of [1, 4, Infinity]) expect(index.nearest(target, k)).toEqual(order.slice(0, k));
      for (const limit of [0, gaps[order[5]]])
        expect(index.withinDistance(target, limit)).toEqual([...gaps.keys()].filter((i) => gaps[i] <= limit));
    }),
    { numRuns: 60 },
  );
});

test.each([
  ["POLYGON ((0 60, 120 60, -120 60, 0 60))", [10, 89]],
  ["POLYGON ((0 -60, 120 -60, -120 -60, 0 -60))", [0, -90]],
  ["POLYGON ((160 -20, -160 -20, -160 20, 160 20, 160 -20))", [180, 0]],
  ["POLYGON ((-110 -20, -70 -20, -70 20, -110 20, -110 -20))", [-90, 1]],
])("the index finds %s from far inside", (wkt, inside) => {
  const index = new SpatialIndex(
    [point(geodesicDestination(inside, 0, 5)), readWKT("POINT EMPTY"), readWKT(wkt)],
    earth,
  );
  expect(index.nearest(point(inside))).toEqual([2]);
  expect(index.withinDistance(point(inside), 1)).toEqual([2]);
});

test("a band that holds both poles has them inside", () => {
  const band = readWKT("POLYGON ((10 0, 90 80, 180 80, -90 80, -10 0, -90 -80, 180 -80, 90 -80, 10 0))");
  const isInside = (place) => distance(band, point(place), earth) === 0;
  expect(
    [
      [0, 90],
      [0, 0],
      [0, -89],
      [180, 0],
      [90, 0],
    ].map(isInside),
  ).toEqual([true, true, true, false, false]);
});

test("nearest points keep Z and M, and lines that cross give the crossing", () => {
  const equator = readWKT("LINESTRING ZM (179 0 0 10, -179 0 100 20)");
  const [foot, post] = nearestPoints(equator, readWKT("POINT Z (-179.5 1 7)"), earth);
  expect(foot.equalsWithin({ x: -179.5, y: 0, z: 75, m: 17.5 }, { x: 1e-9, y: 1e-9, z: 1e-6, m: 1e-6 })).toBe(true);
  expect([post.x, post.y, post.z]).toEqual([-179.5, 1, 7]);
  const [first, second] = nearestPoints(equator, readWKT("LINESTRING Z (179.5 -1 2, 179.5 1 4)"), earth);
  expect(first.equals2D(second)).toBe(true);
  expect([first.x, first.y, first.z, second.z]).toEqual([179.5, 0, 25, 3].map((value) => expect.closeTo(value, 9)));
});

test("a bare metric is honoured, empty geometries are near nothing, and projected ones are refused", () => {
  const [here, nothing, projected] = ["POINT (179.5 0)", "POINT EMPTY", "POINT (500000 4000000)"].map(readWKT);
  expect(distance(here, point([-179.5, 0]), geodesic)).toBeCloseTo(DEGREE, 6);
  expect(distance(here, nothing, earth)).toBe(Infinity);
  expect(isWithinDistance(here, nothing, Infinity, earth)).toBe(false);
  expect(nearestPoints(nothing, here, earth)).toBeUndefined();
  expect(new SpatialIndex([nothing], earth).withinDistance(here, Infinity)).toEqual([]);
  for (const action of [
    () => distance(here, projected, earth),
    () => new SpatialIndex([projected], earth),
    () => new SpatialIndex([here], earth).nearest(projected),
  ])
    expect(thrownBy(action).code).toBe("NOT_GEOGRAPHIC");
});
