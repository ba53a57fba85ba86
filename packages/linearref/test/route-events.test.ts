import { distance, lineString, point } from "@planimeter/core";
import { geodesic, geodesicDistance, geodesicLength } from "@planimeter/geodesy";
import { readWKT } from "@planimeter/io";
import { planar3D, RouteSet } from "@planimeter/linearref";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { thrownBy } from "#support/errors";
import { feature, network, shown } from "./networks.js";

const faultsOf = (routes) => routes.faults().map(({ kind, from, to }) => `${kind} ${from} ${to}`);
const GAPPED = network({ A: ["LINESTRING M (60 0 6, 80 0 8)", "LINESTRING M (0 0 0, 40 0 4)"] });

describe("the features of a route", () => {
  test("may come in any order and direction", () => {
    const routes = network({
      A: ["LINESTRING M (8 8 16, 8 0 8)", "LINESTRING M (0 0 0, 4 0 4)", "LINESTRING M (4 0 4, 8 0 8)"],
    });
    expect(shown(routes.lineBetween("A", 2, 12))).toBe("ok LINESTRING M (2 0 2, 4 0 4, 8 0 8, 8 4 12)");
    expect(shown(routes.lineBetween("A", 12, 6))).toBe("ok LINESTRING M (8 4 12, 8 0 8, 6 0 6)");
    expect(shown(routes.pointAt("A", 8))).toBe("ok POINT M (8 0 8)");
    expect(routes.faults()).toEqual([]);
  });

  test("are put end to end when measured by length", () => {
    const routes = network({ A: ["LINESTRING (4 0, 8 0)", "LINESTRING (8 8, 8 0)", "LINESTRING (0 0, 4 0)"] });
    expect(shown(routes.lineBetween("A", 1, 15))).toBe("ok LINESTRING (1 0, 4 0, 8 0, 8 7)");
    expect(routes.faults()).toEqual([]);
  });

  test("keep their order, with a fault, where they do not meet", () => {
    const routes = network({ A: ["LINESTRING (10 0, 14 0)", "LINESTRING (0 0, 4 0)"] });
    expect(shown(routes.lineBetween("A", 3, 5))).toBe("ok MULTILINESTRING ((13 0, 14 0), (0 0, 1 0))");
    expect(shown(routes.pointAt("A", 4))).toBe("ok POINT (14 0)");
    expect(faultsOf(routes)).toEqual(["unjoined 4 4"]);
  });

  test("take measures from properties, and keep their own Z, M and SRID", () => {
    const features = [
      feature(7, "SRID=32617;LINESTRING ZM (0 0 10 50, 8 0 18 58)", { begin: " 4 ", end: 2n }),
      feature("7", "LINESTRING (20 0, 28 0)", { begin: "", end: "9" }),
      feature("007", null, { begin: 0, end: 1 }),
    ];
    const routes = new RouteSet(features, { id: "route", from: "begin", to: "end" });
    const { geometry } = routes.pointAt("7", "2.5");
    expect([String(geometry), geometry.srid]).toEqual(["POINT ZM (6 0 16 56)", 32617]);
    expect(routes.ids).toEqual([7, "007"]);
    expect([routes.pointAt(7, 9).status, routes.pointAt("007", 0).status]).toEqual(["no-measure", "no-measure"]);
    expect(faultsOf(routes)).toEqual(["missing NaN NaN"]);
  });

  test("are measured by length if their M is never used", () => {
    expect(shown(network({ A: "LINESTRING M (0 0 NaN, 4 0 NaN)" }).pointAt("A", 1))).toBe("ok POINT M (1 0 NaN)");
    expect(shown(network({ A: "LINESTRING Z (0 0 0, 6 0 8)" }, { metric: planar3D }).pointAt("A", 5))).toBe(
      "ok POINT Z (3 0 4)",
    );
  });

  test.each([
    [[feature("A", "POINT (1 1)")], {}, /feature 0: .* found a Point/],
    [[feature("A", null), feature(" ", null)], {}, /feature 1: route must be the id of a route/],
    [[feature("A", null)], { id: "road" }, /no feature has the property "road"; the first has "route"/],
    [[feature("A", null)], { from: "route" }, /to must be the name of a property/],
    [[feature("A", "LINESTRING (0 0, 1 1)", { a: "1,5" })], { from: "a", to: "a" }, /feature 0: a must be a number/],
    [[1, 2].map((srid) => feature("A", `SRID=${srid};LINESTRING (0 0, 1 1)`)), {}, /feature 1: SRID 1 does not match/],
    [[feature("A", "LINESTRING (0 0, 500 500)")], { metric: geodesic }, /feature 0: latitude 500/],
    [[point([0, 0])], {}, /feature 0: a feature must be/],
  ])("are refused with the cause (%#)", (features, options, message) => {
    expect(thrownBy(() => new RouteSet(features, { id: "route", ...options })).message).toMatch(message);
  });
});

describe("statuses", () => {
  test.each([
    [5, 0, "no-measure null"],
    [4.25, 0.25, "ok POINT M (40 0 4)"],
    [5.5, 2, "ok POINT M (60 0 6)"],
    [5, 1, "ok POINT M (40 0 4)"],
    [8.1, 0.1, "ok POINT M (80 0 8)"],
    [-1, 0.5, "no-measure null"],
    ...[Number.NaN, null, undefined, " ", Infinity].map((blank) => [blank, Infinity, "no-measure null"]),
  ])("of a point at %s with a tolerance of %s", (measure, tolerance, expected) => {
    expect(shown(GAPPED.pointAt("A", measure, { tolerance }))).toBe(expected);
  });

  test.each([
    [3, 7, 0, "partial MULTILINESTRING M ((30 0 3, 40 0 4), (60 0 6, 70 0 7))"],
    [7, 3, 2, "ok MULTILINESTRING M ((70 0 7, 60 0 6), (40 0 4, 30 0 3))"],
    [3, 6, 0, "partial LINESTRING M (30 0 3, 40 0 4)"],
    [5.75, 8.25, 0.25, "ok LINESTRING M (60 0 6, 80 0 8)"],
    [7, Infinity, 0, "partial LINESTRING M (70 0 7, 80 0 8)"],
    [8, 9, 0, "no-measure null"],
    [4, 6, 0, "no-measure null"],
    [8, 8.25, 0.5, "ok LINESTRING M (80 0 8, 80 0 8)"],
    [2, 2, 0, "ok LINESTRING M (20 0 2, 20 0 2)"],
    [2, "", 0, "no-measure null"],
  ])("of a line from %s to %s with a tolerance of %s", (from, to, tolerance, expected) => {
    expect(shown(GAPPED.lineBetween("A", from, to, { tolerance }))).toBe(expected);
  });

  test("an unknown or blank id is no route, and text that is no number is an error", () => {
    for (const id of ["a", "", null]) expect(shown(GAPPED.lineBetween(id, 0, 1))).toBe("no-route null");
    expect(thrownBy(() => GAPPED.pointAt("A", "0x2")).message).toMatch(/measure must be a number/);
    expect(thrownBy(() => GAPPED.pointAt("A", 2, { metric: geodesic })).message).toMatch(/cannot use/);
  });

  test("rounding alone makes no gap", () => {
    const routes = network({ A: [`LINESTRING M (0 0 0, 3 0 ${0.1 + 0.2})`, "LINESTRING M (3 0 0.3, 6 0 0.6)"] });
    const { geometry, status } = routes.lineBetween("A", 0, 0.2 + 0.4);
    expect([status, geometry.type, geometry.length, routes.faults()]).toEqual(["ok", "LineString", 6, []]);
  });
});

describe("measures in doubt", () => {
  test("overlap", () => {
    const routes = network({ A: ["LINESTRING M (0 5 3, 6 5 9)", "LINESTRING M (0 0 0, 4 0 4)"] });
    expect(shown(routes.pointAt("A", 3.5))).toBe("ambiguous POINT M (3.5 0 3.5)");
    expect(shown(routes.pointAt("A", 5))).toBe("ok POINT M (2 5 5)");
    expect(shown(routes.lineBetween("A", 2, 5))).toBe("ambiguous MULTILINESTRING M ((2 0 2, 4 0 4), (0 5 3, 2 5 5))");
    expect(faultsOf(routes)).toEqual(["overlap 3 4"]);
  });

  test("turn back", () => {
    const routes = network({ A: "LINESTRING M (0 0 0, 4 0 4, 6 0 2)" });
    expect([1, 3, 4].map((measure) => routes.pointAt("A", measure).status)).toEqual(["ok", "ambiguous", "ok"]);
    expect(faultsOf(routes)).toEqual(["overlap 2 4", "turn-back 4 4"]);
  });

  test("stall, and adjoining events share no length", () => {
    const routes = network({ A: "LINESTRING M (0 0 0, 2 0 2, 5 0 2, 7 0 4)" });
    expect(shown(routes.pointAt("A", 2))).toBe("ambiguous POINT M (2 0 2)");
    expect([routes.lineBetween("A", 0, 2).geometry.length, routes.lineBetween("A", 2, 4).geometry.length]).toEqual([
      2, 5,
    ]);
    expect(faultsOf(routes)).toEqual(["stall 2 2"]);
  });

  test("are missing", () => {
    const routes = network({ A: "LINESTRING M (0 0 0, 1 0 1, 2 0 NaN, 3 0 3, 4 0 4)" });
    expect([routes.pointAt("A", 2).status, routes.lineBetween("A", 0, 4).status]).toEqual(["no-measure", "partial"]);
    expect(faultsOf(routes)).toEqual(["missing 1 3"]);
  });

  test("but not at a pause, or where a loop closes", () => {
    const routes = network({ A: "LINESTRING M (0 0 0, 4 0 4, 4 0 8, 4 3 11, 0 0 16)" });
    expect(shown(routes.pointAt("A", 6, { offset: 1 }))).toBe("ok POINT M (3 0 6)");
    expect(shown(routes.lineBetween("A", 5, 7, { offset: 1 }))).toBe("ok LINESTRING M (3 0 5, 3 0 7)");
    expect(shown(routes.pointAt("A", 16))).toBe("ok POINT M (0 0 16)");
    expect(routes.faults()).toEqual([]);
  });
});

describe("offsets", () => {
  const CORNER = network({ A: "LINESTRING M (0 0 0, 9 0 9, 10 0 10, 10 1 11, 10 10 20)" });

  test("left faces rising measures, however the line or the event runs", () => {
    const routes = network({ A: "LINESTRING M (0 0 8, 8 0 0)" });
    expect(shown(routes.pointAt("A", 2, { offset: 1 }))).toBe("ok POINT M (6 -1 2)");
    expect(shown(routes.lineBetween("A", 4, 2, { offset: 1 }))).toBe("ok LINESTRING M (4 -1 4, 6 -1 2)");
  });

  test("the inside of a bend has no loop, and the outside is round", () => {
    expect(String(CORNER.lineBetween("A", 0, 20, { offset: 3 }).geometry.withLayout("XY"))).toBe(
      "LINESTRING (0 3, 7 3, 7 10)",
    );
    expect(CORNER.lineBetween("A", 0, 20, { offset: -2 }).geometry.length).toBeCloseTo(20 + Math.PI, 1);
  });

  test("a route that crosses itself keeps its loop", () => {
    const routes = network({ A: "LINESTRING (0 0, 20 0, 20 10, 10 10, 10 -10)" });
    expect(String(routes.lineBetween("A", 0, 60, { offset: 1 }).geometry)).toBe(
      "LINESTRING (0 1, 19 1, 19 9, 11 9, 11 -10)",
    );
  });

  test("on a winding road, every vertex is the offset away", () => {
    const heights = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 2, maxLength: 12 });
    fc.assert(
      fc.property(heights, fc.constantFrom(-5, -1, 2, 6), (ys, offset) => {
        const road = lineString([
          [-50, 0],
          [0, 0],
          ...ys.map((y, i) => [4 * i + 4, y]),
          [4 * ys.length + 4, 0],
          [150, 0],
        ]);
        const routes = new RouteSet([{ geometry: road, properties: {}, id: 1 }], { id: "id" });
        for (const { x, y } of routes.lineBetween(1, 0, road.length, { offset }).geometry.coordinates())
          expect(distance(road, point([x, y])) / Math.abs(offset)).toBeCloseTo(1, 1);
      }),
      { seed: 17 },
    );
  });

  test("are metres on the Earth, also across the antimeridian", () => {
    const road = lineString([
      [179.99, 60],
      [-179.99, 60],
      [-179.99, 60.01],
    ]);
    const routes = new RouteSet([{ geometry: road, properties: { id: 1 } }], { id: "id", metric: geodesic });
    for (const offset of [30, -30]) {
      const { geometry, status } = routes.lineBetween(1, 0, geodesicLength(road), { offset });
      expect(status).toBe("ok");
      for (const { x, y } of geometry.coordinates()) expect(geodesicDistance(road, point([x, y]))).toBeCloseTo(30, 3);
    }
  });
});

test.each([
  [50, 102, "LINESTRING M (50 5 50, 95 5 95, 95 2 102)"],
  [98, 150, "LINESTRING M (98 5 98, 95 5 98, 95 50 150)"],
])("an offset event from %i to %i, which ends by an inside corner, keeps off its route", (from, to, expected) => {
  const geometry = readWKT("LINESTRING M (0 0 0, 100 0 100, 100 100 200)");
  const set = new RouteSet([{ geometry, properties: { id: "A" } }], { id: "id" });
  expect(set.lineBetween("A", from, to, { offset: 5 }).geometry.equalsExact(readWKT(expected), 1e-9)).toBe(true);
});
