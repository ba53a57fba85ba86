import { distance, lineString, point } from "@planimeter/core";
import { geodesic } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { planar, RouteSet } from "@planimeter/linearref";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { probe, shortLines } from "./lines.js";
import { network, ranges } from "./networks.js";

const told = (found) => found && `${found.route} ${found.measure} ${found.side} ${found.distance}`;
const DIVIDED = network({
  east: "LINESTRING M (0 0 0, 64 0 8)",
  west: "LINESTRING M (64 10 8, 0 10 0)",
  up: "LINESTRING M (32 -8 0, 32 24 4)",
});

describe("locate", () => {
  test("gives the nearest route, with sides that face rising measures", () => {
    expect(told(DIVIDED.locate([16, 3]))).toBe("east 2 left 3");
    expect(told(DIVIDED.locate([16, 7]))).toBe("west 2 right 3");
    expect([...DIVIDED.locate([16, 7]).point]).toEqual([16, 10]);
    expect(told(DIVIDED.locate([16, 5]))).toBe("east 2 left 5");
  });

  test("keeps within a distance, or to one route", () => {
    expect([3, 2.9].map((within) => DIVIDED.locate([16, 3], { within })?.route)).toEqual(["east", undefined]);
    expect(["west", "none"].map((route) => DIVIDED.locate([16, 3], { route })?.distance)).toEqual([7, undefined]);
  });

  test("a heading picks the line that is drawn that way", () => {
    expect([85, -90, 630, 350, 180].map((heading) => DIVIDED.locate([31, 3], { heading })?.route)).toEqual([
      "east",
      "west",
      "west",
      "up",
      undefined,
    ]);
    expect(DIVIDED.locate([31, 3], { heading: 85, headingTolerance: 90 }).route).toBe("up");
  });

  test("a heading on the Earth is a true bearing", () => {
    // At 80° north this runs 10° east of north, though its degrees slope at 45°.
    const routes = network({ A: "LINESTRING (0 80, 0.01 80.01)" }, { metric: geodesic });
    expect([10, 45].map((heading) => routes.locate([0, 80.005], { heading, headingTolerance: 2 })?.route)).toEqual([
      "A",
      undefined,
    ]);
  });

  test("a joint has its side, a pause its first measure, and a loop its start", () => {
    const routes = network({ A: ["LINESTRING M (8 0 8, 8 0 12, 0 6 22, 0 0 28)", "LINESTRING M (0 0 0, 8 0 8)"] });
    expect(
      [
        [11, 4],
        [-3, -4],
      ].map((place) => told(routes.locate(place))),
    ).toEqual(["A 8 right 5", "A 0 right 5"]);
  });

  test("a route that comes back the same way starts on the side of the way out", () => {
    expect(told(network({ A: "LINESTRING (0 0, 8 0, 0 0)" }).locate([0, -1]))).toBe("A 0 right 1");
  });

  test("refuses what it cannot measure, and finds nothing in an empty set", () => {
    const routes = network({ A: "SRID=4326;LINESTRING (0 0, 1 1)" }, { metric: geodesic });
    expect(thrownBy(() => routes.locate(point([0, 0], { srid: 3857 }))).code).toBe("SRID_MISMATCH");
    expect(thrownBy(() => routes.locate([0, 95])).code).toBe("NOT_GEOGRAPHIC");
    expect(thrownBy(() => DIVIDED.locate([Number.NaN, 0])).code).toBe("NON_FINITE");
    const empty = network({});
    expect([
      empty.locate([0, 0]),
      empty.locateAll([0, 0], 1),
      empty.stretchesIn(readWKT("POLYGON ((0 0, 1 0, 1 1, 0 0))")),
    ]).toEqual([undefined, [], []]);
  });

  test("agrees with a scan, with a metric that has no index, and with pointAt", () => {
    fc.assert(
      fc.property(fc.array(shortLines, { minLength: 1, maxLength: 5 }), probe, (lines, place) => {
        const features = lines.map((line, id) => ({ geometry: line.withLayout("XY").withSRID(0), properties: { id } }));
        const [routes, plain] = [planar, { ...planar }].map((metric) => new RouteSet(features, { id: "id", metric }));
        const found = routes.locate(place);
        expect(found.distance).toBeCloseTo(
          Math.min(...features.map(({ geometry }) => distance(geometry, point(place)))),
          6,
        );
        expect(plain.locate(place)).toEqual(found);
        expect(routes.locateAll(place, Infinity)[0].distance).toBeCloseTo(found.distance, 6);
        expect(routes.pointAt(found.route, found.measure).geometry).not.toBeNull();
      }),
      { seed: 17 },
    );
  });
});

describe("passes", () => {
  test("one for each route, nearest first", () => {
    expect(DIVIDED.locateAll([30, 7], 7).map(told)).toEqual([
      "up 1.875 left 2",
      "west 3.75 right 3",
      "east 3.75 left 7",
    ]);
  });

  test.each([
    ["a hairpin is two", "LINESTRING (0 0, 16 0, 16 2, 0 2)", [8, 0.5], [8, 26]],
    ["a corner is one", "LINESTRING (0 0, 16 0, 16 16)", [13, 2], [13]],
    ["a vertex is one", "LINESTRING (0 0, 8 0, 8 0, 16 0)", [8, 0], [8]],
    ["a gap is one", "MULTILINESTRING ((0 0, 8 0), (9 0, 17 0))", [8, 1], [8]],
    ["the ends of a loop are two", "LINESTRING (0 0, 16 0, 16 12, 0 0)", [0, 0], [0, 48]],
  ])("%s", (_, line, place, measures) => {
    expect(
      network({ A: line })
        .locateAll(place, 100)
        .map(({ measure }) => measure),
    ).toEqual(measures);
  });

  test("stops in order take the pass that fits", () => {
    const routes = network({ A: "LINESTRING M (0 0 100, 16 0 116, 0 0 132)", B: null });
    expect(
      routes
        .locateInOrder("A", [
          [2, 1],
          [12, 1],
          [4, 1],
        ])
        .map(told),
    ).toEqual(["A 102 left 1", "A 112 left 1", "A 128 right 1"]);
    expect(["A", "B", "C"].map((id) => routes.locateInOrder(id, []))).toEqual([[], undefined, undefined]);
  });
});

describe("stretchesIn", () => {
  const ROAD = network({ A: ["LINESTRING M (16 0 16, 8 0 8)", "LINESTRING M (0 0 0, 8 0 8)"] });

  test.each([
    ["across a joint", "POLYGON ((2 -1, 12 -1, 12 1, 2 1, 2 -1))", [[2, 12]]],
    [
      "round a hole",
      "POLYGON ((-1 -2, 20 -2, 20 2, -1 2, -1 -2), (4 -1, 6 -1, 6 1, 4 1, 4 -1))",
      [
        [0, 4],
        [6, 16],
      ],
    ],
    ["along an edge", "POLYGON ((2 0, 6 0, 4 3, 2 0))", [[2, 6]]],
    ["at a touch", "POLYGON ((4 0, 6 3, 2 3, 4 0))", []],
    [
      "in several",
      "MULTIPOLYGON (((10 -1, 12 -1, 12 1, 10 1, 10 -1)), ((2 0, 4 -1, 6 0, 4 1, 2 0)))",
      [
        [2, 6],
        [10, 12],
      ],
    ],
    ["in nothing", "POLYGON EMPTY", []],
  ])("%s", (_, area, expected) => expect(ranges(ROAD.stretchesIn(readWKT(area)))).toEqual(expected));

  test("along a slanting edge, where no computed point is exactly on it", () => {
    const routes = network({ A: "LINESTRING M (0.1 0.2 0, 0.7 1.3 1)" });
    for (const apex of ["5 0", "-5 0"])
      expect(ranges(routes.stretchesIn(readWKT(`POLYGON ((0.1 0.2, 0.7 1.3, ${apex}, 0.1 0.2))`)))).toEqual([[0, 1]]);
  });

  test("on the Earth, edges are geodesics and may cross the antimeridian", () => {
    const features = [
      [
        [178, 0],
        [-178, 0],
      ],
      [
        [180, 60],
        [180, 62],
      ],
    ].map((path, id) => ({ geometry: lineString(path), properties: { id, a: 0, b: 4 } }));
    const routes = new RouteSet(features, { id: "id", from: "a", to: "b", metric: geodesic });
    const [across] = routes.stretchesIn(readWKT("POLYGON ((179 -1, -179 -1, -179 1, 179 1, 179 -1))"));
    expect(across).toEqual({ route: 0, from: expect.closeTo(1, 9), to: expect.closeTo(3, 9) });
    // The northern edge bulges from 60° to about 60.38°.
    const [north] = routes.stretchesIn(readWKT("POLYGON ((170 50, -170 50, -170 60, 170 60, 170 50))"));
    expect(north).toEqual({ route: 1, from: 0, to: expect.closeTo(0.755, 2) });
  });

  test("takes only areas", () => {
    expect(thrownBy(() => ROAD.stretchesIn(readWKT("LINESTRING (0 0, 1 1)"))).code).toBe("WRONG_TYPE");
  });
});
