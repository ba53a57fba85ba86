import { multiPolygon, polygon } from "@planimeter/core";
import { readWKT } from "@planimeter/io";
import { isRing, isSimple, isValid, validate } from "@planimeter/topology";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOrdinate, layouts, shapes } from "#support/arbitraries";
import { geosTest } from "#support/geos";
import { validShapes } from "#support/valid";
import { isPlainlyValid } from "../src/validity/small-ring.js";
import { firstProblem } from "../src/validity/validate.js";

const SHELL = "(0 0, 9 0, 9 9, 0 9, 0 0)";

test.each([
  ["POINT (1 NaN)", "NON_FINITE", [1, Number.NaN]],
  ["LINESTRING (1 1, 1 1)", "TOO_FEW_POINTS", [1, 1]],
  ["POLYGON ((0 0, 1 1, 1 1, 0 0))", "TOO_FEW_POINTS", [0, 0]],
  ["LINEARRING (0 0, 2 2, 2 0, 0 2, 0 0)", "SELF_INTERSECTION", [1, 1]],
  ["POLYGON ((0 0, 4 0, 4 4, 2 0, 0 4, 0 0))", "SELF_INTERSECTION", [2, 0]],
  [`POLYGON (${SHELL}, (10 0, 11 0, 11 1, 10 0))`, "HOLE_OUTSIDE_SHELL", [10, 0]],
  ["POLYGON (EMPTY, (10 0, 11 0, 11 1, 10 0))", "HOLE_OUTSIDE_SHELL", [10, 0]],
  [`POLYGON (${SHELL}, (1 1, 8 1, 8 8, 1 1), (5 2, 6 2, 6 3, 5 2))`, "NESTED_HOLES", [5, 2]],
  [`MULTIPOLYGON ((${SHELL}), ((0 0, 2 1, 1 2, 0 0)))`, "NESTED_SHELLS", [0, 0]],
  [`POLYGON (${SHELL}, (0 4, 4 3, 9 4, 4 5, 0 4))`, "DISCONNECTED_INTERIOR", [expect.toBeOneOf([0, 9]), 4]],
  ["GEOMETRYCOLLECTION (POINT (0 0), LINESTRING (2 2, 2 2))", "TOO_FEW_POINTS", [2, 2]],
])("%s is %s", (wkt, code, place) => {
  const problem = validate(readWKT(wkt));
  expect([problem.code, [...problem.location]]).toEqual([code, place]);
});

test("validity and simplicity agree with GEOS on small grids", () => {
  const { polygon: sound } = validShapes(6);
  const together = fc.array(sound, { minLength: 2, maxLength: 3 });
  const nearlyValid = fc.oneof(
    together.map((parts) => multiPolygon(parts)),
    together.map((parts) => polygon(parts.flatMap((part) => [...part.rings()]))),
  );
  fc.assert(
    fc.property(fc.oneof(shapes(gridOrdinate(3), "XY", { empties: false }).any, nearlyValid), (geometry) => {
      expect(isValid(geometry)).toBe(geosTest("isValid", geometry));
      expect(isSimple(geometry)).toBe(geosTest("isSimple", geometry));
    }),
    { numRuns: 3000 },
  );
});

test("a ring is closed, simple and of some length", () => {
  const rings = [
    "LINESTRING (0 0, 1 0, 1 1, 0 0)",
    "LINESTRING (0 0, 1 0)",
    "LINESTRING (0 0, 1 0, 0 0)",
    "LINESTRING EMPTY",
    "POINT (0 0)",
  ];
  expect(rings.map((wkt) => isRing(readWKT(wkt)))).toEqual([true, false, false, false, false]);
});

test("ten thousand holes and a hundred thousand parts", () => {
  const diamond = (i, across) => {
    const [x, y] = [2 * (i % across) + 1, 3 * Math.floor(i / across) + 2];
    return [
      [x - 1, y],
      [x, y - 1],
      [x + 1, y],
      [x, y + 1],
      [x - 1, y],
    ];
  };
  const holes = Array.from({ length: 10_000 }, (_, i) => diamond(i, 100));
  const within = (width) =>
    polygon([
      [
        [0, 0],
        [width, 0],
        [width, 400],
        [0, 400],
        [0, 0],
      ],
      ...holes,
    ]);
  expect([isValid(within(201)), validate(within(200)).code]).toEqual([true, "DISCONNECTED_INTERIOR"]);
  expect(isValid(multiPolygon(Array.from({ length: 100_000 }, (_, i) => [diamond(i, 300)])))).toBe(true);
});

test("the short cut passes just those valid rings that repeat no vertex", () => {
  const ordinate = fc.oneof({ weight: 60, arbitrary: gridOrdinate(3) }, fc.constantFrom(Number.NaN, Infinity));
  const corners = fc.array(fc.tuple(ordinate, ordinate), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(corners, layouts, (rest, layout) => {
      const ring = polygon([[[1, 1], ...rest, [1, 1]]]).withLayout(layout);
      const repeats = new Set([[1, 1], ...rest].map(String)).size <= rest.length;
      expect(isPlainlyValid(ring)).toBe(firstProblem(ring) === undefined && !repeats);
    }),
    { numRuns: 2000 },
  );
});
